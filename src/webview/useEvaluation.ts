import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CostView, FactorsView, Problem, TestView, TraceView } from '../format/panel/view';
import { listen, newId, send } from './host';
import type { ToPanel } from './messages';
import type { State } from './state';

export interface Shown {
  readonly id: number;
  /** It stays the same while only the start changes. */
  readonly question: string;
  /** Either the root's view, with its factors, or the perfect-power test, with its cost. */
  readonly view?: TraceView;
  readonly factors?: FactorsView;
  readonly test?: TestView;
  readonly cost?: CostView;
}

export interface Evaluation {
  readonly status: 'idle' | 'busy' | 'cancelled';
  /** While busy, this may still be the previous input's. */
  readonly shown: Shown | undefined;
  readonly problem?: Problem;
  /** How the fields were understood, where that is not plain. */
  readonly note?: string;
}

/** Asks the host about the fields whenever they change, and keeps the newest reply. */
export function useEvaluation({
  y,
  m,
  start,
  isTest = false,
}: State): Evaluation & { cancel: () => void; retry: () => void } {
  const [evaluation, setEvaluation] = useState<Evaluation>({ status: 'idle', shown: undefined });
  const newest = useRef({ id: 0, question: '' });

  const evaluate = (): void => {
    const { id } = (newest.current = { id: newId(), question: JSON.stringify([y, m]) });
    send(y === '' ? { type: 'cancel' } : { type: 'evaluate', id, fields: { y, m, start }, isTest });
    setEvaluation(({ shown }) => (y === '' ? { status: 'idle', shown: undefined } : { status: 'busy', shown }));
  };

  useLayoutEffect(
    () =>
      listen((message) => {
        const { id, question } = newest.current;
        if ('id' in message && message.id === id) setEvaluation((before) => after(message, before, question));
      }),
    [],
  );
  useLayoutEffect(evaluate, [y, m, start, isTest]);

  const cancel = (): void => {
    if (evaluation.status !== 'busy') return;
    send({ type: 'cancel' });
    const { id } = newest.current;
    setEvaluation((before) => ended(before, id, 'cancelled'));
    newest.current = { id: 0, question: '' };
  };
  return { ...evaluation, cancel, retry: evaluate };
}

function after(message: ToPanel, before: Evaluation, question: string): Evaluation {
  switch (message.type) {
    case 'view':
    case 'test': {
      const view: unknown = JSON.parse(new TextDecoder().decode(message.view));
      return { ...before, shown: { id: message.id, question, [message.type]: view } };
    }
    case 'cost':
      return { ...before, shown: before.shown && { ...before.shown, cost: message.cost } };
    case 'factors':
      return { ...before, shown: before.shown && { ...before.shown, factors: message.factors } };
    case 'problem':
      return { ...before, problem: message.problem };
    case 'note':
      return { ...before, note: message.note };
    case 'end':
      return ended(before, message.id, 'idle');
    default:
      return before;
  }
}

/** Once the work is over, an earlier input's view would be a wrong answer. */
function ended(before: Evaluation, id: number, status: Evaluation['status']): Evaluation {
  return { ...before, status, shown: before.shown?.id === id ? before.shown : undefined };
}
