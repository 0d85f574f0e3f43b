import { isOutOfMemory, OUT_OF_MEMORY, unwrap, type Outcome } from './outcome';

export interface Thread {
  readonly post: (request: unknown) => void;
  readonly terminate: () => void;
}

export interface ThreadEvents {
  readonly onOutcome: (outcome: Outcome) => void;
  readonly onDeath: (cause: string) => void;
}

/** Node starts a worker from its path. A browser refuses the extension's address, and needs the script's bytes. */
export interface WorkerScript {
  readonly path: string;
  readonly read: () => PromiseLike<Uint8Array>;
}

/** What the user is waiting for is `high`, so that it does not wait for the panel's traces or for factors. */
const RANKS = { usual: 0, high: 1 };

export interface QueueOptions {
  /** Aborting stops the work and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** A job displaces one of lower priority, which starts again afterwards. */
  readonly priority?: keyof typeof RANKS;
}

interface Task {
  readonly request: unknown;
  readonly rank: number;
  readonly settle: (outcome: Outcome) => void;
}

const SHUTTING_DOWN: Outcome = { kind: 'refused', message: 'Integer Root is shutting down.' };

/**
 * Runs jobs in turn on one worker, which starts when first needed.
 * A BigInt operation cannot be asked to pause, so the way to stop a job is to end its worker.
 */
export class WorkerQueue {
  /** The worker is busy with the first of these. */
  private tasks: readonly Task[] = [];
  private thread: Thread | undefined;
  private isDisposed = false;

  constructor(private readonly startThread: (events: ThreadEvents) => Thread) {}

  async run<Output>(request: unknown, options: QueueOptions = {}): Promise<Output> {
    options.signal?.throwIfAborted();
    const outcome = this.isDisposed ? SHUTTING_DOWN : await this.enqueue(request, options);
    options.signal?.throwIfAborted();
    return unwrap(outcome as Outcome<Output>);
  }

  prepare(): void {
    if (this.isDisposed) return;
    try {
      this.thread ??= this.connect();
    } catch {
      // The first job will try again, and report the cause.
    }
  }

  dispose(): void {
    const abandoned = this.tasks;
    this.isDisposed = true;
    this.tasks = [];
    this.endThread();
    for (const task of abandoned) task.settle(SHUTTING_DOWN);
  }

  private enqueue(request: unknown, { signal, priority = 'usual' }: QueueOptions): Promise<Outcome> {
    return new Promise((resolve) => {
      const cancel = (): void => {
        this.reorder(this.tasks.filter((other) => other !== task));
        resolve({ kind: 'refused', message: 'Cancelled.' });
      };
      const settle = (outcome: Outcome): void => {
        signal?.removeEventListener('abort', cancel);
        resolve(outcome);
      };
      const task = { request, rank: RANKS[priority], settle };
      signal?.addEventListener('abort', cancel, { once: true });
      this.reorder([...this.tasks, task].sort((a, b) => b.rank - a.rank));
    });
  }

  private reorder(tasks: readonly Task[]): void {
    const [running] = this.tasks;
    this.tasks = tasks;
    if (tasks[0] === running) return;
    if (running) this.endThread();
    this.startFirst();
  }

  private startFirst(): void {
    const [first] = this.tasks;
    if (!first) return;
    try {
      (this.thread ??= this.connect()).post(first.request);
    } catch (error) {
      this.handleDeath(String(error));
    }
  }

  private finishFirst(outcome: Outcome): void {
    this.tasks[0]?.settle(outcome);
    this.tasks = this.tasks.slice(1);
    this.startFirst();
  }

  private connect(): Thread {
    // An ended worker can still deliver events. They belong to no task any more.
    const thread = this.startThread({
      onOutcome: (outcome) => {
        if (thread === this.thread) this.finishFirst(outcome);
      },
      onDeath: (cause) => {
        if (thread === this.thread) this.handleDeath(cause);
      },
    });
    return thread;
  }

  private handleDeath(cause: string): void {
    this.endThread();
    // Of all causes, only this one is the input's and not ours.
    if (isOutOfMemory(cause)) this.finishFirst({ kind: 'refused', message: OUT_OF_MEMORY });
    else this.finishFirst({ kind: 'failed', message: `The background worker stopped: ${cause}` });
  }

  private endThread(): void {
    this.thread?.terminate();
    this.thread = undefined;
  }
}
