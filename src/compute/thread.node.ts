import { parentPort, Worker } from 'node:worker_threads';
import type { Outcome, Request } from './outcome';
import type { Thread, ThreadEvents, WorkerScript } from './runner';

export function startThread(script: WorkerScript, { onOutcome, onDeath }: ThreadEvents): Thread {
  const worker = new Worker(script.path)
    .on('message', onOutcome)
    .on('error', (error) => onDeath(error.message))
    .on('exit', (code) => onDeath(`exit code ${code}`));
  return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
}

/** The worker's end. */
export function serve(perform: (request: Request) => Outcome): void {
  parentPort?.on('message', (request: Request) => parentPort?.postMessage(perform(request)));
}
