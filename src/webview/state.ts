// What the panel keeps while it is hidden and across a reload.

import type { Fields, MethodView } from '../format/panel/view';
import { METHOD_NAMES } from '../format/phrase/method';

/** A stored format. Any change but a new optional field needs a new version, and a migration in `restore`. */
export interface State extends Fields {
  readonly version: 1;
  readonly follow: boolean;
  /** Missing until the user chooses one. */
  readonly method?: MethodView['method'];
  /** Whether the perfect-power test is shown, and not the root. */
  readonly isTest?: boolean;
  /** The fields of the test that this root was opened from. */
  readonly back?: Fields | undefined;
}

export const EMPTY: State = { version: 1, y: '', m: '2', start: '', follow: false };

/** `undefined` for a state that this release cannot read. */
export function restore(stored: unknown): State | undefined {
  if (stored === undefined || stored === null) return EMPTY;
  const { version, follow, method, isTest, back } = stored as Record<string, unknown>;
  const [fields, backFields] = [fieldsIn(stored), fieldsIn(back ?? {})];
  if (version !== 1 || !fields) return undefined;
  const optional = {
    ...(isMethod(method) && { method }),
    ...(isTest === true && { isTest }),
    ...(backFields && { back: backFields }),
  };
  return { version, ...fields, follow: follow === true, ...optional };
}

function fieldsIn(stored: unknown): Fields | undefined {
  const { y, m, start } = stored as Record<string, unknown>;
  return typeof y === 'string' && typeof m === 'string' && typeof start === 'string' ? { y, m, start } : undefined;
}

function isMethod(name: unknown): name is MethodView['method'] {
  return typeof name === 'string' && Object.hasOwn(METHOD_NAMES, name);
}
