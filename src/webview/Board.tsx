import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { MethodView } from '../format/panel/view';
import { ShownId } from './CopyableNumber';
import { Text } from './Text';
import { useReply } from './useReply';

interface Props {
  /** Missing for the perfect-power test. */
  readonly method: MethodView['method'] | undefined;
  readonly row: number;
  readonly children?: ComponentChildren;
}

/** The selected row, worked with its own numbers. The host does that on request. */
export function Board({ method, row, children }: Props): JSX.Element {
  const key = [useContext(ShownId), method, row].join();
  const reply = useReply({ part: 'board', method, row }, key);
  // The last reply stays for a moment, so that moving through the rows does not flicker.
  return (
    <section class="board" aria-label="The selected row, worked" aria-live="polite" aria-busy={reply?.key !== key}>
      {reply && (
        <ShownId.Provider value={reply.id}>
          <h3>
            <Text parts={reply.view.title} />
          </h3>
          {reply.view.lines.map((line, i) => (
            <p key={i} class="line">
              <Text parts={line} />
            </p>
          ))}
          <p class="decision">
            <Text parts={reply.view.decision} />
          </p>
        </ShownId.Provider>
      )}
      {children}
    </section>
  );
}
