import { findForms } from '../core';
import { checkBigInt } from '../core/domain';
import { pasteableForm } from './phrase/forms';

/** At most three short ways to write y, the most telling first, in ASCII that `parseInteger` reads back. */
export function shortForms(y: bigint): string[] {
  checkBigInt(y);
  return findForms(y).map(pasteableForm);
}
