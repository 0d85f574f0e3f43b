import { abs } from '../../core/bits';
import { checkedDegree } from '../../core/domain';
import type { Answer, Working } from '../facts';
import { hexText, sizeFacts } from '../number/binary';
import { quotedText } from '../number/bytesAsText';
import { BRIEF, LONG_EXPONENT, powerText, READABLE, type Notation } from '../number/notation';
import { lastDigits } from '../number/quantity';
import { LINE_WIDTH } from '../number/width';
import { plainForm } from '../phrase/forms';
import { belowNextPower, realRootText } from '../phrase/realRoot';
import { remainderText, rootSymbol } from '../phrase/root';
import { verdictOf, verdictText } from '../phrase/verdict';
import { limitNotice, withEveryWay } from '../phrase/ways';
import { isShort } from '../worked/formula';
import { radicandName } from '../worked/root/terms';
import { methodView } from './methodView';
import { NumberTable, type Sheet } from './numberTable';
import type { AnswerView, Numeral, TraceView, WorkingView } from './view';

const LONGEST_TEXT = 400;

export function traceView(answer: Answer, working?: Working): Sheet<TraceView> {
  const table = new NumberTable();
  const view = { answer: answerView(answer, table), working: working && workingView(answer, working, table) };
  return { view, quantities: table.quantities };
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
    exactness: remainder === 0n ? 'exact' : inexactness(answer),
    distance: remainder === 0n ? undefined : belowNextPower(answer, READABLE),
    remainder: remainder === undefined ? remainderText(y, answer, READABLE) : numeral(remainder),
    lower: bound(root, remainder === undefined ? undefined : y - remainder),
    upper: bound(root + 1n, nextPower),
    forms: withEveryWay(answer.power, answer.forms).map((form) => plainForm(form, READABLE)),
    moreWays: limitNotice(answer.power),
    verdict: verdictText(verdictOf(answer), BRIEF),
    size: sizeFacts(y, READABLE).join(', '),
    rootAsHex: hexText(root, READABLE.minus, 40),
    rootAsText: quotedText(root, LONGEST_TEXT),
    text: quotedText(y, LONGEST_TEXT),
  };
}

/** The root stands just before it, so the last digits of a long number are enough. */
const AFTER_ROOT: Notation = {
  ...BRIEF,
  number: (n) => (isShort(n) ? BRIEF.number(n) : `${n < 0n ? '−' : ''}…${lastDigits(n, 3, n < 0n)}`),
};

function inexactness(answer: Answer): string {
  const { root, remainder } = answer;
  return (isShort(root) && isShort(remainder) ? `remainder ${remainder}, ` : '') + realRootText(answer, AFTER_ROOT);
}

function workingView(answer: Answer, { traces }: Working, table: NumberTable): WorkingView {
  const { y, m } = answer;
  return {
    radicand: radicandName(y),
    degree: checkedDegree(abs(y), m),
    methods: y === 0n ? [] : traces.map((trace) => methodView(answer, trace, table)),
  };
}
