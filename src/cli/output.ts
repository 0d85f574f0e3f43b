// Answers go out in batches, since a write costs more than a root. Each write is waited for: that keeps the two streams
// in order, and the memory flat under a slow reader.

/** In characters. */
const BATCH_LENGTH = 16_384;

export class Output {
  private held: string[] = [];
  private length = 0;

  hold(text: string): void {
    this.held.push(text);
    this.length += text.length;
  }

  get isFull(): boolean {
    return this.length >= BATCH_LENGTH;
  }

  async flush(): Promise<void> {
    const text = this.held.join('');
    this.held = [];
    this.length = 0;
    if (text !== '') await write(process.stdout, text);
  }

  /** A message may quote one character of the input, which must not steer the terminal. */
  async warn(message: string): Promise<void> {
    await this.flush();
    await write(process.stderr, `integer-root: ${message.replace(/\p{Cc}+/gu, ' ')}\n`);
  }

  fail(message: string): Promise<void> {
    process.exitCode = 1;
    return this.warn(message);
  }
}

/** A failure is left to the stream's own listener. */
function write(stream: NodeJS.WriteStream, text: string): Promise<unknown> {
  return new Promise((resolve) => stream.write(text, resolve));
}
