// Gathers y and m for a command: from its argument, then from the editor, and last from the user.

import * as vscode from 'vscode';
import { suggestedDegree, type NumberDescription, type RootDescription } from '../compute/descriptions';
import { Refusal } from '../compute/outcome';
import { ask, type Previewed, type Prompt } from './prompt';
import type { Services } from './services';
import { readSettings } from './settings';
import { literalAtBookmark, sourceIn, type Bookmark, type Source } from './source';

/** In characters. Longer text cannot be corrected in a one-line box, so its fault is only reported. */
const LONGEST_EDITABLE = 10_000;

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
  let found: Source | undefined = argument?.at && literalAtBookmark(argument.at);
  if (givenY === undefined && editor) found ??= sourceIn(editor);

  const { source, ...number } = await obtain(services, givenY ?? found?.text, {
    title: `${title}: the number y`,
    prompt: 'An integer or an expression, such as 1,000,000 or 0xFF or 2^255 - 19',
    value: '',
    async evaluate(text, run) {
      const source = text === found?.text ? found : undefined;
      const y = await (source?.literal ? run('readLiteral', source.literal) : run('readTyped', text));
      return { ...(await run('describeNumber', y)), source };
    },
  });
  const root = await obtain(services, givenM, {
    title: `${title}: the degree m, for y = ${number.short}`,
    prompt: '2 for the square root, 3 for the cube root, and so on',
    value: String(suggestedDegree(number.facts, readSettings(source?.document).degrees)),
    evaluate: async (text, run) => run('describeRoot', { y: number.facts.y, m: await run('readTyped', text) }),
  });
  return { number, root, source };
}

/** Tries the text that was given. If that is wrong, it goes into the input box, which names the fault. */
async function obtain<T extends Previewed>(
  services: Services,
  given: string | undefined,
  prompt: Prompt<T>,
): Promise<T> {
  if (given === undefined) return ask(services, prompt);
  try {
    return await prompt.evaluate(given, services.runWithProgress);
  } catch (error) {
    if (!(error instanceof Refusal) || given.length > LONGEST_EDITABLE) throw error;
    // The box would drop a line break, and so join two numbers.
    return ask(services, { ...prompt, value: given.replace(/[\r\n]+/g, ' ') });
  }
}

function argumentText(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null || typeof value === 'string') return value ?? undefined;
  if (typeof value === 'bigint' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    return String(value);
  }
  throw new Refusal(`The argument ${name} must be a string, or a number below 2^53, which JSON keeps exact.`);
}
