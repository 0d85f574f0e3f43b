// Reads y, or y and m together, from an argument or a line.

import { QUICK_BITS, quickMeter, unlessHeavy, unlessRefused, type Meter } from '../syntax/limits';
import { readPlain, type TypedNumber } from '../syntax/typed/input';
import { readScripted, readTypedQuestion, readTypedY } from '../syntax/typed/question';
import { asksForPower, decimalsOf, explains, type AnswerOptions } from './answer';
import { refuseDate, refuseOtherEncoding } from './lines';
import { Shapes } from './shapes';

export function read(text: string, options: AnswerOptions, meter?: Meter): TypedNumber {
  if (options.m !== undefined || asksForPower(options)) return readTypedY(text, meter);
  // No older script has these options.
  if (options.onlyExact || decimalsOf(options) !== undefined) return readTypedQuestion(text, meter);
  const number = readScripted(text, meter);
  // As y, −∛8 would have no square root, so no script relies on that.
  return number.value < 0n && !explains(options) ? readTypedQuestion(text, meter) : number;
}

/** The reader gives undefined where a line may take long to read or to answer. The answers before it should not wait. */
export function quickLineReader(options: AnswerOptions): (text: string) => TypedNumber | undefined {
  const shapes = new Shapes((text) => unlessRefused(() => unlessHeavy(() => read(text, options, quickMeter()))));
  const parse = (text: string): TypedNumber | undefined => {
    refuseOtherEncoding(text);
    refuseDate(text);
    const number = unlessHeavy(() => read(text, options, quickMeter()));
    // The other styles show how y was written, and take longer than the parser anyway.
    if (number && options.style.kind === 'root') shapes.learn(text, number);
    return number;
  };
  return (text) => {
    const number = readPlain(text) ?? shapes.recall(text) ?? parse(text);
    // The remainder of a negative y has about m bits.
    const hasLongRemainder = number && number.value < 0n && (number.degree ?? options.m ?? 2n) > QUICK_BITS;
    return hasLongRemainder ? undefined : number;
  };
}
