// What the panel keeps while it is hidden and across a reload.

import type { Fields, MethodView } from '../format/panel/view';
import { METHOD_NAMES } from '../format/phrase/method';

/** A stored format. Any change but a new optional field needs a new version, and a migration in `restore`. */
export interface State extends Fields {
  readonly version: 1;
  readonly follow: boolean;
  /** Missing until the user chooses one. */
  readonly method?: MethodView['method'];
}

export const EMPTY: State = { version: 1, y: '', m: '2', start: '', follow: false };

/** `undefined` for a state that this release cannot read. */
export function restore(stored: unknown): State | undefined {
  if (stored === undefined || stored === null) return EMPTY;
  const { version, y, m, start, follow, method } = stored as Record<string, unknown>;
  const hasFields = typeof y === 'string' && typeof m === 'string' && typeof start === 'string';
  if (version !== 1 || !hasFields) return undefined;
  return { version, y, m, start, follow: follow === true, ...(isMethod(method) && { method }) };
}

function isMethod(name: unknown): name is MethodView['method'] {
  return typeof name === 'string' && Object.hasOwn(METHOD_NAMES, name);
}
