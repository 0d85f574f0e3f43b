import { anyOf, textBefore } from '../match';
import { isText, type Site } from './regions';

/** The end of something that can be subtracted from. */
const OPERAND = /[\w)\]}'"`\u00aa-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u2070-\u209f\u3040-\ud7ff]|\+\+|--|[\w)\]]!|\d\./;
const BLANKS = /[ \t]+/;

/** Words and casts that end like an operand, though an operand comes next. */
const OPERAND_FOLLOWS = anyOf(
  /(?<![\w.$])(?:return|yield|throw|await|case|when|if|elif|elsif|elseif|unless|while|until|then|else|do|of|in|is)/,
  /(?<![\w.$])(?:and|or|not|xor|mod|div|rem|to|downto|step|by|range|select|where|between|default|limit|assert)/,
  /(?<![\w.$])(?:echo|print|puts|exit|break)|\s-(?:eq|ne|lt|le|gt|ge)|\.[a-z]{2,3}\.|#\s*define\s+\w+/,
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
  if (line[minus - 1] === '-' || textBefore(dialect.notSign, line, start)) return false;

  const previous = minus - textBefore(BLANKS, line, minus).length;
  if (previous < minus && textBefore(dialect.signAfter, line, previous)) return true;
  return !textBefore(OPERAND, line, previous) || textBefore(OPERAND_FOLLOWS, line, previous) !== '';
}
