// The command's result: a row for each part of the answer, and for each thing to do with it.

import * as vscode from 'vscode';
import type { ResultRow } from '../compute/jobs/command';
import { escapeIcons } from '../format/escape';
import type { ResultPart } from '../format/facts';
import type { FactorsView } from '../format/panel/view';
import { cancel } from './cancellation';
import { otherReadings } from './choices';
import type { Change, Gathered } from './question';
import type { Services } from './services';

export type RowAction =
  | { readonly action: 'copy'; readonly part: ResultPart; readonly index?: number }
  | { readonly action: 'copyFactors'; readonly text: string }
  | { readonly action: 'write' | 'trace' | Change };

interface Row extends vscode.QuickPickItem {
  /** Missing from a row that only informs. */
  readonly choice?: RowAction | 'stopTesting' | undefined;
}

/** Undefined on Escape. */
export function chooseFromResult(
  services: Services,
  question: Gathered,
  canWrite: boolean,
): Promise<RowAction | undefined> {
  const pick = Object.assign(vscode.window.createQuickPick<Row>(), {
    title: 'Integer root',
    placeholder: 'Choose an action, or a value to copy with every digit',
    buttons: [vscode.QuickInputButtons.Back],
    // The result is often wanted in another window.
    ignoreFocusOut: true,
  });
  // The root waits for neither of these, and each takes a row that moves no other.
  const [test, search] = [new AbortController(), new AbortController()];
  const [values, actions, moreWays] = [valueRows(question), actionRows(question, canWrite), moreWayRows(question)];
  let primality = row(
    'loading~spin',
    'Testing for primality and looking for factors…',
    'stopTesting',
    'Choose this row to stop',
  );
  let isOpen = true;
  const show = (): void => {
    if (!isOpen) return;
    const { activeItems } = pick;
    const items = [...values, primality, ...actions, ...moreWays];
    pick.items = items;
    pick.busy = primality.choice === 'stopTesting';
    if (activeItems.length > 0) pick.activeItems = activeItems.map((item) => (items.includes(item) ? item : primality));
  };
  const examine = async (): Promise<Row> => {
    try {
      return factorsRow(await services.runner.run('describeFactors', question.number.facts.y, { signal: test.signal }));
    } catch (error) {
      return row('info', 'primality not tested', undefined, services.explain(error) ?? 'Stopped');
    }
  };
  void examine().then((found) => {
    primality = found;
    show();
  });
  // Those of a selected y^(1/m) would be readings of the root, and not of y.
  const found = question.number.typed.degree === undefined ? question.number.found : undefined;
  void otherReadings(services, found, search.signal).then((summary) => {
    if (!summary) return;
    actions.push(row('list-unordered', 'Other readings', { action: 'changeReading' }, summary));
    show();
  });

  return new Promise<RowAction | undefined>((resolve) => {
    pick.onDidAccept(() => {
      const choice = pick.selectedItems[0]?.choice;
      if (choice === 'stopTesting') cancel(test);
      else if (choice) resolve(choice);
    });
    pick.onDidTriggerButton(() => resolve({ action: 'changeDegree' }));
    pick.onDidHide(() => resolve(undefined));
    show();
    pick.show();
  }).finally(() => {
    isOpen = false;
    [test, search].forEach(cancel);
    pick.dispose();
  });
}

/** A caveat or a number's text may hold `$(…)`, which is no icon. */
function row(icon: string, label: string, choice?: Row['choice'], description = '', detail?: string): Row {
  const texts = { label: `$(${icon}) ${escapeIcons(label)}`, description: escapeIcons(description) };
  return { ...texts, ...(detail && { detail: escapeIcons(detail) }), choice };
}

const copyRow = (each: ResultRow): Row => row('copy', each.label, { action: 'copy', ...each }, each.remark);

function moreWayRows({ number: { moreWays } }: Gathered): Row[] {
  const separator = { label: 'More ways to write the power', kind: vscode.QuickPickItemKind.Separator };
  const rows = [...moreWays.rows.map(copyRow), ...(moreWays.notice ? [row('info', moreWays.notice)] : [])];
  return rows.length > 0 ? [separator, ...rows] : [];
}

function valueRows({ number, root }: Gathered): Row[] {
  const { assumed, found, remarks } = number;
  const rows = [...root.rows, ...number.rows].map(copyRow);
  const [likelyAnswer, whatWasTaken, advice] = root.note ?? [];
  // A note takes two lines, since a row cuts off what it cannot hold.
  if (likelyAnswer) rows.splice(1, 0, row('warning', likelyAnswer, undefined, whatWasTaken, advice));
  return [
    ...rows,
    ...(found?.chosen ? [row('info', `Read as: ${found.chosen}`)] : []),
    ...(assumed ? [row('info', assumed)] : []),
    ...(found?.caveat ? [row('warning', found.caveat)] : []),
    ...remarks.map((remark) => row('info', remark)),
  ];
}

function factorsRow({ note, product, inFull }: FactorsView): Row {
  return product && inFull
    ? row('copy', `y = ${product}`, { action: 'copyFactors', text: inFull }, note)
    : row('info', note);
}

function actionRows({ number, root }: Gathered, canWrite: boolean): Row[] {
  const write = number.found
    ? row('replace', 'Replace with root', { action: 'write' })
    : row('insert', 'Insert root', { action: 'write' });
  return [
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    ...(canWrite ? [write] : []),
    row('graph-line', 'Show trace', { action: 'trace' }),
    row('edit', 'Change y', { action: 'changeNumber' }, number.short),
    row('edit', 'Change m', { action: 'changeDegree' }, root.degree),
  ];
}
