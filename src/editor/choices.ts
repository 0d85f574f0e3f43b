// The list of readings, for text that can be read in more than one way, or in no sure one.

import * as vscode from 'vscode';
import type { ChoiceDescription } from '../compute/jobs/command';
import { escapeIcons } from '../format/escape';
import type { Services } from './services';
import type { Source } from './source';

interface Row extends vscode.QuickPickItem {
  readonly choice?: ChoiceDescription;
}

/** Undefined where the user would sooner type the number. Throws a cancellation on Escape. */
export async function pickReading(
  title: string,
  choices: readonly ChoiceDescription[],
  current: bigint | undefined,
): Promise<ChoiceDescription | undefined> {
  const rows: Row[] = [
    ...choices.map((choice) => ({
      label: escapeIcons(choice.label),
      description: choice.value === current ? 'current' : '',
      detail: escapeIcons(choice.line),
      choice,
    })),
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    { label: '$(edit) Type a number', alwaysShow: true },
  ];
  const picked = await vscode.window.showQuickPick(rows, {
    title: `${title}: the number y`,
    placeHolder: 'Choose how to read this text',
    matchOnDetail: true,
    ignoreFocusOut: true,
  });
  if (!picked) throw new vscode.CancellationError();
  return picked.choice;
}

/** A few words on the other readings of a number from a document, if it has any. */
export async function otherReadings(
  services: Services,
  found: { readonly source: Source; readonly value: bigint } | undefined,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!found) return undefined;
  const { place } = found.source;
  const choices = await services.quietly(() => services.runner.run('describeChoices', { place }, { signal }));
  const [first, ...rest] = choices?.filter(({ value }) => value !== found.value) ?? [];
  return first && first.label + (rest.length > 0 ? ` (and ${rest.length} more)` : '');
}
