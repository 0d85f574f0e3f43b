import { InputError } from './limits';

const ambiguous = (mark: string): string =>
  `The ${mark} is ambiguous: it may start a fraction or group digits. If it groups digits, leave it out.`;

const SENTENCES = {
  oneOrList: 'These digits may be one number or several. Select the number that you mean.',
  list: 'This looks like several numbers. Remove the spaces to join them, or put an operator between them.',
  tab: 'Tabs do not group digits, so this looks like several numbers. Give one number at a time.',
  comma: ambiguous('comma'),
  point: ambiguous('point'),
  apostrophe: ambiguous('apostrophe'),
  fraction: 'This cell has a fractional part.',
  radix: 'The radix of this string is not certain. Type its digits with their prefix, such as 0x.',
  piece: 'This string is only a piece of a longer one. Select the digits that you mean.',
};

/** Why some digits are not read, where the user can do something about it. */
export type Doubt = keyof typeof SENTENCES | { readonly notInBase: number };

export function refusalOf(doubt: Doubt): InputError {
  return new InputError(
    typeof doubt === 'string' ? SENTENCES[doubt] : `This string is not a number in base ${doubt.notInBase}.`,
  );
}
