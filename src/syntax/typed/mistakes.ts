// Names what is wrong at the place where an expression stops making sense.

import { bottomUp, firstUnknown, nameOf, type Node } from '../code/node';
import { lookUp } from '../dialects/lexicon';
import { TYPED } from '../dialects/typed';
import { refusalOf } from '../doubts';
import { InputError } from '../limits';
import { textAfter, textBefore } from '../patterns';
import { NEGATIVE_EXPONENT } from '../value/operations';

const QUOTABLE = /[a-z]{1,12}|[^]/iu;
const NAME = /(?<![\w$])[a-z_]\w{0,23}/i;
const FUNCTIONS =
  'Write a root as y^(1/m), with an expression for y in parentheses. The functions are pow(a, b), pow(a, b, n), floor(x), int(x), sqrt(y), cbrt(y), isqrt(y) and iroot(y, m).';

const LOGARITHM = /^(?:ln|lg|log_?\d*)$/i;
const ABOUT_LOGARITHMS = 'To see the exponent of a perfect power, or a number’s size in bits, enter that number alone.';

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/⁻/, NEGATIVE_EXPONENT],
  [
    /[√∛∜]|sqrt|cbrt/,
    'Bring a factor under the root, as in √(6^2 * 2) for 6√2. For a root of degree m, write y^(1/m).',
  ],
  [/\(/, 'To multiply, put * before it.'],
  [/\)/, 'Match each parenthesis, and put a number inside.'],
  [/,/, 'Type one number at a time.'],
  [/[!^⁰¹²³⁴-⁹]/, 'Put parentheses around the operand that it applies to.'],
  [/^[a-f]+$/i, 'For a hexadecimal number, start with 0x.'],
];
const DOUBLE_FACTORIAL = '“!!” is not expected here. Write a double factorial as a product, such as 5 * 3 * 1 for 5!!.';
const AFTER_OPERAND = /[\d)]\s*/;

/** Where the tree stops making sense, or Infinity. A known function is not to blame for what is unknown in its arguments. */
export function firstTrouble(tree: Node): number {
  const at = firstUnknown(tree);
  const isKnownCall = ({ kind, start, operands }: Node): boolean =>
    kind === 'unknown' && start === at && lookUp(TYPED.grammar.calls, nameOf(operands[0])) !== undefined;
  const [, ...given] = at < Infinity ? (bottomUp(tree).find(isKnownCall)?.operands ?? []) : [];
  const inArguments = given.reduce((first, argument) => Math.min(first, firstTrouble(argument)), Infinity);
  return inArguments < Infinity ? inArguments : at;
}

export function unexpected(text: string, position: number): InputError {
  const found = textAfter(QUOTABLE, text, position);
  if (found === '') return new InputError('The expression ends too early. Add a number after the last operator.');
  if (found === '!' && text[position - 1] === '!') return new InputError(DOUBLE_FACTORIAL);
  if (/\d/.test(found)) return refusalOf('list');
  const name = textBefore(AFTER_OPERAND, text, position) ? '' : textAfter(NAME, text, position);
  if (name) return new InputError(aboutName(name, text.charAt(position + name.length) === '('));
  const advice = ADVICE.find(([pattern]) => pattern.test(found))?.[1];
  return new InputError(
    `“${found}” is not expected here. ${advice ?? 'Use digits, operators such as + - * / ^, and parentheses.'}`,
  );
}

function aboutName(name: string, isCalled: boolean): string {
  if (lookUp(TYPED.grammar.calls, name)) return `“${name}” is not called with the right arguments. ${FUNCTIONS}`;
  if (LOGARITHM.test(name)) return `“${name}” is not known, since logarithms are not computed. ${ABOUT_LOGARITHMS}`;
  if (isCalled) return `“${name}” is an unknown function. ${FUNCTIONS}`;
  const advice = /^[\da-f]{2,}$/i.test(name)
    ? 'For a hexadecimal number, start with 0x.'
    : 'Replace it with its value.';
  return `“${name}” is an unknown name. ${advice}`;
}
