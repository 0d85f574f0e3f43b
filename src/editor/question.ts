// Gathers y and m for a command: from its argument, then from the editor, and last from the user.

import * as vscode from 'vscode';
import { suggestedDegree, type NumberDescription, type RootDescription } from '../compute/descriptions';
import { Refusal } from '../compute/outcome';
import type { Runner } from '../compute/runner';
import { ask } from './prompt';
import type { Services } from './services';
import { readSettings } from './settings';
import { literalAtBookmark, sourceIn, type Bookmark, type Source } from './source';

const NUMBER_PROMPT = 'The number y, such as 1,000,000 or 0xFF or 2^255 - 19';
const DEGREE_PROMPT = 'The degree m';

/** A keybinding can pass anything, and the context menu passes the file's address, which has none of these. */
export type CommandArgument = { readonly y?: unknown; readonly m?: unknown; readonly at?: Bookmark } | null | undefined;

export interface Gathered {
  readonly number: NumberDescription;
  readonly root: RootDescription;
  /** Where the number came from, if from a document. */
  readonly source: Source | undefined;
}

export async function gatherQuestion(services: Services, title: string, argument: CommandArgument): Promise<Gathered> {
  const editor = vscode.window.activeTextEditor;
  const [givenY, givenM] = [argumentText(argument?.y, 'y'), argumentText(argument?.m, 'm')];
  const found = argument?.at
    ? literalAtBookmark(argument.at)
    : givenY === undefined && editor
      ? sourceIn(editor)
      : undefined;

  /** Tries what was given. If that is missing or wrong, asks with it in the box, where the fault is named. */
  const obtain = async <T extends { line: string }>(
    given: string | undefined,
    [prompt, suggestion]: [string, string],
    evaluate: (text: string, run: Runner['run']) => Promise<T>,
  ): Promise<T> => {
    try {
      if (given !== undefined) return await evaluate(given, services.runWithProgress);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return ask(services, {
      title,
      prompt,
      value: given ?? suggestion,
      evaluate: (text, signal) => evaluate(text, (name, input) => services.runner.run(name, input, { signal })),
    });
  };

  const { source, ...number } = await obtain(givenY ?? found?.text, [NUMBER_PROMPT, ''], async (text, run) => {
    const source = text === found?.text ? found : undefined;
    const y = await (source?.literal ? run('readLiteral', source.literal) : run('readTyped', text));
    return { ...(await run('describeNumber', y)), source };
  });
  const { facts } = number;
  const degree = suggestedDegree(facts, readSettings(source?.document).degrees);
  const root = await obtain(givenM, [DEGREE_PROMPT, String(degree)], async (text, run) =>
    run('describeRoot', { y: facts.y, m: await run('readTyped', text) }),
  );
  return { number, root, source };
}

function argumentText(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null || typeof value === 'string') return value ?? undefined;
  if (typeof value === 'bigint' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    return String(value);
  }
  throw new Refusal(`The argument ${name} must be a string, or a number below 2^53, which JSON keeps exact.`);
}
