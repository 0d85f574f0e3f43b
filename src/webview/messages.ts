import type { ExportFormat } from '../format/exports';
import type { ResultPart } from '../format/facts';
import type { CostView, FactorsView, Fields, MethodView, PageText, Problem, StartsView } from '../format/panel/view';
import type { Board } from '../format/worked/formula';

/** Without m, the panel keeps the degree that it has. */
export interface FieldUpdate {
  readonly y: string;
  readonly m?: string;
  /** Set for a root of the perfect-power test, which the user can go back to. */
  readonly isFromTest?: boolean;
}

/** The parts of the page that are computed only when they are shown. */
export interface Parts {
  readonly board: Board<PageText>;
  readonly starts: StartsView;
}
/** A board without a method is that of the perfect-power test. */
export type PartRequest = Readonly<
  { part: 'board'; method: MethodView['method'] | undefined; row: number } | { part: 'starts' }
>;

/**
 * The page gives each request a new `id`, which the replies carry, so that neither side mistakes an old one for the
 * newest. `shown` is the id of the request whose reply the user is looking at.
 */
export type ToHost = Readonly<
  | { type: 'ready' | 'questionReceived' | 'cancel' }
  | { type: 'follow'; isOn: boolean }
  | { type: 'evaluate'; id: number; fields: Fields; isTest: boolean }
  | { type: 'ask'; id: number; shown: number; request: PartRequest }
  | { type: 'openRoot'; shown: number; row: number }
  | { type: 'copy'; shown: number; key: number }
  | { type: 'copyPart'; shown: number; part: ResultPart | 'factors'; index: number }
  | { type: 'export'; shown: number; format: ExportFormat; method: MethodView['method'] | undefined }
>;

export type ToPanel = Readonly<
  | { type: 'question'; question: FieldUpdate }
  | { type: 'view'; id: number; view: Uint8Array /* a TraceView as JSON */ }
  | { type: 'test'; id: number; view: Uint8Array /* a TestView as JSON */ }
  | { type: 'cost'; id: number; cost: CostView }
  | { type: 'factors'; id: number; factors: FactorsView }
  | { type: 'problem'; id: number; problem: Problem }
  | { type: 'note'; id: number; note: string }
  | { type: 'end'; id: number }
  | { type: 'reply'; id: number; view: Parts[keyof Parts] }
>;
