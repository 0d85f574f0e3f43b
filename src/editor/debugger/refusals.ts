// Why a debugger's value is not read, and what the user can do instead.

import { Refusal } from '../../compute/threads/outcome';
import type { Cause } from '../../syntax/debugger/scalars';
import type { Variable } from './session';

/** A notification shows some 55 characters until it is opened. */
const MESSAGES: Record<Cause | 'failed' | 'mayBeRounded' | 'shortened' | 'hidden' | 'unrepeatable', string> = {
  pointer: 'This is an address. Expand it, and choose the value.',
  nullPointer: 'This pointer is null, so it leads to no value.',
  untypedPointer: 'This pointer has no data type. Watch it with a cast.',
  unavailable: 'This value is optimised out, or cannot be read here.',
  failed: 'This watch failed with an error. Correct its expression.',
  formatted: 'Remove the format after the comma from this watch.',
  reference: 'This may be an address. Expand the reference.',
  container: 'This is a collection. Expand it, and choose an item.',
  floating: 'This is a floating-point value. Watch it as an int.',
  mayBeRounded: 'This may be rounded floating-point. Watch it as an int.',
  mayBeAddress: 'This may be an address. If not, turn hex display off.',
  mayBeNegative: 'This may be negative. Cast it, or turn hex display off.',
  character: 'This may be a character’s code. Watch it as an int.',
  other: 'This is not shown as an integer. Expand or convert it.',
  shortened: 'The debugger has shortened this value. Print it in full, and paste that into the command.',
  hidden: 'A local variable of the same name hides this one. Select an outer frame in the call stack.',
  unrepeatable:
    'Put this value in a variable first. To get all of it, the watch would have to run again, which may change your program.',
};

/** Only a plain name is quoted, since a notification would make a link of some texts. */
export function refuse(cause: keyof typeof MESSAGES, { evaluateName = '' }: Variable = {}): never {
  const canQuote = cause === 'pointer' && /^[\w.>-]{1,40}$/.test(evaluateName);
  throw new Refusal(canQuote ? `This is an address. Watch \`*${evaluateName}\`.` : MESSAGES[cause]);
}
