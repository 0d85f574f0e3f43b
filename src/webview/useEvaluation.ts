import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FactorsView, TraceView } from '../format/view';
import { listen, send } from './host';
import type { Fields, Problem } from './messages';

export interface Evaluation {
  readonly status: 'idle' | 'busy' | 'cancelled';
  /** While busy, this may still be the previous input's. */
  readonly shown: { readonly id: number; readonly view: TraceView; readonly factors?: FactorsView } | undefined;
  readonly problem?: Problem;
}

/** Asks the host about the fields whenever they change, and keeps the newest reply. */
export function useEvaluation({ y, m, start }: Fields): Evaluation & { cancel: () => void; retry: () => void } {
  const [evaluation, setEvaluation] = useState<Evaluation>({ status: 'idle', shown: undefined });
  const newest = useRef(0);

  /** Once the work is over, an earlier input's view would be a wrong answer. */
  const end = (status: Evaluation['status'], problem?: Problem): void => {
    const id = newest.current;
    setEvaluation(({ shown }) => ({
      status,
      shown: shown?.id === id ? shown : undefined,
      ...(problem && { problem }),
    }));
  };

  const evaluate = (): void => {
    const id = ++newest.current;
    if (y === '') {
      send({ type: 'cancel' });
      end('idle');
    } else {
      send({ type: 'evaluate', id, fields: { y, m, start } });
      setEvaluation(({ shown }) => ({ status: 'busy', shown }));
    }
  };

  useLayoutEffect(
    () =>
      listen((message) => {
        if (message.type === 'question' || message.id !== newest.current) return;
        if (message.type === 'problem') {
          // After a wrong start the factors still come.
          end(message.problem.field === 'start' ? 'busy' : 'idle', message.problem);
          return;
        }
        if (message.type === 'factors') {
          const { factors } = message;
          setEvaluation((before) => ({
            ...before,
            status: 'idle',
            shown: before.shown && { ...before.shown, factors },
          }));
          return;
        }
        const view = JSON.parse(new TextDecoder().decode(message.view)) as TraceView;
        setEvaluation({ status: 'busy', shown: { id: message.id, view } });
      }),
    [],
  );
  useLayoutEffect(evaluate, [y, m, start]);

  const cancel = (): void => {
    if (evaluation.status !== 'busy') return;
    send({ type: 'cancel' });
    end('cancelled');
    newest.current++;
  };
  return { ...evaluation, cancel, retry: evaluate };
}
