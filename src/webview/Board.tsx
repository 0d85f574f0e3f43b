import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import type { MethodView } from '../format/panel/view';
import { ShownId } from './CopyableNumber';
import { ask } from './host';
import type { ToPanel } from './messages';
import { Text } from './Text';

/** The selected row, worked with its own numbers. The host does that on request. */
export function Board({ method, row }: { method: MethodView['method']; row: number }): JSX.Element {
  const shown = useContext(ShownId);
  const subject = [shown, method, row].join();
  const [reply, setReply] = useState<Extract<ToPanel, { type: 'board' }> & { subject: string }>();
  useLayoutEffect(
    () =>
      ask(
        (id) => ({ type: 'workRow', id, shown, method, row }),
        (message) => message.type === 'board' && setReply({ ...message, subject }),
      ),
    [subject],
  );
  // The last reply stays for a moment, so that moving through the rows does not flicker.
  return (
    <section
      class="board"
      aria-label="The selected row, worked"
      aria-live="polite"
      aria-busy={reply?.subject !== subject}
    >
      {reply && (
        <ShownId.Provider value={reply.id}>
          <h3>
            <Text parts={reply.board.title} />
          </h3>
          {reply.board.lines.map((line, i) => (
            <p key={i} class="line">
              <Text parts={line} />
            </p>
          ))}
          <p class="decision">
            <Text parts={reply.board.decision} />
          </p>
        </ShownId.Provider>
      )}
    </section>
  );
}
