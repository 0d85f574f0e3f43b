import * as vscode from 'vscode';
import type { TestPresentation } from '../compute/jobs/panel';
import { evaluate, evaluateTest, type RunJob, type Shown } from '../compute/panelEvaluation';
import type { Quantity } from '../format/number/quantity';
import type { Sheet } from '../format/panel/numberTable';
import type { CostView } from '../format/panel/view';
import { testRows, type TestRow } from '../format/worked/power/rows';
import { rowsOf } from '../format/worked/root/rows';
import type { FieldUpdate, PartRequest, Parts, ToHost, ToPanel } from '../webview/messages';
import { Latest, newestOnly } from './cancellation';
import { copyText } from './clipboard';
import { deliverExport } from './exportDocument';
import type { Services } from './services';
import { isWorthReading, selectedSource } from './source';

type Message<Type> = Extract<ToHost, { type: Type }>;
type Asked<Part> = Message<'ask'> & Extract<PartRequest, { part: Part }>;

/** What the page shows: a root's `presentation`, or the perfect-power test. */
interface OnPage extends Shown {
  readonly id: number;
  readonly test?: TestPresentation;
  readonly cost?: CostView;
}

/** The host's half of the conversation with one open panel. */
export class PanelConnection implements vscode.Disposable {
  private readonly evaluation = new Latest();
  private readonly survey = new Latest();
  private readonly cursorReading = new Latest();
  private readonly subscriptions: vscode.Disposable;
  /** Kept until the page confirms it, since a page that is still loading misses messages. */
  private unconfirmed: FieldUpdate | undefined;
  private shown: OnPage | undefined;
  private board: { readonly id: number; readonly quantities: readonly Quantity[] } | undefined;
  private isFollowing = false;
  private isDisposed = false;

