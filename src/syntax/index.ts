import { scanLiteral } from './literals/scanner';
import { InputError } from './limits';
import { numeralValue } from './numeral';

export { InputError, MAX_DIGITS } from './limits';
export { scanLiteral, scanLiterals, type Literal } from './literals/scanner';
export { numeralBits as literalBits, numeralValue as literalValue } from './numeral';
export { isQuickToParse, parseInteger } from './typed/parser';

/** The integer at a column, as the language reads it. Undefined where there is none, and past the size limit. */
export function findLiteral(
  line: string,
  column: number,
  languageId: string,
): { value: bigint; start: number; end: number } | undefined {
  const literal = scanLiteral(line, column, languageId);
  try {
    return literal && { value: numeralValue(literal), start: literal.start, end: literal.end };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
