// A reading depends on the text alone: not on where a passage is cut, nor on what was asked before.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIALECTS } from '../../../src/syntax/dialects/index.ts';
import { findInteger, findIntegers } from '../../../src/syntax/index.ts';
import { readForHover } from '../../../src/syntax/reader/questions.ts';
import { forAll } from '../../support/random.mjs';
import { nearlySpent, readerOf } from '../../support/reader.mjs';
import { EXAMPLES } from './examples.mjs';
import { unmark } from './marked.mjs';

/** Further than the lexer's run-up, so that no excerpt starts with the document. */
const MARGIN = '\n'.repeat(100);
const offsetsIn = (text) => [...text.matchAll(/\d+|\b[NK]\b|-/g)].map(({ index }) => index);

/** Each offset is asked of a fresh reader, and of one that has answered the later ones. */
function assertAsUncut(text, language, lengths) {
  const offsets = offsetsIn(text).reverse();
  const expected = offsets.map(readerOf(text, language, Infinity));
  for (const length of lengths) {
    const used = readerOf(text, language, length);
    offsets.forEach((offset, index) => {
      const where = `${language}, length ${length}: ${text.slice(0, offset).trimStart()}‸${text.slice(offset)}`;
      assert.deepEqual(used(offset), expected[index], where);
      assert.deepEqual(used.afresh(offset), expected[index], where);
    });
  }
  return expected.filter(Boolean).length;
}

const WORDS = [
  ...'1 2 3 16 -4 2 3 N K x pow POW Math.pow char int f expt -> shl or DIV if for case let type return'.split(' '),
  ...'+ - * | | << ** ^ , , , , ; = : ( ( ( ) ) ) [ ] { } @ # . ! " // 1,000 const'.split(' '),
  ...['\n', '\n', '\n  ', '(char)', 'if (', 'pow(2,', ', 1, 2, 3, 4,', ') -', '(+ ', 'const N = 8;', '\nK = 5\n'],
];
const word = fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom('', ' ', ' '));
const program = fc.array(word, { minLength: 10, maxLength: 120, size: 'max' }).map((words) => words.flat().join(''));
const language = fc.oneof(
  fc.constantFrom(...DIALECTS.map(({ ids }) => ids.split(' ')[0])),
  fc.constantFrom('c', 'typescript', 'python', 'kotlin', 'rust', 'clojure'),
);

describe('a reading, wherever a passage is cut', () => {
  it('is that of the whole region, in every example', () => {
    for (const { marked, languages } of EXAMPLES.filter(({ marked }) => marked.length < 300)) {
      const { text } = unmark(marked.replaceAll('⏎', '\n'));
      for (const id of languages.slice(0, 2)) assertAsUncut(`${MARGIN}${text}\n${text}`, id, [1]);
    }
  });

  it('is that of the whole region, in random programs', () => {
    let readings = 0;
    forAll(600, program, language, (text, id) => {
      readings += assertAsUncut(MARGIN + text, id, [1, 40]);
    });
    assert.ok(readings > 2500);
  });

  const filler = (item) => `${item} `.repeat(Math.ceil(150 / item.length));
  for (const [id, text] of [
    ['c', `x = (T(*)(${filler('a,')}b)) 2 * 3;`],
    ['kotlin', `x = if (f(${filler('1,')}2)) -1 else 5`],
    ['python', `x = pow(2,${' '.repeat(200)}5,\n7,)`],
    ['python', `match p:\n  case (${filler('0,')}[1 | 2]): pass`],
    ['clojure', `(-> x (f [${filler('1')}]) (+ 1 2))`],
    ['scheme', `(+ ${filler('1 (* 2 3)')})`],
    ['matlab', `A = [${filler('1 -2 3*4')}]`],
    ['ruby', `f { |a, b, c, d, e, f, g, h| 1 ^ 2 }\n`.repeat(9)],
    ['plaintext', filler('from (-1,000,000) to 2^64 -\n2^32 or 5 7')],
  ]) {
    it(`holds far from an opening bracket, in ${id}`, () => assert.ok(assertAsUncut(MARGIN + text, id, [1, 7, 256])));
  }

  it('is the same for each item of a long list', () => {
    const values = [...findIntegers(`let a = [${'1 | 2, '.repeat(100)}];`, 'rust')].map(({ value }) => value);
    assert.deepEqual(values, Array(100).fill(3n));
  });
});

describe('a reading, whatever was asked before', () => {
  const at = (text, part, options) => findInteger(text, text.indexOf(part), 'python', options)?.value;
  const names = { names: true };
  /** Each line takes a sixteenth of the limit on work to keep, and next to nothing to compute. */
  const costly = (name, count) =>
    `${name}0 = 1 << 3300000\n${Array.from({ length: count }, (_, i) => `${name}${i + 1} = ${name}${i} + 0\n`).join('')}`;

  it('does not keep the failure of a question that ran out of work', () => {
    const text = `K = 5\n${costly('a', 100)}x = K * a100 % 77\ny = K * 222\n${costly('b', 100)}z = a100 + b100 & 333`;
    for (let round = 0; round < 3; round++) {
      assert.equal(at(text, '333', names), 333n);
      assert.equal(at(text, '222', names), 1110n);
      assert.equal(at(text, '77\ny', names), (5n << 3300000n) % 77n);
    }
  });

  it('does not keep the failure of a step that only came last', () => {
    const text = 'x = (5 * 222) & (1 << 99999)';
    const place = {
      text,
      start: text.indexOf('222'),
      end: text.indexOf('222'),
      languageId: 'python',
      expressions: true,
    };
    assert.equal(readForHover(place, nearlySpent(100)).value, 1110n);
    assert.equal(readForHover(place).value, 0n);
  });

  it('does not let a question pass on the work of earlier ones', () => {
    const text = `${costly('a', 200)}x = a100 & 555\ny = a200 & 777`;
    assert.deepEqual(
      ['& 555', '& 777', '& 777'].map((part) => findInteger(text, text.indexOf(part) + 2, 'python', names).value),
      [0n, 777n, 777n],
    );
  });

  it('keeps what it found with names apart from what it found without', () => {
    const text = 'K = 5\nx = K * 222';
    assert.deepEqual([at(text, '222', names), at(text, '222'), at(text, '222', names)], [1110n, 222n, 1110n]);
  });

  it('reads past a step that is a little too large, from either end', () => {
    const text = 'x = (10**1000000 - 1) % 999';
    assert.deepEqual([at(text, '10'), at(text, '999')], [9n, 9n]);
  });
});
