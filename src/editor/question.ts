// Gathers y and m for a command: from its argument, then from the editor, and last from the user.

import * as vscode from 'vscode';
import type { NumberDescription, RootDescription } from '../compute/jobs/command';
import type { Note } from '../compute/jobs/notes';
import { Refusal } from '../compute/threads/outcome';
import type { Runner } from '../compute/threads/runner';
import type { Choice } from '../syntax/reader/choices';
import type { TypedValue } from '../syntax/typed/value';
import { pickReading } from './choices';
import type { EditTarget } from './edit';
import { hideHover } from './hover';
import { ask, GoBack, type Previewed, type Prompt } from './prompt';
import type { Services } from './services';
import { readSettings } from './settings';
import { rangeOf, selectedSource, sourceAtBookmark, type Bookmark, type Source } from './source';

/** In characters. Longer text cannot be corrected in a one-line box, so its fault is only reported. */
const LONGEST_EDITABLE = 10_000;

/** A keybinding can pass anything, and the context menu passes the file's address, which has none of these. */
export type CommandArgument = { readonly y?: unknown; readonly m?: unknown; readonly at?: Bookmark } | null | undefined;

interface NumberInDocument extends Pick<Choice, 'caveat' | 'constants'>, TypedValue {
  readonly source: Source;
  /** Missing where a root could not be written in the same shape. */
  readonly origin: EditTarget | undefined;
  /** How it was read, if the user chose that. */
  readonly chosen?: string;
}

/** A number in a document, or the cause why it is none. While its text is unchanged, it is not read as typed input. */
type Found = { readonly text: string } & (NumberInDocument | { readonly cause: string });

export interface GatheredNumber extends NumberDescription {
  readonly text: string;
  /** What the text was read as. It has a degree where it is as a whole a root, and so gives m too. */
  readonly typed: TypedValue;
  readonly found: Extract<Found, NumberInDocument> | undefined;
}

export interface Gathered {
  readonly number: GatheredNumber;
  readonly root: RootDescription & { readonly text: string; readonly note: Note | undefined };
}

export type Change = 'changeNumber' | 'changeReading' | 'changeDegree';

/** The input boxes of one run of a command. */
export class Dialogue {
  private static newest: Dialogue | undefined;
  /** Whether the command came without m. Only then is a root such as √50 the whole question. */
  private lacksDegree = true;
  /** The y of the command's argument, which no person typed. */
  private scripted: string | undefined;

  constructor(
    private readonly services: Services,
    private readonly title: string,
  ) {}

  async gather(argument: CommandArgument): Promise<Gathered> {
    Dialogue.newest = this;
    if (argument?.at) await hideHover();
    const [givenY, givenM] = [argumentText(argument?.y, 'y'), argumentText(argument?.m, 'm')];
    this.lacksDegree = givenM === undefined;
    this.scripted = givenY;
    const found = givenY === undefined ? await this.findInDocument(argument?.at) : undefined;
    return this.withDegree(await this.obtain(givenY ?? found?.text, this.numberPrompt(found)), givenM);
  }

  /** Changes y and keeps m, if the new y has such a root, or changes m. Escape changes nothing. */
  async change(action: Change, gathered: Gathered): Promise<Gathered> {
    const { number, root } = gathered;
    try {
      if (action === 'changeDegree') return await this.askDegree(number, undefined, root.text);
      const changed = action === 'changeNumber' ? this.askAgain(number) : this.chooseAgain(number);
      return await this.withDegree(await changed, root.text);
    } catch (error) {
      // A box also closes when the command is run again, and then the old result must not cover the new box.
      if (error instanceof vscode.CancellationError && Dialogue.newest === this) return gathered;
      throw error;
    }
  }

  private withDegree(number: GatheredNumber, given: string | undefined, value?: string): Promise<Gathered> {
    return this.askDegree(number, number.typed.degree?.toString() ?? given, value);
  }

  private async askDegree(number: GatheredNumber, given: string | undefined, value?: string): Promise<Gathered> {
    try {
      return { number, root: await this.obtain(given, this.degreePrompt(number, value)) };
    } catch (error) {
      if (!(error instanceof GoBack)) throw error;
      const again = number.found?.chosen ? this.chooseAgain(number) : this.askAgain(number);
      return this.withDegree(await again, undefined, value);
    }
  }

  /** The box holds y alone. With the whole of 130^(1/3) in it, the old m would come back. */
  private async askAgain({ text, typed, found }: GatheredNumber): Promise<GatheredNumber> {
    const { value, degree, radicand } = typed;
    const y = degree === undefined ? text : (radicand ?? (await this.services.runWithProgress('print', value)));
    return ask(this.services, { ...this.numberPrompt(found), value: y.length > LONGEST_EDITABLE ? '' : y });
  }

  private async chooseAgain(number: GatheredNumber): Promise<GatheredNumber> {
    const found = number.found && (await this.choose(number.found.source, number.facts.y));
    return found ? this.obtain(found.text, this.numberPrompt(found)) : this.askAgain(number);
  }

