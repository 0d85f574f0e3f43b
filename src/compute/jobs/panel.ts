// What the panel shows and exports.

import type { Method } from '../../core';
import type { Exported } from '../../format/exported';
import { exportRun, exportTrace, type ExportFormat } from '../../format/exports';
import type { Answer, Working } from '../../format/facts';
import { traceView, type Sheet } from '../../format/panel/traceView';

/** What the panel shows, with the values behind it for working a row, copying and export. */
export interface Presentation extends Sheet<Uint8Array> {
  readonly answer: Answer;
  /** Missing while there are no traces. */
  readonly working: Working | undefined;
}

/** The view is JSON in UTF-8. The extension host passes bytes on as they are, but would rewrite a string. */
export function present(answer: Answer, working?: Working): Presentation {
  const { view, quantities } = traceView(answer, working);
  return { answer, working, view: new TextEncoder().encode(JSON.stringify(view)), quantities };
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
  if (!trace) return exportTrace(answer, working, format);
  return exportRun({ ...answer, trace, start: working.start }, format, () => answer);
}
