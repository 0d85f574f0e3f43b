#!/usr/bin/env node
// The `integer-root` command.

import { isatty } from 'node:tty';
import { short } from '../format/numbers';
import { QUICK_BITS, quickMeter, unlessHeavy, type Meter } from '../syntax/limits';
import { readPlain, readTyped, readTypedQuestion, type TypedNumber } from '../syntax/typed/input';
import { answer, type Question } from './answer';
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

async function answerOperand(y: string | undefined, question: Question): Promise<void> {
  if (y === undefined) {
    if (isatty(0) || (await answerLines(question)) === 0) throw noNumber();
  } else if (y === '-') {
    await answerLines(question);
  } else {
    const number = read(y, question);
    const { text, warning } = answer(number, y, question);
    if (number.asPower) await output.warn(aboutRoots(number.asPower));
    if (warning) await output.warn(warning);
    output.hold(text);
  }
}

/** Gives the number of entries, good or bad. */
async function answerLines(question: Question): Promise<number> {
  const { kind } = question.style;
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
        let number = readIfQuick(source, question);
        if (!number) await output.flush();
        number ??= read(source, question);
        const { text, warning } = answer(number, source, question);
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

function read(text: string, { m }: Question, meter?: Meter): TypedNumber {
  return m === undefined ? readTypedQuestion(text, meter) : readTyped(text, meter);
}

/** Undefined where a line may take long to read or to answer. The answers before it should not wait for that. */
function readIfQuick(text: string, question: Question): TypedNumber | undefined {
  const number = readPlain(text) ?? unlessHeavy(() => read(text, question, quickMeter()));
  // The remainder of a negative y has about m bits.
  const hasLongRemainder = number && number.value < 0n && (number.degree ?? question.m ?? 2n) > QUICK_BITS;
  return hasLongRemainder ? undefined : number;
}

function aboutRoots(asPower: string): string {
  return `y is itself a root, so the answer is a root of that root. For the first root, write '${asPower}'.`;
}

function aboutLists(y: bigint): string {
  return `This was read as one number, ${short(y)}, as later lines like it will be. For a list, give each number a line.`;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

main().then(
  () => output.flush(),
  (error: unknown) => output.fail(messageOf(error)),
);
