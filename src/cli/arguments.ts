import type { ExportFormat } from '../format/export';
import { attempt, InputError } from '../syntax/limits';
import { readTyped, readTypedDegree } from '../syntax/typed/input';
import type { AnswerOptions, Style } from './answer';

const FORMATS: readonly ExportFormat[] = ['markdown', 'latex', 'csv', 'spreadsheet', 'json'];

export const HELP = `Usage: integer-root [options] y [m]
       integer-root [options] 'y^(1/m)'

Prints the floor of the m-th root of y, exactly. m defaults to 2.
y and m are integers or expressions, such as -27, 0xFF or '2^255 - 19'.
Without m, '130^(1/3)' asks for the cube root of 130.
If y is -, or is left out in a pipe, y is read from each line of standard input.

  --ceil            round the root up, not down
  --json            print y, m, the root and the remainder as one line of JSON
  --explain         describe y: its short forms, factors, size and roots
  --explain --full  describe y without shortening long numbers
  --explain --json  describe y as one line of JSON
  --trace FORMAT    print the steps to the root
                    (${FORMATS.join(', ')})
  -h, --help        print this help
  -V, --version     print the version`;

export type Invocation = 'help' | 'version' | (AnswerOptions & { readonly y: string | undefined });

const FLAGS = ['--explain', '--json', '--full', '--ceil'];

/** Throws an `InputError`. */
export function parseArguments(words: readonly string[]): Invocation {
  const rest = [...words];
  const operands: string[] = [];
  const flags = new Set<string>();
  const formats: ExportFormat[] = [];
  for (let word; (word = rest.shift()) !== undefined;) {
    if (word === '--help' || word === '-h') return 'help';
    if (word === '--version' || word === '-V') return 'version';
    if (word === '--') operands.push(...rest.splice(0));
    else if (word === '--trace') formats.push(formatNamed(rest.shift()));
    else if (word.startsWith('--trace=')) formats.push(formatNamed(word.slice('--trace='.length)));
    else if (FLAGS.includes(word)) flags.add(word);
    else if (isOption(word)) throw misuse(`There is no option ${JSON.stringify(word.slice(0, 40))}.`);
    else operands.push(word);
  }
  if (operands.length > 2) throw misuse('There are more arguments than y and m. Put an expression in quotes.');
  const [y, m] = operands;
  return { y, style: styleOf(flags, formats), m: m === undefined ? undefined : readDegree(m) };
}

function readDegree(text: string): bigint {
  const m = attempt(() => readTypedDegree(text));
  if (m instanceof InputError) throw new InputError(`m: ${m.message}`);
  if (m < 1n) throw new InputError('m: The degree must be at least 1.');
  return m;
}

/** A negative y may start with a letter too: -sqrt(4), -deadbeef. */
function isOption(word: string): boolean {
  if (/^--[a-z]/i.test(word)) return true;
  return /^-[a-z?][\w-]*(?:=|$)/i.test(word) && attempt(() => readTyped(word)) instanceof InputError;
}

function styleOf(flags: ReadonlySet<string>, [format, ...more]: readonly ExportFormat[]): Style {
  if (format && flags.size + more.length > 0) throw misuse('--trace cannot be combined with another option.');
  if (format) return { kind: 'trace', format };
  if (flags.has('--ceil') && flags.size > 1) throw misuse('--ceil cannot be combined with another option.');
  if (flags.has('--ceil')) return { kind: 'ceiling' };
  if (flags.has('--explain'))
    return flags.has('--json') ? { kind: 'explainAsJson' } : { kind: 'explain', inFull: flags.has('--full') };
  if (flags.has('--full')) throw misuse('--full needs --explain. Roots and JSON always have every digit.');
  return { kind: flags.has('--json') ? 'json' : 'root' };
}

function formatNamed(name: string | undefined): ExportFormat {
  const format = FORMATS.find((known) => known === name?.toLowerCase());
  if (!format) throw misuse(`--trace needs one of these formats: ${FORMATS.join(', ')}.`);
  return format;
}

const misuse = (cause: string): InputError => new InputError(`${cause} See integer-root --help.`);

export const noNumber = (): InputError => misuse('There is no number.');
