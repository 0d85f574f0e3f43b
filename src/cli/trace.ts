// What --trace prints for one number.

import { answerFor, powerTestOf, workingFor } from '../compute/jobs/gather';
import { readStart } from '../compute/jobs/panelFields';
import { searchCost, tracePowerSearch, traceRoot, type Method } from '../core';
import { checkedDegree } from '../core/domain';
import type { Exported } from '../format/exported';
import { exportPowerTest, exportRun, exportTrace, type ExportFormat } from '../format/exports';
import { terminal, testInTerminal } from '../format/worked/print/terminal';
import type { TracedRun } from '../format/worked/root/solution';
import { attempt, InputError } from '../syntax/limits';
import { messageOf } from './messages';

export const ABOUT_START = '--start takes a whole number or an expression, such as 50 or 2^6.';

export interface TraceStyle {
  readonly kind: 'trace';
  /** Without it, text for a terminal. */
  readonly format: ExportFormat | undefined;
  /** Without it, all three. */
  readonly method: Method | undefined;
  /** As it was typed. Its value and its range depend on y. */
  readonly start: string | undefined;
}

export function printTrace(y: bigint, m: bigint, { format, method, start: typed }: TraceStyle): Exported {
  // First, or a y without a root would be blamed on the start.
  checkedDegree(y, m);
  const start = typed === undefined ? undefined : attempt(() => readStart(typed, { y, m }));
  if (start instanceof InputError) throw new InputError(`${ABOUT_START} ${messageOf(start)}`);
  const run = (of: Method): TracedRun => ({ y, m, trace: traceRoot(y, m, of, { start }) });
  if (!format)
    return { text: terminal(method ? [run(method)] : [run('algorithm1'), run('algorithm2'), run('binarySearch')]) };
  if (!method) return exportTrace(answerFor(y, m), { ...workingFor(y, m, start), search: tracePowerSearch(y) }, format);
  return exportRun({ ...run(method), start }, format, () => answerFor(y, m));
}

export function printPowerTest(y: bigint, format: ExportFormat | undefined): Exported {
  const test = powerTestOf(y);
  const cost = searchCost(y, test.search);
  return format ? exportPowerTest(test, cost, format) : { text: testInTerminal(test, cost) };
}
