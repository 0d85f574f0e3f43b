// One method's trace as the panel lists and plots it. The arithmetic of a row is worked only when it is selected.

import type { Trace } from '../../core';
import { abs, log2 } from '../../core/bits';
import { checkedDegree } from '../../core/domain';
import { rootFoundBy } from '../../core/paper/step';
import type { Answer } from '../facts';
import { sharedDigits } from '../number/digits';
import { abridge, type Abridged } from '../number/width';
import { remembering } from '../remembering';
import { endingOf } from '../worked/root/ending';
import { rowsOf, type Row } from '../worked/root/rows';
import { ruleOf } from '../worked/root/rule';
import { rootOfMagnitude, termsOf } from '../worked/root/terms';
import { STEP_WIDTH, type NumberTable } from './numberTable';
import type { MethodView, RowView } from './view';

/** Shorter iterates are taken in at a glance, and gain nothing from a mark on their final digits. */
const LEAST_MARKED = 10_000n;

/** For y ≠ 0. */
export function methodView(answer: Answer, trace: Trace, { text }: NumberTable): MethodView {
  const { method, steps, iterates } = trace;
  const terms = termsOf({ ...answer, method });
  const root = rootOfMagnitude(terms, trace);
  const [first = root] = iterates;
  const rule = ruleOf(terms, first, root);
  return {
    method,
    rule: { Start: text(rule.Start), Step: text(rule.Step), Stop: text(rule.Stop) },
    steps: steps.length,
    isCut: trace.stoppedBy !== undefined,
    ending: text(endingOf(terms, trace)),
    startPosition: log2(first) - log2(root),
    rows: rowViews(answer, rowsOf(trace), root),
  };
}

function rowViews({ y, m, remainder }: Answer, rows: readonly Row[], root: bigint): RowView[] {
  const [degree, lgY] = [checkedDegree(abs(y), m), log2(abs(y))];
  // Each row of binary search repeats one end of its interval.
  const cell = remembering((n: bigint) => abridge(n, STEP_WIDTH));
  const finalDigits = settledDigits(rows, root);
  const rootRow = rows.find(({ x, step }) => x === rootFoundBy(step));
  return rows.map((row, i) => {
    const { kind, x, step } = row;
    const remark = row === rootRow ? 'root' : kind === 'last' ? 'stop' : undefined;
    const details = step.interval ?? (kind === 'step' && step.next !== undefined ? [step.next - x] : []);
    return {
      kind,
      ...splitAtFinal(cell(x), finalDigits[i] ?? 0),
      comparison: x > root ? 1 : x === root && remainder === 0n ? 0 : -1,
      details: details.map((n) => cell(n).text),
      ...(remark && { remark }),
      errorBits: Number(log2(1n + abs(x - root)).toFixed(2)),
      logRatio: Number(((degree * log2(x) - lgY) * Math.LN2).toPrecision(7)),
    };
  });
}

/** A digit is final once it is the root's and stays so. The last value of a run may step past the root: it is exempt. */
function settledDigits(rows: readonly Row[], root: bigint): number[] {
  const shared = rows.map(({ x }) => (x < LEAST_MARKED ? 0 : sharedDigits(x, root)));
  const lastStep = rows.at(-1)?.stepIndex ?? 0;
  for (let i = lastStep - 1; i >= 0; i--) shared[i] = Math.min(...shared.slice(i, i + 2));
  return shared;
}

function splitAtFinal({ text, length, isCut }: Abridged, final: number): Pick<RowView, 'x' | 'finalDigits'> {
  // Where the last final digit is among those left out, the mark stops at the ellipsis.
  const split = isCut ? Math.max(Math.min(final, STEP_WIDTH.ends), text.length - (length - final)) : final;
  return { x: [text.slice(0, split), text.slice(split)], ...(isCut && { finalDigits: final }) };
}
