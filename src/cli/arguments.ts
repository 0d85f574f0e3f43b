import type { Method } from '../core';
import { MAX_DECIMALS } from '../core/decimalRoot';
import { FORMAT_NAMES } from '../format/exports';
import { attempt, InputError } from '../syntax/limits';
import { readTyped, readTypedDegree } from '../syntax/typed/input';
import type { AnswerOptions, Style } from './answer';
import { messageOf } from './messages';
import { ABOUT_START, type TraceStyle } from './trace';

const METHODS = new Map<string, Method>([
  ['algorithm1', 'algorithm1'],
  ['algorithm2', 'algorithm2'],
  ['binary', 'binarySearch'],
]);
const METHOD_WORDS = [...METHODS.keys()].join(', ');

export const HELP = `Usage: integer-root [options] y [m]
       integer-root [options] "y^(1/m)"
       integer-root --power [options] y

Prints the floor of the m-th root of y, exactly. m defaults to 2.
y and m are integers or expressions, such as -27, 0xFF or "2^255 - 19".
Without m, "130^(1/3)" or "cbrt(130)" asks for the cube root of 130. But an
exact "sqrt(49)" is y = 7. With --digits 0, every root is taken as the question.
If y is -, or is left out in a pipe, y is read from each line of standard input.

  --ceil            round the root up, not down
  --digits N        print the root with N decimals, up to ${MAX_DECIMALS}
  --json            print y, m, the root and the remainder as one line of JSON
  --explain         describe y: its short forms, factors, size and roots
  --explain --full  describe y without shortening long numbers
  --explain --json  describe y as one line of JSON
  --power           print y as base^exponent, with the largest exponent
  --exact           print only exact roots, or with --power only perfect powers.
                    The status is 0 if any was printed, 1 if none, 2 on an error
  --trace           print the steps to the root, or with --power the whole test
  --trace FORMAT    the same as ${FORMAT_NAMES.join(', ')}
  --method NAME     with --trace, only one of ${METHOD_WORDS}
  --start X         with --trace, start Newton's methods at X
  -h, --help        print this help
  -V, --version     print the version`;

export type Invocation = 'help' | 'version' | (AnswerOptions & { readonly y: string | undefined });

const FLAGS = ['--explain', '--json', '--full', '--ceil', '--power', '--exact'];

/** What each option with a value takes. */
const TAKES = {
  '--trace': `--trace takes no format, or one of these: ${FORMAT_NAMES.join(', ')}.`,
  '--method': `--method takes one of these: ${METHOD_WORDS}.`,
  '--start': ABOUT_START,
  '--digits': `--digits takes the number of decimals, from 0 to ${MAX_DECIMALS}.`,
};
type Valued = keyof typeof TAKES;
type Values = ReadonlyMap<Valued, string | undefined>;

/** Throws an `InputError`. */
export function parseArguments(words: readonly string[]): Invocation {
  const rest = [...words];
  const operands: string[] = [];
  const flags = new Set<string>();
  const values = new Map<Valued, string | undefined>();
  for (let word; (word = rest.shift()) !== undefined;) {
    const [name = '', attached] = word.split(/=(.*)/s);
    if (word === '--help' || word === '-h') return 'help';
    if (word === '--version' || word === '-V') return 'version';
    if (word === '--') operands.push(...rest.splice(0));
    else if (takesValue(name)) {
      if (values.has(name)) throw misuse(`${name} is given twice.`);
      values.set(name, attached ?? (isValueOf(name, rest[0]) ? rest.shift() : undefined));
    } else if (FLAGS.includes(word)) flags.add(word);
    else if (isOption(word)) throw misuse(`There is no option ${JSON.stringify(word.slice(0, 40))}.`);
    else operands.push(word);
  }
  return invocationOf(flags, values, operands);
}

