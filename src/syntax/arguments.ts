// Checks what a caller in plain JavaScript passes to the reader.

import { wrongType } from '../core/domain';

export function checkText(name: string, value: unknown): void {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

/** An offset outside the text is no mistake. Nothing is found there, and a range is cut to the text. */
export function checkOffsets(offsets: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(offsets)) {
    if (typeof value !== 'number') throw wrongType(name, 'a number, an offset in the text', value);
  }
}

export function checkLanguage(languageId: unknown): void {
  if (typeof languageId !== 'string') throw wrongType('languageId', "a string, such as 'python'", languageId);
}
