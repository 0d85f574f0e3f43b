// Answers go out in batches, since a write costs more than a root. Each write is waited for: that keeps the two streams
// in order, and the memory flat under a slow reader.

import { recordFailure } from './status';
import { writeAnswers, writeMessage } from './streams';

/** In characters. */
const BATCH_LENGTH = 16_384;
/** Ctrl+C loses the answers that are held, so none is held for long. */
const LONGEST_HOLD_MS = 100;
/** A look at the clock for every answer would slow the pipe. */
const ANSWERS_PER_LOOK = 16;

export class Output {
  private held: string[] = [];
  private length = 0;
  private deadline = 0;
  /** Whether nothing has been held yet. */
  isEmpty = true;

  hold(text: string): void {
    if (this.held.push(text) === 1) this.deadline = Date.now() + LONGEST_HOLD_MS;
    this.length += text.length;
    this.isEmpty = false;
  }

  get isDue(): boolean {
    return this.length >= BATCH_LENGTH || (this.held.length % ANSWERS_PER_LOOK === 0 && Date.now() > this.deadline);
  }

  async flush(): Promise<void> {
    const text = this.held.join('');
    this.held = [];
    this.length = 0;
    if (text !== '') await writeAnswers(text);
  }

  async warn(message: string): Promise<void> {
    await this.flush();
    await writeMessage(message);
  }

  fail(message: string): Promise<void> {
    recordFailure();
    return this.warn(message);
  }
}