function invocationOf(
  flags: Set<string>,
  values: Map<Valued, string | undefined>,
  operands: readonly string[],
): Invocation {
  const [onlyExact, isPower] = [flags.delete('--exact'), flags.delete('--power')];
  const decimals = values.has('--digits') ? readDecimals(values.get('--digits')) : undefined;
  values.delete('--digits');
  const ofRoot = values.size > 0 ? traceStyleOf(flags, values) : styleOf(flags, decimals);
  if (decimals !== undefined && ofRoot.kind !== 'root')
    throw misuse('--digits can be combined only with --ceil, --json and --exact.');
  const style = isPower ? powerStyleOf(ofRoot) : ofRoot;
  if (isPower && operands.length > 1)
    throw misuse('--power takes no m, since it finds the exponent itself. Put an expression in double quotes.');
  if (operands.length > 2) throw misuse('There are more arguments than y and m. Put an expression in double quotes.');
  const [y, m] = operands;
  return { y, style, onlyExact, m: m === undefined ? undefined : readDegree(m) };
}

const takesValue = (name: string): name is Valued => Object.hasOwn(TAKES, name);
const isNumber = (word: string): boolean => !(attempt(() => readTyped(word)) instanceof InputError);

/** The format is optional, so after --trace only a plain word that is no number is taken for one. */
function isValueOf(name: Valued, word: string | undefined): boolean {
  if (word === undefined) return false;
  return name === '--trace' ? /^[a-z]+$/i.test(word) && !isNumber(word) : !word.startsWith('--');
}

function readDegree(text: string): bigint {
  const m = attempt(() => readTypedDegree(text));
  if (m instanceof InputError) throw new InputError(`m: ${messageOf(m)}`);
  if (m < 1n) throw new InputError('m: The degree must be at least 1.');
  return m;
}

function readDecimals(text = ''): number {
  const read = attempt(() => readTyped(text));
  if (read instanceof InputError || read.value < 0n || read.value > MAX_DECIMALS) throw misuse(TAKES['--digits']);
  return Number(read.value);
}

/** A negative y may start with a letter too: -sqrt(4), -deadbeef. */
function isOption(word: string): boolean {
  if (/^--[a-z]/i.test(word)) return true;
  return /^-[a-z?][\w-]*(?:=|$)/i.test(word) && !isNumber(word);
}

function styleOf(flags: ReadonlySet<string>, decimals: number | undefined): Style {
  if (flags.has('--ceil') && flags.has('--explain')) throw misuse('--ceil cannot be combined with --explain.');
  if (flags.has('--explain'))
    return flags.has('--json') ? { kind: 'explainAsJson' } : { kind: 'explain', inFull: flags.has('--full') };
  if (flags.has('--full')) throw misuse('--full needs --explain. Roots and JSON always have every digit.');
  return { kind: 'root', ceil: flags.has('--ceil'), asJson: flags.has('--json'), decimals };
}

function powerStyleOf(style: Style): Style {
  if (style.kind === 'root' && !style.ceil && style.decimals === undefined)
    return { kind: 'power', asJson: style.asJson };
  if (style.kind === 'trace' && !style.method && !style.start) return { kind: 'powerTrace', format: style.format };
  throw misuse('--power can be combined only with --exact, and with --json or --trace.');
}

function traceStyleOf(flags: ReadonlySet<string>, values: Values): TraceStyle {
  const [other] = values.keys();
  if (other && !values.has('--trace')) throw misuse(`${other} needs --trace. ${TAKES[other]}`);
  if (flags.size > 0) throw misuse('--trace can be combined only with --method, --start, --power and --exact.');
  const [formatName, methodName, start] = [values.get('--trace'), values.get('--method'), values.get('--start')];
  const format = FORMAT_NAMES.find((known) => known === formatName?.toLowerCase());
  const method = METHODS.get(methodName?.toLowerCase() ?? '');
  if (formatName !== undefined && !format) throw misuse(TAKES['--trace']);
  if (values.has('--method') && !method) throw misuse(TAKES['--method']);
  if (values.has('--start') && !start) throw misuse(TAKES['--start']);
  return { kind: 'trace', format, method, start };
}

const misuse = (cause: string): InputError => new InputError(`${cause} See integer-root --help.`);

export const noNumber = (): InputError => misuse('There is no number.');
