#!/usr/bin/env node
// The `integer-root` command.

import { isatty } from 'node:tty';
import { short } from '../format/numbers';
import { QUICK_BITS, quickMeter, unlessHeavy, type Meter } from '../syntax/limits';
import { readPlain, readTyped, readTypedQuestion, type TypedNumber } from '../syntax/typed/input';
import { answer, type AnswerOptions } from './answer';
import { HELP, noNumber, parseArguments } from './arguments';
import { readEntries } from './input';
import { Output } from './output';

/** Set by the build. */
declare const VERSION: string;

const output = new Output();

async function main(): Promise<void> {
  const invocation = parseArguments(process.argv.slice(2));
  if (invocation === 'help') output.hold(`${HELP}\n`);
  else if (invocation === 'version') output.hold(`${VERSION}\n`);
  else await answerOperand(invocation.y, invocation);
}

async function answerOperand(y: string | undefined, options: AnswerOptions): Promise<void> {
  const { style } = options;
  if (style.kind === 'trace' && style.method === 'binarySearch' && style.start !== undefined)
    await output.warn('Binary search has no start, so --start does not change its steps.');
  if (y === undefined) {
    if (isatty(0) || (await answerLines(options)) === 0) throw noNumber();
  } else if (y === '-') {
    await answerLines(options);
  } else {
    const number = read(y, options);
    const { text, warning } = answer(number, y, options);
    if (number.asPower) await output.warn(aboutRoots(number.asPower));
    if (warning) await output.warn(warning);
    output.hold(text);
  }
}

/** Gives the number of entries, good or bad. */
async function answerLines(options: AnswerOptions): Promise<number> {
  const { kind } = options.style;
  const hasParagraphs = kind === 'explain' || kind === 'trace';
  // One such answer can take seconds, and should not hold back those before it.
  const isSlow = hasParagraphs || kind === 'explainAsJson';
  let count = 0;
  let gap = '';
  let [hasMentionedLists, hasMentionedRoots] = [false, false];
  for await (const entries of readEntries()) {
    count += entries.length;
    for (const { line, text: source } of entries) {
      try {
        if (source instanceof Error) throw source;
        let number = readIfQuick(source, options);
        if (!number) await output.flush();
        number ??= read(source, options);
        const { text, warning } = answer(number, source, options);
        if (number.mayBeList && !hasMentionedLists) {
          hasMentionedLists = true;
          await output.warn(`line ${line}: ${aboutLists(number.value)}`);
        }
        if (number.asPower && !hasMentionedRoots) {
          hasMentionedRoots = true;
          await output.warn(`line ${line}: ${aboutRoots(number.asPower)}`);
        }
        if (warning) await output.warn(warning);
        output.hold(gap + text);
        if (hasParagraphs) gap = '\n';
      } catch (error) {
        await output.fail(`line ${line}: ${messageOf(error)}`);
      }
      if (isSlow || output.isDue) await output.flush();
    }
    await output.flush();
  }
  return count;
}

function read(text: string, { m }: AnswerOptions, meter?: Meter): TypedNumber {
  return m === undefined ? readTypedQuestion(text, meter) : readTyped(text, meter);
}

/** Undefined where a line may take long to read or to answer. The answers before it should not wait for that. */
function readIfQuick(text: string, options: AnswerOptions): TypedNumber | undefined {
  const number = readPlain(text) ?? unlessHeavy(() => read(text, options, quickMeter()));
  // The remainder of a negative y has about m bits.
  const hasLongRemainder = number && number.value < 0n && (number.degree ?? options.m ?? 2n) > QUICK_BITS;
  return hasLongRemainder ? undefined : number;
}

function aboutRoots(asPower: string): string {
  return `y is itself a root, so the answer is a root of that root. For the first root, write '${asPower}'.`;
}

function aboutLists(y: bigint): string {
  return `This was read as one number, ${short(y)}. Similar lines will be too. For a list, put each number on its own line.`;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

main().then(
  () => output.flush(),
  (error: unknown) => output.fail(messageOf(error)),
);
