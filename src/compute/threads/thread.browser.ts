import type { Outcome } from './outcome';
import type { Thread, ThreadEvents, WorkerScript } from './queue';

const scriptUrls = new Map<string, string>();

export function startThread(script: WorkerScript, { onOutcome, onDeath }: ThreadEvents): Thread {
  const start = async (): Promise<Worker> => {
    const url =
      scriptUrls.get(script.path) ??
      URL.createObjectURL(new Blob([(await script.read()).slice()], { type: 'text/javascript' }));
    scriptUrls.set(script.path, url);
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => onOutcome(data);
    worker.onerror = ({ message }) => onDeath(message);
    worker.onmessageerror = () => onDeath('its answer could not be received');
    return worker;
  };
  const started = start();
  const whenStarted = (act: (worker: Worker) => void): void =>
    void started.then(act).catch((error: unknown) => onDeath(String(error)));
  return {
    post: (request) => whenStarted((worker) => worker.postMessage(request)),
    terminate: () => whenStarted((worker) => worker.terminate()),
  };
}

/** The worker's end. An error that escapes `perform` ends the worker. */
export function serve(perform: (request: never) => Outcome | Promise<Outcome>): void {
  const answer = async (request: never): Promise<void> => self.postMessage(await perform(request));
  // A rejection alone would not reach the worker's owner.
  self.onmessage = ({ data }) => void answer(data as never).catch(reportError);
}
