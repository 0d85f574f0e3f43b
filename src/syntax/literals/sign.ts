import { anyOf, textBefore } from '../match';
import { isText, type Site } from './regions';

/** The end of something that can be subtracted from. The ranges hold the letters of most scripts. */
const OPERAND = /[\w)\]}'"`\u00aa-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u2070-\u209f\u3040-\ud7ff]|\+\+|--|[\w)\]]!|\d\./;
const BLANKS = /[ \t]+/;

/** Words and casts that end like an operand, though an operand comes next. */
const OPERAND_FOLLOWS = anyOf(
  /(?<![\w.$])(?:return|yield|throw|await|case|if|elif|elsif|elseif|while|then|else)/,
  // In some languages these name variables, so they count only before a blank.
  /(?<![\w.$])(?:when|unless|until|do|of|in|is|and|or|not|xor|mod|div|rem|to|downto|step|by|range)(?=\s)/,
  /(?<![\w.$])(?:select|where|between|default|limit|assert|echo|print|puts|exit|break)(?=\s)/,
  /\s-(?:eq|ne|lt|le|gt|ge)|#\s*define\s+\w+|\bif ?\([^()]{1,100}\)/,
  /(?<!\w)\((?:(?:un)?signed |long )?(?:u?int\w{0,8}|u?long|u?short|s?byte|char|unsigned|float|double|\w{1,16}_t)\)/,
);

/** In running text a sign comes after a space or an opening mark. After anything else the dash is a hyphen. */
const TEXT_OPENING =
  /[\s([{<>=,;:|*^$~×·±≈≤≥“‘«\u3000-\ud7ff\uff01-\uff1f]|(?<![\w)\]])["'`_]|\b[a-z]["']|\\[a-z]+|(?<!\+)\//i;

/** Whether a minus stands directly before the site, as a sign and not as an operator or a hyphen. */
export function hasSign(site: Site): boolean {
  const { line, dialect, start } = site;
  const minus = start - 1;
  if (!(isText(site) ? /[-−–]/ : /[-−]/).test(line.charAt(minus))) return false;
  if (isText(site)) return minus === 0 || textBefore(TEXT_OPENING, line, minus) !== '';
  if (site.region === 'data' && line[minus - 1] === '-') return false; // an option
  if (textBefore(dialect.notSign, line, start)) return false;

  const previous = minus - textBefore(BLANKS, line, minus).length;
  if (previous < minus && textBefore(dialect.signAfter, line, previous)) return true;
  return !textBefore(OPERAND, line, previous) || textBefore(OPERAND_FOLLOWS, line, previous) !== '';
}
