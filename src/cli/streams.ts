// Writes to standard output and standard error, and ends the program when its answers can go nowhere.

import { fstatSync, writeFileSync, type Stats } from 'node:fs';
import { recordFailure } from './status';

type Stream = NodeJS.WritableStream & { readonly fd: number };

// The callback of each write gets its error. Without a listener, Node would throw that error as well.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

export async function writeAnswers(text: string): Promise<void> {
  const error = await write(process.stdout, text);
  if (!error) return;
  // A reader such as `head` may leave early, and that is no failure. Windows can report it as EOF.
  if (error.code !== 'EPIPE' && error.code !== 'EOF') {
    recordFailure();
    await write(process.stderr, `integer-root: The output is incomplete: ${error.message}\n`);
  }
  process.exit();
}

/** A message may quote one character of the input, which must not steer the terminal. */
export async function writeMessage(message: string): Promise<void> {
  const error = await write(process.stderr, `integer-root: ${message.replace(/\p{Cc}+/gu, ' ')}\n`);
  if (!error) return;
  // If every line is bad, no answer would ever find out that its reader has left too.
  if (isOneStream()) process.exit();
  await writeAnswers('');
}

/** As after 2>&1. Windows gives its pipes no number. */
function isOneStream(): boolean {
  const [answers, messages] = [statOf(1), statOf(2)];
  return Boolean(answers?.ino) && answers?.ino === messages?.ino && answers?.dev === messages?.dev;
}

/** Undefined for a Windows console before Node 20.3, which cannot be asked. */
export function statOf(descriptor: number): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

/** Gives the error, if there is one. */
async function write(stream: Stream, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  if (!statOf(stream.fd)?.isFile()) return new Promise((resolve) => stream.write(text, resolve));
  try {
    // Node's stream for a file would take a short write for a whole one. This call writes the rest, or throws.
    writeFileSync(stream.fd, Buffer.from(text));
    return undefined;
  } catch (error) {
    return error as NodeJS.ErrnoException;
  }
}
