// What stands between and after the answers of one run.

import { LATEX, type Exported } from '../format/exported';

export class Joiner {
  private isFirst = true;
  /** The text to print after the last answer. */
  end = '';

  constructor(private readonly hasParagraphs: boolean) {}

  /** The text to print for the next answer. */
  next({ text, latex }: Exported): string {
    const { isFirst } = this;
    this.isFirst = false;
    if (latex) {
      // pdflatex would drop all documents after the first, so the answers share one.
      this.end = LATEX.end;
      return (isFirst ? latex.preamble + LATEX.begin : '\\clearpage\n') + latex.body;
    }
    return this.hasParagraphs && !isFirst ? `\n${text}` : text;
  }
}
