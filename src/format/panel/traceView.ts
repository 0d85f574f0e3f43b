import { abs } from '../../core/bits';
import { checkedDegree } from '../../core/domain';
import type { Answer, Working } from '../facts';
import { hexText, sizeFacts } from '../number/binary';
import { quotedText } from '../number/bytesAsText';
import { LONG_EXPONENT, powerText, READABLE } from '../number/notation';
import type { Quantity } from '../number/quantity';
import { abridge, LINE_WIDTH } from '../number/width';
import { plainForm } from '../phrase/forms';
import { stopNotice } from '../phrase/method';
import { remainderText, rootSymbol } from '../phrase/root';
import { verdictOf, verdictText } from '../phrase/verdict';
import { isShort } from '../worked/formula';
import { boardOf, type Board } from '../worked/root/board';
import type { Row } from '../worked/root/rows';
import { radicandName, type MethodQuestion } from '../worked/root/terms';
import { methodView } from './methodView';
import { NumberTable, STEP_WIDTH } from './numberTable';
import type { AnswerView, Numeral, PageText, SearchView, TraceView, WorkingView } from './view';

const LONGEST_TEXT = 400;

/** A part of the page, and the numbers that its keys stand for. */
export interface Sheet<View> {
  readonly view: View;
  readonly quantities: readonly Quantity[];
}

export function traceView(answer: Answer, working?: Working): Sheet<TraceView> {
  const table = new NumberTable();
  const view = { answer: answerView(answer, table), working: working && workingView(answer, working, table) };
  return { view, quantities: table.quantities };
}

export function boardView({ question, row }: { question: MethodQuestion; row: Row }): Sheet<Board<PageText>> {
  const { text, quantities } = new NumberTable();
  const { title, lines, decision } = boardOf(question, row);
  return { view: { title: text(title), lines: lines.map(text), decision: text(decision) }, quantities };
}

function answerView(answer: Answer, table: NumberTable): AnswerView {
  const { y, m, root, remainder, nextPower } = answer;
  const numeral = (n: bigint): Numeral => table.numeral(n, LINE_WIDTH);
  const bound = (x: bigint, value: bigint | undefined): AnswerView['lower'] => ({
    formula: abs(x) < 10n ** 20n ? powerText(x, m, READABLE) : (x === root ? 'x' : '(x + 1)') + READABLE.exponent(m),
    value: value === undefined ? undefined : numeral(value),
  });
  return {
    symbol: rootSymbol(m),
    longDegree: m < LONG_EXPONENT ? undefined : READABLE.number(m),
    y: numeral(y),
    root: numeral(root),
    exactness:
      remainder === 0n ? 'exact' : isShort(root) && isShort(remainder) ? `remainder ${remainder}` : 'not exact',
    remainder: remainder === undefined ? remainderText(y, answer, READABLE) : numeral(remainder),
    lower: bound(root, remainder === undefined ? undefined : y - remainder),
    upper: bound(root + 1n, nextPower),
    forms: answer.forms.map((form) => plainForm(form, READABLE)),
    verdict: verdictText(verdictOf(answer), READABLE),
    size: sizeFacts(y, READABLE).join(' · '),
    rootAsHex: hexText(root, READABLE.minus, 40),
    rootAsText: quotedText(root, LONGEST_TEXT),
    text: quotedText(y, LONGEST_TEXT),
  };
}

function workingView(answer: Answer, { traces, search }: Working, table: NumberTable): WorkingView {
  const { y, m } = answer;
  return {
    radicand: radicandName(y),
    degree: checkedDegree(abs(y), m),
    methods: y === 0n ? [] : traces.map((trace) => methodView(answer, trace, table)),
    search: searchView(answer, search, table),
  };
}

function searchView(answer: Answer, search: Working['search'], table: NumberTable): SearchView {
  let radicand = radicandName(answer.y);
  const attempts = search.steps.map(({ exponent, root, isExact }) => {
    const attempt = { exponent, radicand, root: table.numeral(root), isExact };
    if (isExact) radicand = abridge(root, STEP_WIDTH).text;
    return attempt;
  });
  return { attempts, stopNotice: stopNotice(search), conclusion: `${verdictText(verdictOf(answer), READABLE)}.` };
}