  /** Undefined where there is nothing to choose, or the user would sooner type. */
  private async choose(source: Source, current?: bigint): Promise<Found | undefined> {
    const choices = await this.services.runWithProgress('describeChoices', { place: source.place });
    const choice = choices.length > 0 ? await pickReading(this.title, choices, current) : undefined;
    if (!choice) return undefined;
    const text = await this.services.runWithProgress('print', choice.value);
    return { ...choice, text, source, origin: originOf(source, choice), chosen: choice.label };
  }

  /** A hover's link means what the hover showed, even where a larger expression is past a limit. */
  private async findInDocument(at: Bookmark | undefined): Promise<Found | undefined> {
    const editor = vscode.window.activeTextEditor;
    const source = await (at ? sourceAtBookmark(at) : editor && selectedSource(editor));
    if (!source) return undefined;
    const place = { ...source.place, lacksDegree: this.lacksDegree };
    const outcome = await this.services.runWithProgress(at ? 'readForHover' : 'readForCommand', { place });
    const text = outcome ? oneLine(source.document.getText(rangeOf(source.document, outcome))) : '';
    if (outcome && 'value' in outcome) return { ...outcome, text, source, origin: originOf(source, outcome) };
    return (await this.choose(source)) ?? (outcome && { text, cause: outcome.cause });
  }

  private numberPrompt(inDocument: Found | undefined): Prompt<GatheredNumber> {
    const { lacksDegree, scripted } = this;
    return {
      title: `${this.title}: the number y`,
      prompt: `An integer or an expression, such as 0xFF or 2^255 - 19${lacksDegree ? '. To give m too, write 130^(1/3) or sqrt(50)' : ''}`,
      value: '',
      async evaluate(text, run) {
        const found = text === inDocument?.text ? inDocument : undefined;
        if (found && 'cause' in found) throw new Refusal(found.cause);
        const asQuestion = text === scripted ? 'readScripted' : 'readTypedQuestion';
        const typed = found ?? (await run(lacksDegree ? asQuestion : 'readTyped', text));
        const { value: y, degree, ingredients } = typed;
        const { degrees } = readSettings(found?.source.document);
        const number = await run('describeNumber', { y, ingredients, degrees, constants: found?.constants });
        const root = degree === undefined ? undefined : await run('describeRoot', { y, m: degree });
        const line = root ? `y = ${number.short} and m = ${root.degree}, so ${root.line}` : number.line;
        const note = await noteOn(typed, degree, run);
        return { ...number, line: withNote(line, note), text, typed, found };
      },
    };
  }

  private degreePrompt(
    { facts: { y }, typed, short, suggestedDegree }: GatheredNumber,
    value: string | undefined,
  ): Prompt<Gathered['root']> {
    return {
      title: `${this.title}: the degree m, for y = ${short}`,
      prompt: '2 for the square root, 3 for the cube root, and so on',
      value: value ?? String(suggestedDegree),
      canGoBack: true,
      async evaluate(text, run) {
        const m = await run('readTypedDegree', text);
        const [root, note] = [await run('describeRoot', { y, m }), await noteOn(typed, m, run)];
        return { ...root, line: withNote(root.line, note), text, note };
      },
    };
  }

  /** Tries the text that was given. If that is wrong, it goes into the input box, which names the fault. */
  private async obtain<T extends Previewed>(given: string | undefined, prompt: Prompt<T>): Promise<T> {
    if (given === undefined) return ask(this.services, prompt);
    try {
      return await prompt.evaluate(given, this.services.runWithProgress);
    } catch (error) {
      if (!(error instanceof Refusal) || given.length > LONGEST_EDITABLE) throw error;
      return ask(this.services, { ...prompt, value: oneLine(given) });
    }
  }
}

/** What was found in a document holds that document, which cannot be sent to a worker. */
function noteOn(
  { value, rootInY, rival }: TypedValue,
  m: bigint | undefined,
  run: Runner['run'],
): Promise<Note | undefined> {
  return run('noteOnY', { typed: { value, rootInY, rival }, m });
}

function withNote(line: string, note: Note | undefined): string {
  return note ? `${line}. Note: ${note.join(' ')}` : line;
}

function originOf(
  { document, version, place }: Source,
  { template, constants, ...span }: Pick<Choice, 'start' | 'end' | 'template' | 'constants'>,
): EditTarget | undefined {
  // A name is replaced only if the user selected it.
  if (constants && place.start === place.end) return undefined;
  return template && { document, version, range: rangeOf(document, span), template };
}

/** The box would drop a line break, and so join two numbers. A longer text never gets there. */
function oneLine(text: string): string {
  return text.length > LONGEST_EDITABLE ? text : text.trim().replace(/[\r\n]\s*/g, ' ');
}

function argumentText(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null || typeof value === 'string') return value ?? undefined;
  if (typeof value === 'bigint' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    return String(value);
  }
  throw new Refusal(`The argument ${name} must be a string, or a number below 2^53, which JSON keeps exact.`);
}
