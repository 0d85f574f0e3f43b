import { findForms } from '../core';
import { checkBigInt } from '../core/domain';
import { PASTEABLE } from './number/notation';
import { formText } from './phrase/forms';

/** At most three short ways to write y, the most telling first, in ASCII that `parseInteger` reads back. */
export function shortForms(y: bigint): string[] {
  checkBigInt(y);
  return findForms(y).map((form) => formText(form, PASTEABLE));
}
