import { NeedsDocument } from '../syntax/limits';

/** An error's message, with no advice that only an editor can follow. */
export function messageOf(error: unknown): string {
  if (error instanceof NeedsDocument) return error.withoutEditor;
  return error instanceof Error ? error.message : String(error);
}
