#!/usr/bin/env node
// The `integer-root` command.

import { isatty } from 'node:tty';
import { answer, type AnswerOptions } from './answer';
import { HELP, noNumber, parseArguments } from './arguments';
import { readEntries } from './input';
import { Notes } from './notes';
import { Output } from './output';
import { read, readIfQuick } from './reading';

/** Set by the build. */
declare const VERSION: string;

const output = new Output();
const notes = new Notes();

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
    for (const note of notes.on({ number, options, isLine: false })) await output.warn(note);
    const { text, warning } = answer(number, y, options);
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
  for await (const entries of readEntries()) {
    count += entries.length;
    for (const { line, text: source } of entries) {
      try {
        if (source instanceof Error) throw source;
        let number = readIfQuick(source, options);
        if (!number) await output.flush();
        number ??= read(source, options);
        for (const note of notes.on({ number, options, isLine: true })) await output.warn(`line ${line}: ${note}`);
        const { text, warning } = answer(number, source, options);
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

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

main().then(
  () => output.flush(),
  (error: unknown) => output.fail(messageOf(error)),
);
