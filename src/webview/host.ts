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
