import * as vscode from 'vscode';
import type { HoverDescription, HoverRequest } from '../compute/jobs/hover';
import { Refusal } from '../compute/threads/outcome';
import { escapeMarkdown } from '../format/escape';
import { controllerFor } from './cancellation';
import { copyText } from './clipboard';
import { COMPUTE, COPY_HOVER, SHOW_TRACE } from './ids';
import type { Services } from './services';
import { readSettings } from './settings';
import { bookmarkOf, isWorthReading, rangeOf, sourceAt, sourceAtBookmark, type Bookmark, type Source } from './source';

const PATIENCE_MS = 4000;

type CopyArgument = Bookmark & { readonly part?: 'form' };

export function registerHover(services: Services): vscode.Disposable {
  return vscode.Disposable.from(
    // A selector with a scheme would outrank the language's own hover.
    vscode.languages.registerHoverProvider('*', {
      provideHover: (document, position, token) => services.quietly(() => hover(services, document, position, token)),
    }),
    vscode.commands.registerCommand(COPY_HOVER, (at: CopyArgument) =>
      services.reportingErrors(() => copy(services, at)),
    ),
  );
}

async function hover(
  { runner }: Services,
  document: vscode.TextDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | undefined> {
  const settings = readSettings(document);
  if (settings.hoverMode === 'off' || !isWorthReading(document, position)) return undefined;
  const at = bookmarkOf(document, position);
  const controller = controllerFor(token);
  const timer = setTimeout(() => controller.abort(new Refusal('This number takes too long for a hover.')), PATIENCE_MS);
  try {
    const options = { signal: controller.signal, priority: 'hover' } as const;
    const description = await runner.run(
      'describeHover',
      requestFor(await sourceAt(document, position, position, settings), false),
      options,
    );
    if (!description || document.version !== at.version) return undefined;
    const { lines, emphasis, form, traceDegree } = description;
    const links = [
      link('Show trace', SHOW_TRACE, { at, m: traceDegree }),
      link('Other degree…', COMPUTE, { at }),
      link('Copy', COPY_HOVER, at),
      ...(form ? [link('Copy form', COPY_HOVER, { ...at, part: 'form' })] : []),
    ];
    return new vscode.Hover(markdown(lines, links, emphasis), rangeOf(document, description));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new vscode.Hover(markdown([error.message], [link('Run “Integer root”', COMPUTE, { at })]));
  } finally {
    clearTimeout(timer);
  }
}

function requestFor({ place, settings }: Source, inFull: boolean): HoverRequest {
  const { degrees, minimum, hoverMode, details } = settings;
  return { place, degrees, minimum, onlyForms: hoverMode === 'powers', withDetails: details, inFull };
}

function link(label: string, command: string, argument: object): string {
  // The editor decodes a link twice, and a file's address has escapes of its own. A parenthesis would end the link.
  const query = encodeURIComponent(JSON.stringify([argument]).replaceAll('%', '\\u0025'));
  return `[${label}](command:${command}?${query.replaceAll('(', '%28').replaceAll(')', '%29')})`;
}

/** Markdown would fold them, and a number's text may have several in a row. */
const keepBlanks = (line: string): string => line.replace(/ (?= )/g, '\u00a0');

const escaped = (text: string): string => keepBlanks(escapeMarkdown(text));

function markdown(
  lines: readonly string[],
  links: readonly string[],
  emphasis?: HoverDescription['emphasis'],
): vscode.MarkdownString {
  const written = lines.map((line, index) => {
    if (index !== emphasis?.line) return escaped(line);
    const { start, end } = emphasis;
    return `${escaped(line.slice(0, start))}**${escaped(line.slice(start, end))}**${escaped(line.slice(end))}`;
  });
  const text = new vscode.MarkdownString(`${written.join('  \n')}\n\n${links.join(' | ')}`);
  text.isTrusted = { enabledCommands: [SHOW_TRACE, COMPUTE, COPY_HOVER] };
  return text;
}

async function copy(services: Services, at: CopyArgument): Promise<void> {
  const description = await services.runWithProgress('describeHover', requestFor(await sourceAtBookmark(at), true));
  if (!description) return;
  const { lines, form } = description;
  await copyText(at.part === 'form' && form ? form : lines.join('\n'));
}

/** A hover stays open after a click on its link, over whatever that opens. Older editors have no command for this. */
export async function hideHover(): Promise<void> {
  await Promise.allSettled([vscode.commands.executeCommand('editor.action.hideHover')]);
}
