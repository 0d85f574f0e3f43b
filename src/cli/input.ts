// Standard input as the texts of numbers: one a line, unless a line says that it goes on.

import { InputError, MAX_NUMERAL_LENGTH, tooLong } from '../syntax/limits';
import type { Entry } from './lines';
import { statOf } from './streams';
import { joinedOrApart, withoutTitles } from './titles';

const TWO_BYTES = /[\da-f]{2}:[\da-f]{2}:$/i;
const LONGEST_ENDING = 'ff:ff:'.length;

/** bc continues a number after a backslash, and OpenSSL after a byte's colon. */
function goesOn(line: string): boolean {
  const last = line[line.length - 1];
  return last === '\\' || (last === ':' && TWO_BYTES.test(line));
}

/** The entries that each read completes, together, since to wait for each would cost more than its root. */
export async function* readEntries(): AsyncGenerator<Entry[]> {
  // Node would pass a folder off as empty input.
  if (statOf(0)?.isDirectory()) throw new InputError('Standard input is a folder. Give it a file or a pipe.');
  const splitter = new Splitter();
  for await (const text of decoded(process.stdin)) yield splitter.take(text);
  yield splitter.finish();
}

async function* decoded(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of bytes) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
  yield decoder?.decode() ?? '';
}

/** UTF-16 has a byte-order mark, as from Windows PowerShell, or else a zero byte beside each digit. */
function encodingOf(bytes: Uint8Array): string {
  const zerosAt = (parity: number): number => bytes.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const hasManyZerosAt = (parity: number): boolean => zerosAt(parity) > bytes.length / 4;
  if (bytes[0] === 0xff || hasManyZerosAt(1)) return 'utf-16le';
  return bytes[0] === 0xfe || hasManyZerosAt(0) ? 'utf-16be' : 'utf-8';
}

class Splitter {
  private line = 1;
  private firstLine = 1;
  /** The lines of this entry that said it goes on. */
  private earlier = '';
  /** The line that the last read ended in. */
  private unfinished = '';
  private isTooLong = false;
  /** A read may end between the two halves of a line break. */
  private isAfterReturn = false;

  take(read: string): Entry[] {
    const lines = this.withPlainBreaks(read).split('\n');
    lines[0] = this.unfinished + (lines[0] ?? '');
    const unfinished = lines.pop() ?? '';
    const entries: Entry[] = [];
    for (const line of lines) this.endLine(line, entries);
    this.unfinished = this.withinLimit(unfinished);
    return entries;
  }

  finish(): Entry[] {
    const entries: Entry[] = [];
    this.endLine(this.unfinished, entries);
    const { titles, rest } = withoutTitles(this.firstLine, this.earlier);
    const cutOff = rest.map(({ line }) => ({ line, text: new InputError('The input ends inside this number.') }));
    return [...entries, ...titles, ...cutOff];
  }

  private withPlainBreaks(read: string): string {
    const text = this.isAfterReturn ? read.replace(/^\n/, '') : read;
    this.isAfterReturn = read.endsWith('\r');
    return text.replace(/\r\n?/g, '\n');
  }

  private endLine(line: string, entries: Entry[]): void {
    const content = line.trimEnd();
    this.line++;
    if (content === '' ? this.earlier !== '' : goesOn(content)) {
      this.earlier = this.withinLimit(`${this.earlier}${content}\n`);
      return;
    }
    if (this.isTooLong) entries.push({ line: this.firstLine, text: tooLong() });
    else if (this.earlier !== '')
      for (const entry of joinedOrApart(this.firstLine, this.earlier + line)) entries.push(entry);
    else if (content !== '') entries.push({ line: this.firstLine, text: line });
    this.firstLine = this.line;
    this.earlier = '';
    this.isTooLong = false;
  }

  /** Past the limit only the ending is kept, which tells whether the next line belongs to the entry. */
  private withinLimit(text: string): string {
    if (text.length <= MAX_NUMERAL_LENGTH) return text;
    this.isTooLong = true;
    return text.trimEnd().slice(-LONGEST_ENDING);
  }
}
