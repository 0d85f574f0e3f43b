import type { Input, JobName, Output } from '../jobs/table';
import type { Performer } from './lazy';
import { unwrap } from './outcome';
import { WorkerQueue, type QueueOptions, type Thread, type ThreadEvents } from './queue';

export interface RunOptions extends Omit<QueueOptions, 'priority'> {
  readonly priority?: QueueOptions['priority'] | 'hover';
}

/** Runs quick jobs at once, and the others on a worker. */
export class Runner {
  private readonly queue: WorkerQueue;
  /**
   * Hovers and the panel's selected row have a worker of their own. They cannot wait, and an export that gave way to
   * each would never end.
   */
  private readonly hoverQueue: WorkerQueue;
  private performer: Promise<Performer> | undefined;

  constructor(
    startThread: (events: ThreadEvents) => Thread,
    private readonly load: () => Promise<Performer>,
  ) {
    this.queue = new WorkerQueue(startThread);
    this.hoverQueue = new WorkerQueue(startThread);
  }

  async run<Name extends JobName>(name: Name, input: Input<Name>, options: RunOptions = {}): Promise<Output<Name>> {
    const { performIfQuick } = await (this.performer ??= this.loadOrForget());
    options.signal?.throwIfAborted();
    const request = { name, input };
    const outcome = performIfQuick(request);
    if (outcome) return unwrap(outcome);
    const { priority = 'usual', ...rest } = options;
    return priority === 'hover' ? this.hoverQueue.run(request, rest) : this.queue.run(request, { ...rest, priority });
  }

  /** Starts the workers ahead of the work that is expected. */
  prepare(): void {
    this.queue.prepare();
    this.hoverQueue.prepare();
  }

  dispose(): void {
    this.queue.dispose();
    this.hoverQueue.dispose();
  }

  /** After a failure the next job tries again. */
  private loadOrForget(): Promise<Performer> {
    return this.load().catch((error: unknown) => {
      this.performer = undefined;
      throw error;
    });
  }
}
