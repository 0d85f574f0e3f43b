// Numbers that no token shows: those in several pieces, and those that a string's call or a file's layout explains.

import type { Region } from '../code/regions';
import type { DigitsToken } from '../code/token';
import { blocksAt } from './blocks';
import { cellAt } from './cells';
import { stringAfter } from './joins';
import { numberOfScalar } from './scalars';
import { numberOfString } from './strings';

export interface Pieces {
  /** The region at an offset, or its cell in a table. */
  readonly region: Region;
  /** Such a number or a doubt, in or beside which the offset is. */
  readonly token: DigitsToken | undefined;
}

/** `around` is the innermost region at the offset. */
export function piecesAt(around: Region, offset: number): Pieces {
  const { region, token } =
    around.dialect.cells === 'table'
      ? cellAt(around, { start: offset, end: offset })
      : { region: around, token: valueAt(around, offset) };
  return {
    region,
    token: token ?? (region.kind === 'code' || region.kind === 'opaque' ? undefined : blocksAt(region, offset)),
  };
}

function valueAt(region: Region, offset: number): DigitsToken | undefined {
  if (region.dialect.cells) return numberOfScalar(region, offset);
  const string = region.kind === 'string' ? region : stringAfter(region, offset);
  return string && numberOfString(string, offset);
}
