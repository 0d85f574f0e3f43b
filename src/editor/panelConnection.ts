import * as vscode from 'vscode';
import { evaluate, type Shown } from '../compute/panelEvaluation';
import type { Quantity } from '../format/number/quantity';
import { rowsOf } from '../format/worked/root/rows';
import type { FieldUpdate, PartRequest, ToHost, ToPanel } from '../webview/messages';
import { Latest, newestOnly } from './cancellation';
import { copyText } from './clipboard';
import { deliverExport } from './exportDocument';
import type { Services } from './services';
import { isWorthReading, selectedSource } from './source';

type Message<Type> = Extract<ToHost, { type: Type }>;
type Asked<Part> = Message<'ask'> & Extract<PartRequest, { part: Part }>;

/** The host's half of the conversation with one open panel. */
export class PanelConnection implements vscode.Disposable {
  private readonly evaluation = new Latest();
  private readonly survey = new Latest();
  private readonly cursorReading = new Latest();
  private readonly subscriptions: vscode.Disposable;
  /** Kept until the page confirms it, since a page that is still loading misses messages. */
  private unconfirmed: FieldUpdate | undefined;
  private shown: (Shown & { readonly id: number }) | undefined;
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
      case 'copy':
        return this.copy(message);
      case 'copyPart':
        return this.copyPart(message);
      case 'export':
        return this.export(message);
    }
  }

  private async evaluate({ id, fields }: Message<'evaluate'>): Promise<void> {
    this.survey.cancel();
    const signal = this.evaluation.restart();
    const stages = evaluate(fields, (name, input) => this.services.runner.run(name, input, { signal }), this.shown);
    try {
      for await (const stage of stages) {
        signal.throwIfAborted();
        if (stage.type === 'view') this.shown = { id, presentation: stage.presentation };
        if (stage.type === 'factors') this.shown &&= { ...this.shown, factors: stage.factors };
        this.post(stage.type === 'view' ? { type: 'view', id, view: stage.presentation.view } : { ...stage, id });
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
  private shownAs(id: number): PanelConnection['shown'] {
    return this.shown?.id === id ? this.shown : undefined;
  }

  private readonly workRow = newestOnly(async ({ id, shown, method, row: index }: Asked<'board'>) => {
    const { answer, working } = this.shownAs(shown)?.presentation ?? {};
    const trace = working?.traces.find((each) => each.method === method);
    const row = trace && rowsOf(trace)[index];
    if (!answer || !row) return;
    const request = { question: { y: answer.y, m: answer.m, method }, row };
    const { view, quantities } = await this.services.runner.run('workRow', request, { priority: 'hover' });
    this.board = { id, quantities };
    this.post({ type: 'reply', id, view });
  });

  private async surveyStarts({ id, shown }: Message<'ask'>): Promise<void> {
    const answer = this.shownAs(shown)?.presentation.answer;
    if (!answer) return;
    // It is on the screen, so it goes before the factors.
    const options = { signal: this.survey.restart(), priority: 'high' } as const;
    const starts = await this.services.runner.run('surveyStarts', { y: answer.y, m: answer.m }, options);
    this.post({ type: 'reply', id, view: starts });
  }

  private async copy({ shown, key }: Message<'copy'>): Promise<void> {
    const sheet = this.board?.id === shown ? this.board : this.shownAs(shown)?.presentation;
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
    const { answer, working } = this.shownAs(shown)?.presentation ?? {};
    if (!answer || !working) return;
    // Read first: the panel may close during the work, and then its getters throw.
    const column = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
    const content = await this.services.runWithProgress('exportShown', { answer, working, format, method });
    await deliverExport(content, format, column);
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
