import type { Step, Trace } from '../../../core';
import { rootFoundBy } from '../../../core/paper/step';

/**
 * A trace has a row for each step. Newton's methods add the `last` value, which is computed but starts no step. Where
 * no row holds the `root` by then, one more comes down to it.
 */
export interface Row {
  readonly kind: 'step' | 'last' | 'root';
  readonly x: bigint;
  /** The step that starts from this row, or else the last step of the trace. */
  readonly step: Step;
  /** The i of that step's xᵢ. */
  readonly stepIndex: number;
}

export function rowsOf({ steps }: Trace): Row[] {
  const rows = steps.map((step, stepIndex): Row => ({ kind: 'step', x: step.x, step, stepIndex }));
  const final = rows.at(-1);
  if (final?.step.next === undefined) return rows;
  rows.push({ ...final, kind: 'last', x: final.step.next });
  const root = rootFoundBy(final.step);
  if (root !== undefined && root !== final.x && root !== final.step.next)
    rows.push({ ...final, kind: 'root', x: root });
  return rows;
}
