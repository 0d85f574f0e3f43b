// What the panel shows and exports.

import { searchCost, tracePowerSearch, type Method, type MethodCost } from '../../core';
import type { Exported } from '../../format/exported';
import { exportPowerTest, exportRun, exportTrace, type ExportFormat } from '../../format/exports';
import type { Answer, PowerTest, Working } from '../../format/facts';
import type { Sheet } from '../../format/panel/numberTable';
import { testView } from '../../format/panel/testView';
import { traceView } from '../../format/panel/traceView';
import { powerTestOf } from './gather';

/** What the panel shows, with the values behind it for working a row, copying and export. */
export interface Presentation extends Sheet<Uint8Array> {
  readonly answer: Answer;
  /** Missing while there are no traces. */
  readonly working: Working | undefined;
}

export interface TestPresentation extends Sheet<Uint8Array> {
  readonly test: PowerTest;
}

/** The view becomes JSON in UTF-8. The extension host passes bytes on as they are, but would rewrite a string. */
function encoded({ view, quantities }: Sheet<object>): Sheet<Uint8Array> {
  return { view: new TextEncoder().encode(JSON.stringify(view)), quantities };
}

export function present(answer: Answer, working?: Working): Presentation {
  return { answer, working, ...encoded(traceView(answer, working)) };
}

export function presentTest(y: bigint): TestPresentation {
  const test = powerTestOf(y);
  return { test, ...encoded(testView(test)) };
}

interface ExportRequest {
  readonly answer: Answer;
  readonly working: Working;
  readonly format: ExportFormat;
  /** Without it, the comparison of all methods. */
  readonly method: Method | undefined;
}

/** It prints the steps that the panel shows. To trace again under a time budget could end at another step. */
export function exportShown({ answer, working, format, method }: ExportRequest): Exported {
  const trace = working.traces.find((each) => each.method === method);
  if (!trace) return exportTrace(answer, { ...working, search: tracePowerSearch(answer.y) }, format);
  return exportRun({ ...answer, trace, start: working.start }, format, () => answer);
}

/** Without the `cost`, that is counted first. */
export function exportTest(request: {
  test: PowerTest;
  cost: readonly MethodCost[] | undefined;
  format: ExportFormat;
}): Exported {
  const { test, cost = searchCost(test.y, test.search), format } = request;
  return exportPowerTest(test, cost, format);
}
