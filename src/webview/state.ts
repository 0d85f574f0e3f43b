// What the panel keeps while it is hidden and across a reload.

import type { Fields } from './messages';

/** A stored format. Any change but a new optional field needs a new version, and a migration in `restore`. */
export interface State extends Fields {
  readonly version: 1;
  readonly follow: boolean;
}

export const EMPTY: State = { version: 1, y: '', m: '2', start: '', follow: false };

/** `undefined` for a state that this release cannot read. */
export function restore(stored: unknown): State | undefined {
  if (stored === undefined || stored === null) return EMPTY;
  const { version, y, m, start, follow } = stored as Record<string, unknown>;
  const hasFields = typeof y === 'string' && typeof m === 'string' && typeof start === 'string';
  return version === 1 && hasFields ? { version, y, m, start, follow: follow === true } : undefined;
}
