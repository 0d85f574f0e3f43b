import * as vscode from 'vscode';
import type { HoverRequest } from '../compute/descriptions';
import { Refusal } from '../compute/outcome';
import { escapeMarkdown } from '../format/lines';
import { controllerFor } from './cancellation';
import { copyText } from './clipboard';
import { COMPUTE, SHOW_TRACE } from './commands';
import type { Services } from './services';
import { readSettings, type Settings } from './settings';
import { bookmarkOf, literalAt, literalAtBookmark, type Bookmark, type LiteralSource } from './source';

const COPY = 'integerRoot.copyHover';
const PATIENCE_MS = 4000;

export function registerHover(services: Services): vscode.Disposable {
  return vscode.Disposable.from(
    // A selector with a scheme would outrank the language's own hover.
    vscode.languages.registerHoverProvider('*', {
      provideHover: (document, position, token) => services.quietly(() => hover(services, document, position, token)),
    }),
    vscode.commands.registerCommand(COPY, (at: Bookmark) => services.reportingErrors(() => copy(services, at))),
  );
}

async function hover(
  { runner }: Services,
  document: vscode.TextDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | undefined> {
  const settings = readSettings(document);
  if (settings.hoverMode === 'off') return undefined;
  const source = literalAt(document, position);
  if (!source) return undefined;

  const at = bookmarkOf(source);
  const controller = controllerFor(token);
  const timer = setTimeout(() => controller.abort(new Refusal('This number takes too long for a hover.')), PATIENCE_MS);
  try {
    const options = { signal: controller.signal, urgent: true };
    const description = await runner.run('describeLiteral', requestFor(source, settings, false), options);
    if (!description) return undefined;
    const links = [
      link('Show trace', SHOW_TRACE, { at, m: description.traceDegree }),
      link('Other degree…', COMPUTE, { at }),
      link('Copy', COPY, at),
    ];
    return markdownHover(source, description.lines, links);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return markdownHover(source, [error.message], [link('Run “Integer root”', COMPUTE, { at })]);
  } finally {
    clearTimeout(timer);
  }
}

function requestFor(
  { literal }: LiteralSource,
  { degrees, minimum, hoverMode }: Settings,
  inFull: boolean,
): HoverRequest {
  return { literal, degrees, minimum, onlyPowers: hoverMode === 'powers', inFull };
}

function link(label: string, command: string, argument: object): string {
  // The editor decodes a link twice, and a file's address has escapes of its own. A parenthesis would end the link.
  const query = encodeURIComponent(JSON.stringify([argument]).replaceAll('%', '\\u0025'));
  return `[${label}](command:${command}?${query.replaceAll('(', '%28').replaceAll(')', '%29')})`;
}

function markdownHover({ range }: LiteralSource, lines: readonly string[], links: readonly string[]): vscode.Hover {
  const markdown = new vscode.MarkdownString(`${lines.map(escapeMarkdown).join('  \n')}\n\n${links.join(' · ')}`);
  markdown.isTrusted = { enabledCommands: [SHOW_TRACE, COMPUTE, COPY] };
  return new vscode.Hover(markdown, range);
}

async function copy(services: Services, at: Bookmark): Promise<void> {
  const source = literalAtBookmark(at);
  const description = await services.runWithProgress(
    'describeLiteral',
    requestFor(source, readSettings(source.document), true),
  );
  if (description) await copyText(description.lines.join('\n'));
}
