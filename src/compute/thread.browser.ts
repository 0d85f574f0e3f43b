import type { Outcome, Request } from './outcome';
import type { Thread, ThreadEvents, WorkerScript } from './runner';

let scriptUrl: string | undefined;

export function startThread(script: WorkerScript, { onOutcome, onDeath }: ThreadEvents): Thread {
  const start = async (): Promise<Worker> => {
    scriptUrl ??= URL.createObjectURL(new Blob([(await script.read()).slice()], { type: 'text/javascript' }));
    const worker = new Worker(scriptUrl);
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => onOutcome(data);
    worker.onerror = ({ message }) => onDeath(message);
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

/** The worker's end. */
export function serve(perform: (request: Request) => Outcome): void {
  self.onmessage = ({ data }: MessageEvent<Request>) => self.postMessage(perform(data));
}
