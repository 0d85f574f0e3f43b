import * as vscode from 'vscode';
import type { Presentation } from '../compute/jobs';
import type { ExportFormat } from '../format/export';
import type { FactorsView } from '../format/view';
import type { Field, Fields, FieldUpdate, ToHost, ToPanel } from '../webview/messages';
import { Latest } from './cancellation';
import { copyText } from './clipboard';
import { deliverExport } from './exportDocument';
import type { Services } from './services';
import { isWorthReading, selectedSource } from './source';

/** If the traces take longer than this, the answer is shown without waiting for them. */
const ANSWER_FIRST_MS = 150;

/** The host's half of the conversation with one open panel. */
export class PanelConnection implements vscode.Disposable {
  private readonly evaluation = new Latest();
  private readonly cursorReading = new Latest();
  private readonly subscriptions: vscode.Disposable;
  /** Kept until the page confirms it, since a page that is still loading misses messages. */
  private unconfirmed: FieldUpdate | undefined;
  private shown: { readonly id: number; readonly presentation: Presentation } | undefined;
  /** Kept, since a change of m or of the start does not change it. */
  private examined: { readonly y: bigint; readonly factors: FactorsView } | undefined;
  private isFollowing = false;
  private isDisposed = false;

  constructor(
    private readonly services: Services,
    private readonly panel: vscode.WebviewPanel,
  ) {
    // The worker starts while the page loads.
    services.runner.prepare();
    this.subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: ToHost) => services.reportingErrors(() => this.receive(message))),
      // A hidden page is thrown away, and asks again when it is back.
      panel.onDidChangeViewState(() => {
        if (!panel.visible) this.evaluation.cancel();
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
    this.evaluation.cancel();
    this.cursorReading.cancel();
    this.subscriptions.dispose();
  }

  private post(message: ToPanel): void {
    // Work can end after the panel has closed, and then its getters throw.
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private async receive(message: ToHost): Promise<void> {
    switch (message.type) {
      case 'ready':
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
        return this.evaluate(message.id, message.fields);
      case 'cancel':
        this.evaluation.cancel();
        return;
      case 'copy':
        return this.copy(message.id, message.key);
      case 'copyPart':
        return this.copyPart(message);
      case 'export':
        return this.export(message.format);
    }
  }

  private async evaluate(id: number, fields: Fields): Promise<void> {
    const { runner } = this.services;
    const options = { signal: this.evaluation.restart() };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (presentation: Presentation): void => {
      clearTimeout(timer);
      if (options.signal.aborted) return;
      this.shown = { id, presentation };
      this.post({ type: 'view', id, view: presentation.view });
    };
    const report = (field: Field, error: unknown): void => {
      const message = this.services.explain(error);
      if (message) this.post({ type: 'problem', id, problem: { field, message } });
    };
    let field: Field = 'y';
    try {
      const { value: y, degree } = await runner.run(
        fields.m.trim() ? 'readTyped' : 'readTypedQuestion',
        fields.y,
        options,
      );
      field = degree === undefined ? 'm' : 'y';
      const m = degree ?? (await runner.run('readTypedDegree', fields.m, options));
      const answerOnly = await runner.run('presentAnswer', { y, m }, options);
      field = 'y';
      timer = setTimeout(show, ANSWER_FIRST_MS, answerOnly);
      const hasStart = fields.start.trim() !== '';
      try {
        const start = hasStart ? (await runner.run('readTyped', fields.start, options)).value : undefined;
        show(await runner.run('presentWorking', { answer: answerOnly.answer, start }, options));
      } catch (error) {
        if (this.shown?.id !== id) show(answerOnly);
        if (!hasStart) throw error;
        report('start', error);
      }
      if (this.examined?.y !== y) this.examined = { y, factors: await runner.run('describeFactors', y, options) };
      this.post({ type: 'factors', id, factors: this.examined.factors });
    } catch (error) {
      report(field, error);
    } finally {
      clearTimeout(timer);
    }
  }

  private async copy(id: number, key: number): Promise<void> {
    const n = this.shown?.id === id ? this.shown.presentation.numbers[key] : undefined;
    if (n !== undefined) await copyText(await this.services.runWithProgress('print', n));
  }

  private async copyPart({ id, part, index }: Extract<ToHost, { type: 'copyPart' }>): Promise<void> {
    if (this.shown?.id !== id) return;
    const { y, m } = this.shown.presentation.answer;
    if (part === 'factors') return copyText(this.examined?.factors.inFull ?? '');
    await copyText(await this.services.runWithProgress('resultInFull', { y, m, part, index }));
  }

  private async export(format: ExportFormat): Promise<void> {
    const { answer, traced } = this.shown?.presentation ?? {};
    if (!answer || !traced) return;
    // Read first: the panel may close during the work, and then its getters throw.
    const column = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
    const content = await this.services.runWithProgress('exportTrace', { answer, ...traced, format });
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
