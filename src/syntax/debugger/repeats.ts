// GDB shows a run of one character by its count, as in "1", '0' <repeats 20 times>.

import { MAX_NUMERAL_LENGTH } from '../limits';

const PIECE = /(?:, )?[LuU]?(?:"([^"]*)"|'(.|\\000)' <repeats (\d+) times>)/gy;
const ADDRESS = /^0x\w+ (?:<\w+> )?/;
const END = '\\000';

/** The string in one piece. A final "..." is dropped where it stands for more of a buffer's unused end. */
export function withoutRepeats(shown: string): string {
  const pieces = shown.replace(ADDRESS, '');
  let [content, length] = ['', 0];
  for (const [piece, text, character = '', count] of pieces.matchAll(PIECE)) {
    if (content.length + Number(count ?? 0) > MAX_NUMERAL_LENGTH && character !== END) return shown;
    content += text ?? (character === END ? END : character.repeat(Number(count)));
    length += piece.length;
  }
  const rest = pieces.slice(length);
  if (length === 0 || (rest !== '' && rest !== '...')) return shown;
  return content.endsWith(END) ? `"${content}"` : `"${content}"${rest}`;
}
