import { parentPort, Worker } from 'node:worker_threads';
import type { Outcome } from './outcome';
import type { Thread, ThreadEvents, WorkerScript } from './queue';

/**
 * Without a limit of its own, a worker can grow until the system ends the whole extension host. At the limit Node ends
 * only the worker, provided that no single allocation passes the 16 MB that it allows for unwinding. A job's largest
 * BigInt has 1 MB.
 */
const resourceLimits = { maxOldGenerationSizeMb: 512 };

export function startThread(script: WorkerScript, { onOutcome, onDeath }: ThreadEvents): Thread {
  const worker = new Worker(script.path, { resourceLimits })
    .on('message', onOutcome)
    .on('messageerror', () => onDeath('its answer could not be received'))
    .on('error', (error) => onDeath(error.stack ?? String(error)))
    .on('exit', (code) => onDeath(`exit code ${code}`));
  return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
}

/** The worker's end. An error that escapes `perform` ends the worker. */
export function serve(perform: (request: never) => Outcome | Promise<Outcome>): void {
  const answer = async (request: never): Promise<void> => parentPort?.postMessage(await perform(request));
  // What an unhandled rejection does is up to the process's flags. An uncaught error always ends the worker.
  const rethrow = (error: unknown): void =>
    queueMicrotask(() => {
      throw error;
    });
  parentPort?.on('message', (request) => void answer(request as never).catch(rethrow)).on('messageerror', rethrow);
}
