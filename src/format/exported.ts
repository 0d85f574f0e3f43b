// What a printer of exports returns.

export interface Exported {
  readonly text: string;
  /** The two parts of a LaTeX text, so that several bodies can share one document. */
  readonly latex?: { readonly preamble: string; readonly body: string };
  /** Says where digits are left out, or may be lost by the program that reads them. */
  readonly warning?: string | undefined;
}

export const LATEX = { begin: '\\begin{document}\n', end: '\\end{document}\n' };

export function latexDocument(preamble: string, body: string): Exported {
  return { text: preamble + LATEX.begin + body + LATEX.end, latex: { preamble, body } };
}
