// What stands between and after the answers of one run.

import type { Style } from './answer';

const [BEGIN, END] = ['\\begin{document}\n', '\\end{document}\n'];

export class Joiner {
  private isFirst = true;

  constructor(private readonly style: Style) {}

  /** pdflatex would drop all documents after the first, so the answers share one. */
  private get isLatex(): boolean {
    return this.style.kind === 'trace' && this.style.format === 'latex';
  }

  /** The text to print for the next answer. */
  next(answer: string): string {
    const { isFirst } = this;
    this.isFirst = false;
    if (this.isLatex) {
      const open = answer.slice(0, -END.length);
      return isFirst ? open : `\\clearpage\n${open.slice(open.indexOf(BEGIN) + BEGIN.length)}`;
    }
    const hasParagraphs = this.style.kind === 'explain' || this.style.kind === 'trace';
    return hasParagraphs && !isFirst ? `\n${answer}` : answer;
  }

  end(): string {
    return this.isLatex && !this.isFirst ? END : '';
  }
}
