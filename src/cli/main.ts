#!/usr/bin/env node
// The `integer-root` command.

import { isatty } from 'node:tty';
import { answer, isLengthy, mayBeSlow, type AnswerOptions } from './answer';
import { HELP, noNumber, parseArguments } from './arguments';
import { readEntries } from './input';
import { Joiner } from './joining';
import { messageOf } from './messages';
import { aboutQuotes, Notes, type Answered } from './notes';
import { Output } from './output';
import { quickLineReader, read } from './reading';
import { recordNoAnswer } from './status';

/** Set by the build. */
declare const VERSION: string;

const output = new Output();
const notes = new Notes();

async function main(): Promise<void> {
  const words = process.argv.slice(2);
  const note = aboutQuotes(words);
  if (note) await output.warn(note);
  const invocation = parseArguments(words);
  if (invocation === 'help') output.hold(`${HELP}\n`);
  else if (invocation === 'version') output.hold(`${VERSION}\n`);
  else await answerOperand(invocation.y, invocation);
  if (output.isEmpty) recordNoAnswer();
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
    await sayNotes({ number, text: y, options, isLine: false });
    const printed = answer(number, y, options);
    if (printed?.warning) await output.warn(printed.warning);
    if (printed) output.hold(printed.text);
  }
}

/** Gives the number of entries, good or bad. */
async function answerLines(options: AnswerOptions): Promise<number> {
  // One such answer can take seconds, and should not hold back those before it.
  const isSlow = mayBeSlow(options);
  const joiner = new Joiner(isLengthy(options));
  const readIfQuick = quickLineReader(options);
  let count = 0;
  let hasWarned = false;
  for await (const entries of readEntries()) {
    count += entries.length;
    for (const { line, text: source } of entries) {
      try {
        if (source instanceof Error) throw source;
        let number = readIfQuick(source);
        if (!number) await output.flush();
        number ??= read(source, options);
        // Most lines are plain, and to look for notes on them would slow the pipe.
        if (isSlow || !number.isPlain)
          await sayNotes({ number, text: source, options, isLine: true }, `line ${line}: `);
        const printed = answer(number, source, options);
        if (printed?.warning && !hasWarned) await output.warn(`line ${line}: ${printed.warning}`);
        hasWarned ||= printed?.warning !== undefined;
        if (printed) output.hold(joiner.next(printed));
      } catch (error) {
        await output.fail(`line ${line}: ${messageOf(error)}`);
      }
      if (isSlow || output.isDue) await output.flush();
    }
    await output.flush();
  }
  if (joiner.end) output.hold(joiner.end);
  if (notes.last) await output.warn(notes.last);
  return count;
}

async function sayNotes(answered: Answered, place = ''): Promise<void> {
  for (const note of notes.on(answered)) await output.warn(place + note);
}

main().then(
  () => output.flush(),
  (error: unknown) => output.fail(messageOf(error)),
);
