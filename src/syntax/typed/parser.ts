import { checkSize, InputError, LOG2_LIMIT, LOG2_TOLERANCE, tooLarge } from '../limits';
import { textAfter } from '../match';
import { numeral } from '../numeral';
import { Arithmetic, type Budget, type Term } from './arithmetic';
import { severalNumbers } from './grouping';
import { fromSuperscript, normalize } from './normalize';
import { readNumber } from './number';

const MAX_NESTING = 100;

/** A step may pass the limit by a bit, so that 10^1000000 − 1 can be typed. The result is checked exactly. */
const MAX_STEP_BITS = LOG2_LIMIT + 1;
/** The sizes of all steps together: a few seconds of work at worst. */
const MAX_TOTAL_BITS = 16 * MAX_STEP_BITS;
/** What the smallest step counts for. */
const MIN_STEP_BITS = 512;

const QUICK_LENGTH = 5000;
const QUICK_STEP_BITS = 16_384;
const QUICK_TOTAL_BITS = 3 * QUICK_STEP_BITS;

/** The value of a number or an exact expression, as typed or pasted. Throws an `InputError` for anything else. */
export function parseInteger(text: string): bigint {
  let total = 0;
  const result = new Parser(text, (bits) => {
    if (bits > MAX_STEP_BITS) throw tooLarge();
    total += Math.max(bits, MIN_STEP_BITS);
    if (total > MAX_TOTAL_BITS) {
      throw new InputError('The expression is past the limit on work: it has too many large steps. Use fewer.');
    }
  }).parse();
  if (result.log2 > LOG2_LIMIT + LOG2_TOLERANCE) throw tooLarge();
  return checkSize(result.value());
}

/** True only if `parseInteger` will return or throw within about a millisecond. Takes no longer itself. */
export function isQuickToParse(text: string): boolean {
  if (text.length > QUICK_LENGTH) return false;
  let total = 0;
  try {
    new Parser(text, (bits) => {
      total += Math.max(bits, MIN_STEP_BITS);
      if (bits > QUICK_STEP_BITS || total > QUICK_TOTAL_BITS) throw new RangeError('Not quick');
    }).parse();
    return true;
  } catch (error) {
    return error instanceof InputError;
  }
}

const BLANKS = /\s+/;
const SHIFT = /<</;
const SIGN = /[-+]/;
const TIMES = /\*|(?<=\s)x(?=\s)|x(?=10[\^⁰¹²³⁴-⁹])/;
const POWER = /\^|\*\*/;
const FACTORIAL = /!/;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/;
const OPEN = /\(/;
const CLOSE = /\)/;
const QUOTABLE = /[a-z]{1,12}|[^]/iu;

/** Recursive descent, with one method for each level of precedence, from the loosest. The order is Python's. */
class Parser {
  private readonly text: string;
  private readonly math: Arithmetic;
  private position = 0;
  private depth = 0;

  constructor(text: string, budget: Budget) {
    this.text = normalize(text);
    this.math = new Arithmetic(budget);
  }

  parse(): Term {
    if (this.text === '') throw new InputError('There is no number. Type an integer, such as 1024 or 2^64.');
    const term = this.shift();
    if (this.position < this.text.length) throw this.unexpected();
    return term;
  }

  private shift(): Term {
    let term = this.sum();
    while (this.take(SHIFT)) term = this.math.shift(term, this.sum());
    return term;
  }

  private sum(): Term {
    const first = this.product();
    const terms = [first];
    for (let sign; (sign = this.take(SIGN));) terms.push(this.signed(sign, this.product()));
    return terms.length === 1 ? first : this.math.sum(terms);
  }

  private product(): Term {
    const first = this.unary();
    const factors = [first];
    while (this.take(TIMES)) factors.push(this.unary());
    return factors.length === 1 ? first : this.math.product(factors);
  }

  /** Every recursion passes through here. */
  private unary(): Term {
    if (this.depth++ > MAX_NESTING) {
      throw new InputError(`The expression is past the nesting limit of ${MAX_NESTING} levels. Write it flatter.`);
    }
    const sign = this.take(SIGN);
    const term = sign ? this.signed(sign, this.unary()) : this.power();
    this.depth--;
    return term;
  }

  private power(): Term {
    let base = this.operand();
    if (this.take(FACTORIAL)) base = this.math.factorial(base);
    const superscript = this.take(SUPERSCRIPT);
    if (superscript) return this.math.power(base, this.math.number(numeral(fromSuperscript(superscript))));
    return this.take(POWER) ? this.math.power(base, this.unary()) : base;
  }

  private operand(): Term {
    if (this.take(OPEN)) {
      const term = this.shift();
      if (this.take(CLOSE)) return term;
      if (this.position < this.text.length) throw this.unexpected();
      throw new InputError('A parenthesis is not closed. Add the missing “)”.');
    }
    const number = readNumber(this.text, this.position);
    if (!number) throw this.unexpected();
    this.position = number.end;
    return this.math.number(number.numeral);
  }

  private signed(sign: string, term: Term): Term {
    return sign === '-' ? this.math.negate(term) : term;
  }

  /** Skips blanks, and then the pattern if it comes next. Returns what it matched, or ''. */
  private take(pattern: RegExp): string {
    this.position += textAfter(BLANKS, this.text, this.position).length;
    const taken = textAfter(pattern, this.text, this.position);
    this.position += taken.length;
    return taken;
  }

  private unexpected(): InputError {
    const found = textAfter(QUOTABLE, this.text, this.position);
    if (found === '') return new InputError('The expression ends too early. Add a number after the last operator.');
    if (/\d/.test(found)) return severalNumbers();
    const advice = ADVICE.find(([pattern]) => pattern.test(found))?.[1];
    return new InputError(`“${found}” is not expected here. ${advice ?? 'Use digits, + - * ^ << ! and parentheses.'}`);
  }
}

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/[/÷]/, 'Division may give a fraction, so type the quotient itself.'],
  [/⁻/, 'A negative exponent gives a fraction, so use an exponent of 0 or more.'],
  [/\(/, 'To multiply, put * before it.'],
  [/\)/, 'Match each parenthesis, and put a number inside.'],
  [/[!^⁰¹²³⁴-⁹]/, 'Put its operand before it, in parentheses.'],
  [/^[a-f]+$/i, 'For a hexadecimal number, start with 0x.'],
];