  constructor(
    private readonly services: Services,
    private readonly panel: vscode.WebviewPanel,
  ) {
    // The workers start while the page loads.
    services.runner.prepare();
    this.subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: ToHost) => services.reportingErrors(() => this.receive(message))),
      // A hidden page is thrown away, and asks again when it is back.
      panel.onDidChangeViewState(() => {
        if (!panel.visible) this.stopWork();
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      // The Delete key changes a number and leaves the cursor where it is.
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const editor = vscode.window.activeTextEditor;
        if (editor?.document === document && contentChanges.length > 0) void this.follow(editor);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
    );
  }

  setQuestion(question: FieldUpdate): void {
    this.cursorReading.cancel();
    this.unconfirmed = question;
    this.post({ type: 'question', question });
  }

  dispose(): void {
    this.isDisposed = true;
    this.stopWork();
    this.cursorReading.cancel();
    this.subscriptions.dispose();
  }

  private stopWork(): void {
    this.evaluation.cancel();
    this.survey.cancel();
  }

  private post(message: ToPanel): void {
    // Work can end after the panel has closed, and then its getters throw.
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private async receive(message: ToHost): Promise<void> {
    switch (message.type) {
      case 'ready':
        // A new page shows nothing, and its ids start again.
        this.shown = this.board = undefined;
        if (this.unconfirmed) this.setQuestion(this.unconfirmed);
        return;
      case 'questionReceived':
        this.unconfirmed = undefined;
        return;
      case 'follow':
        this.isFollowing = message.isOn;
        if (!message.isOn) this.cursorReading.cancel();
        return;
      case 'evaluate':
        return this.evaluate(message);
      case 'cancel':
        // The survey goes on to the end of its budget, or its plot would wait for ever.
        this.evaluation.cancel();
        return;
      case 'ask':
        return message.request.part === 'board'
          ? this.workRow({ ...message, ...message.request })
          : this.surveyStarts(message);
      case 'openRoot':
        return this.openRoot(message);
      case 'copy':
        return this.copy(message);
      case 'copyPart':
        return this.copyPart(message);
      case 'export':
        return this.export(message);
    }
  }

  private async evaluate({ id, fields, isTest }: Message<'evaluate'>): Promise<void> {
    this.survey.cancel();
    const signal = this.evaluation.restart();
    const run: RunJob = (name, input) => this.services.runner.run(name, input, { signal });
    try {
      for await (const stage of isTest ? evaluateTest(fields, run) : evaluate(fields, run, this.shown)) {
        signal.throwIfAborted();
        if (stage.type === 'view') this.shown = { id, presentation: stage.presentation };
        if (stage.type === 'test') this.shown = { id, test: stage.presentation };
        if (stage.type === 'factors') this.shown &&= { ...this.shown, factors: stage.factors };
        if (stage.type === 'cost') this.shown &&= { ...this.shown, cost: stage.cost };
        this.post('presentation' in stage ? { type: stage.type, id, view: stage.presentation.view } : { ...stage, id });
      }
    } catch (error) {
      const message = this.services.explain(error);
      if (message) this.post({ type: 'problem', id, problem: { message } });
    }
    if (signal.aborted) return;
    // The page drops an earlier input's view at the end.
    this.shown = this.shownAs(id);
    this.post({ type: 'end', id });
  }

  /** Undefined if a newer view has replaced the one with this id. */
  private shownAs(id: number): OnPage | undefined {
    return this.shown?.id === id ? this.shown : undefined;
  }

  private readonly workRow = newestOnly(async (request: Asked<'board'>) => {
    const sheet = await this.boardFor(request);
    if (!sheet) return;
    this.board = { id: request.id, quantities: sheet.quantities };
    this.post({ type: 'reply', id: request.id, view: sheet.view });
  });

  private boardFor({ shown, method, row: index }: Asked<'board'>): Promise<Sheet<Parts['board']>> | undefined {
    const { runner } = this.services;
    const testRow = this.testRow(shown, index);
    if (testRow) return runner.run('workTestRow', testRow, { priority: 'hover' });
    const { answer, working } = this.shownAs(shown)?.presentation ?? {};
    const trace = working?.traces.find((each) => each.method === method);
    const row = trace && rowsOf(trace)[index];
    if (!answer || !row) return undefined;
    return runner.run('workRow', { y: answer.y, m: answer.m, method: trace.method, row }, { priority: 'hover' });
  }

  private testRow(shown: number, index: number): TestRow | undefined {
    const test = this.shownAs(shown)?.test?.test;
    return test && testRows(test)[index];
  }

  private async openRoot({ shown, row: index }: Message<'openRoot'>): Promise<void> {
    const row = this.testRow(shown, index);
    if (!row) return;
    const y = await this.services.runWithProgress('print', row.radicand);
    if (this.shownAs(shown)) this.setQuestion({ y, m: String(row.exponent), isFromTest: true });
  }

  private async surveyStarts({ id, shown }: Message<'ask'>): Promise<void> {
    const answer = this.shownAs(shown)?.presentation?.answer;
    if (!answer) return;
    // It is on the screen, so it goes before the factors.
    const options = { signal: this.survey.restart(), priority: 'high' } as const;
    const starts = await this.services.runner.run('surveyStarts', { y: answer.y, m: answer.m }, options);
    this.post({ type: 'reply', id, view: starts });
  }

  private async copy({ shown, key }: Message<'copy'>): Promise<void> {
    const { presentation, test } = this.shownAs(shown) ?? {};
    const sheet = this.board?.id === shown ? this.board : (presentation ?? test);
    const quantity = sheet?.quantities[key];
    if (quantity !== undefined) await copyText(await this.services.runWithProgress('print', quantity));
  }

  private async copyPart({ shown, part, index }: Message<'copyPart'>): Promise<void> {
    const { presentation, factors } = this.shownAs(shown) ?? {};
    if (!presentation) return;
    if (part === 'factors') return copyText(factors?.inFull ?? '');
    const { y, m } = presentation.answer;
    await copyText(await this.services.runWithProgress('resultInFull', { y, m, part, index }));
  }

  private async export({ shown, format, method }: Message<'export'>): Promise<void> {
    const { presentation, test, cost } = this.shownAs(shown) ?? {};
    const { answer, working } = presentation ?? {};
    // Read first: the panel may close during the work, and then its getters throw.
    const column = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
    const run = this.services.runWithProgress;
    const content = test
      ? await run('exportTest', { test: test.test, cost, format })
      : answer && working && (await run('exportShown', { answer, working, format, method }));
    if (content) await deliverExport(content, format, column);
  }

  private async follow(editor: vscode.TextEditor | undefined): Promise<void> {
    if (!this.isFollowing || !editor || editor !== vscode.window.activeTextEditor) return;
    const { runner } = this.services;
    const options = { signal: this.cursorReading.restart(), priority: 'hover' } as const;
    if (editor.selection.isEmpty && !isWorthReading(editor.document, editor.selection.active)) return;
    await this.services.quietly(async () => {
      const job = editor.selection.isEmpty ? 'readForHover' : 'readForCommand';
      const reading = await runner.run(job, { place: (await selectedSource(editor)).place }, options);
      if (reading && 'value' in reading) this.setQuestion({ y: await runner.run('print', reading.value, options) });
    });
  }
}
