import type { ToHost, ToPanel } from './messages';

export const host = acquireVsCodeApi();

export function send(message: ToHost): void {
  host.postMessage(message);
}

let lastId = 0;

export function newId(): number {
  return ++lastId;
}

/** Gives the function that stops listening. */
export function listen(receive: (message: ToPanel) => void): () => void {
  const listener = ({ data }: MessageEvent<ToPanel>): void => receive(data);
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}

/** Sends a request, and listens for the replies to it alone. Gives the function that stops listening. */
export function ask(request: (id: number) => ToHost, receive: (reply: ToPanel) => void): () => void {
  const id = newId();
  send(request(id));
  return listen((message) => {
    if ('id' in message && message.id === id) receive(message);
  });
}
