// What people paste that is no expression. Its first strange character would say little about it.

import { InputError, NeedsDocument } from '../limits';

const BASE64 = /^[\w+/-]+={0,2}$/;
const SYLLABLE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
/** Bytes of all zeros or all ones, and the usual exponent of RSA. */
const TELLTALE = /AAAAA|[A-Za-z\d](?:\/{5}|_{5})|^AQAB$/;

/** Names and paths are made of words. In base64 the case changes, or a digit comes, every two characters or so. */
export function looksLikeBase64(text: string): boolean {
  if (!BASE64.test(text) || /^(?:0x)?[\da-f]+$/i.test(text)) return false;
  const sample = text.slice(0, 256);
  const isMixed = /[a-z]/.test(sample) && /[A-Z]/.test(sample) && sample.length >= (text.endsWith('=') ? 8 : 16);
  return TELLTALE.test(sample) || (isMixed && sample.length < 2.75 * (sample.match(SYLLABLE)?.length ?? 0));
}

const BY_SELECTING = 'select it in a document and run the command';
/** A float with its suffix, or what follows the prefix of binary. */
const MAY_BE_HEX = /^(?=.{8})(?:\d+(?:e\d+)?[fd]|0b\d+)$/i;
const ARRAY = /(?:[[{]|(?:Of|Array)\()\s*(?:\(\w+\) ?)?-?\d\w*\s*,|(?:0x\w+\s*,[^,]{0,80}){2}/i;
const ASSIGNMENT = /(?<![=<>!])=(?!=)|[a-z"']:\s/i;

/** The cause, for a text that could not be read. `isAssigned` if it is what followed a name. */
export function refusalByLook(text: string, isAssigned: boolean): InputError | undefined {
  const cause = causeOf(text.slice(0, 2000), isAssigned);
  return typeof cause === 'string' ? new InputError(cause) : cause;
}

function causeOf(text: string, isAssigned: boolean): string | InputError | undefined {
  if (text.includes('---BEGIN '))
    return 'This looks like PEM, which packs several numbers. Print them first, as with “openssl pkey -text”.';
  if (looksLikeBase64(text.replace(/(?<=\S{16})\s+/g, '')))
    return new NeedsDocument(
      'This looks like base64.',
      `To read its bytes, ${BY_SELECTING}.`,
      'Decode it to hex, as with “base64 -d | xxd -p”, and put 0x before that.',
    );
  if (ARRAY.test(text))
    return new NeedsDocument(
      'This looks like an array of limbs or bytes.',
      `To choose their order, ${BY_SELECTING}.`,
      'Join them into one hex number, the most significant first.',
    );
  if (MAY_BE_HEX.test(text))
    return /^0b/i.test(text)
      ? 'Only digits of base 2 may follow 0b. If this is hexadecimal, start with 0x.'
      : 'This may be hexadecimal, or a float with a suffix. For the first, start with 0x. For the second, leave out the last letter.';
  if (/[=<>!]=/.test(text)) return 'This is a comparison. Keep only one side of it.';
  if (!ASSIGNMENT.test(text)) return undefined;
  if (isAssigned) return 'There are several assignments here. Keep only one of them.';
  return /^[\w(-].*=/s.test(text) ? 'This is an equation. Keep only the side that is the number.' : undefined;
}
