// What the editor and the parser's worker say to each other. This is the only file here that the extension host loads.

export const GRAMMARS = {
  python: 'python',
  ruby: 'ruby',
  javascript: 'javascript',
  javascriptreact: 'javascript',
  typescript: 'typescript',
  typescriptreact: 'tsx',
} as const;

export type LanguageId = keyof typeof GRAMMARS;

/** A document of this length takes a second or two to parse. */
export const MAX_SOURCE_LENGTH = 1_000_000;

export interface RewriteRequest {
  readonly languageId: LanguageId;
  readonly path: string;
  readonly source: string;
  /** Where the literal lies, without a sign. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** Whether the project has TypeScript check its JavaScript files. */
  readonly checkJs: boolean;
  /** WebAssembly. A browser's worker cannot read the extension's files itself. */
  readonly runtime: Uint8Array;
  readonly grammar: Uint8Array;
}

export interface Rewrite {
  /** Replaces the literal. */
  readonly text: string;
  readonly title: string;
}

/** There are no rewrites and no reason where there is no literal, or it has no short form. */
export type Offer =
  { readonly rewrites: readonly Rewrite[] } | { readonly reason: string; readonly isLoadFailure?: true };

export const ACTION_NAME = 'Rewrite as power';

export function loadFailure(error: unknown): Offer {
  const cause = error instanceof Error ? error.message : String(error);
  return { reason: `The parser could not be loaded: ${cause}`, isLoadFailure: true };
}

/** The word at a column, if it starts with a digit. Only the syntax tree can tell whether it is a literal. */
export function numeralAt(line: string, column: number): { start: number; end: number } | undefined {
  const wordAround = /(?<=(\w*))\w*/y;
  wordAround.lastIndex = column;
  const [after = '', before = ''] = wordAround.exec(line) ?? [];
  const start = column - before.length;
  if (/\d/.test(line.charAt(start))) return { start, end: column + after.length };
  return /^-\d/.test(line.slice(column, column + 2)) ? numeralAt(line, column + 1) : undefined;
}
