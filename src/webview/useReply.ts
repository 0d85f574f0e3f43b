import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ShownId } from './CopyableNumber';
import { listen, newId, send } from './host';
import type { PartRequest, Parts } from './messages';

interface Reply<View> {
  readonly id: number;
  readonly view: View;
  /** What it was asked for. */
  readonly key: string;
}

/** Asks the host for a part of the page whenever the request changes. Gives the last reply, which may have an old `key`. */
export function useReply<Part extends keyof Parts>(
  request: (PartRequest & { part: Part }) | undefined,
  key: string,
): Reply<Parts[Part]> | undefined {
  const shown = useContext(ShownId);
  const [reply, setReply] = useState<Reply<Parts[Part]>>();
  const newest = useRef(0);
  useLayoutEffect(() => {
    if (!request || (reply?.id === newest.current && reply.key === key)) return undefined;
    const id = (newest.current = newId());
    send({ type: 'ask', id, shown, request });
    return listen((message) => {
      if (message.type === 'reply' && message.id === id) setReply({ id, key, view: message.view as Parts[Part] });
    });
  }, [shown, key, request?.part]);
  return reply;
}
