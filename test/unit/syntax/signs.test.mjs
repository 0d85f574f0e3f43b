import assert from 'node:assert/strict';
import { DIALECTS } from '../../../src/syntax/dialects/index.ts';
import { lexiconOf } from '../../../src/syntax/dialects/lexicon.ts';
import { UNKNOWN } from '../../../src/syntax/dialects/text.ts';
import { findInteger } from '../../../src/syntax/index.ts';

/** After each of these, a minus can only be a sign. But a diff marks a line with it. */
const HEADS = ['', 'x = ', 'x=', 'f(', 'f(1, ', 'x = [', 'x: '];
const TAILS = [
  ...[
    ' (a)',
    '(a)',
    ' (0xC0)',
    ' ()',
    ' (',
    ' [a]',
    '[1]',
    ' {a}',
    '\n(a)',
    '\n[a]\n',
    ' (a) (b)',
    ' (a).b',
    ' (a) ^ 2',
  ],
  ...[
    ' a',
    ' a b',
    ' A(b)',
    ' 7',
    ' "a"',
    " 'a'",
    ' <a>',
    '</a>',
    ' @a',
    ' $a',
    ' #a',
    ' \\a',
    ' `a`',
    ' §',
    ' ~ a',
    ' ? a',
  ],
  ...[' ! a', ' ^ a', ' ** a', ' * a', ' :: a', ' .. a', ' °C', ')', ',', ';', '.', ''],
];

/** Whether the tail starts with an operator that the grammar lists as tighter than a sign. */
function bindsTighter(tail, { grammar }) {
  const { prefix, infix, postfix } = lexiconOf(grammar);
  const isTighter = ([symbol, { precedence }]) =>
    tail.trim().startsWith(symbol) && precedence > prefix.get('-').precedence;
  return [...infix, ...postfix].some(isTighter);
}

describe('a minus that is surely a sign', () => {
  for (const dialect of [...DIALECTS, UNKNOWN]) {
    it(`is shown in ${dialect.name}, or else nothing is`, () => {
      const id = dialect.ids.split(' ')[0];
      const tails = TAILS.filter((tail) => !bindsTighter(tail, dialect));
      const texts = HEADS.filter((head) => head !== '' || id !== 'diff').flatMap((head) =>
        tails.map((tail) => `${head}-4096${tail}`),
      );
      const values = texts.map((text) => findInteger(text, text.indexOf('4096') + 1, id)?.value);
      assert.deepEqual(
        texts.filter((_, index) => values[index] === 4096n),
        [],
      );
      assert.ok(values.includes(-4096n));
    });
  }
});
