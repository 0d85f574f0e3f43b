import type { Input, JobName, Output } from './jobs';
import type { Performer } from './lazy';
import { unwrap } from './outcome';
import { WorkerQueue, type RunOptions, type Thread, type ThreadEvents } from './queue';

/** Runs quick jobs at once, and the others on the worker. */
export class Runner {
  private readonly queue: WorkerQueue;
  private performer: Promise<Performer> | undefined;

  constructor(
    startThread: (events: ThreadEvents) => Thread,
    private readonly load: () => Promise<Performer>,
  ) {
    this.queue = new WorkerQueue(startThread);
  }

  async run<Name extends JobName>(name: Name, input: Input<Name>, options: RunOptions = {}): Promise<Output<Name>> {
    const { performIfQuick } = await (this.performer ??= this.loadOrForget());
    options.signal?.throwIfAborted();
    const request = { name, input };
    const outcome = performIfQuick(request);
    return outcome ? unwrap(outcome) : this.queue.run(request, options);
  }

  /** Starts the worker ahead of the work that is expected. */
  prepare(): void {
    this.queue.prepare();
  }

  dispose(): void {
    this.queue.dispose();
  }

  /** After a failure the next job tries again. */
  private loadOrForget(): Promise<Performer> {
    return this.load().catch((error: unknown) => {
      this.performer = undefined;
      throw error;
    });
  }
}
