import assert from 'node:assert/strict';
import fc from 'fast-check';
import { noteOnRoot } from '../../../src/compute/jobs/notes.ts';
import { InputError, parseInteger } from '../../../src/syntax/index.ts';
import { readTypedQuestion, readTypedY } from '../../../src/syntax/typed/question.ts';
import { forAll } from '../../support/random.mjs';
import { attempt } from '../../support/reader.mjs';

function termsOf(text) {
  const { value, degree } = readTypedQuestion(text);
  return `${value}, ${degree}`;
}

describe('a typed question', () => {
  for (const [terms, texts] of Object.entries({
    '50, 2': [
      '√50',
      'sqrt(50)',
      'SQRT(50)',
      '=Sqrt (50)',
      '\\(\\sqrt{50}\\)',
      '$$\\sqrt{50}$$',
      '50^½',
      'math.isqrt(50)',
    ],
    '49, 2': ['sqrt(49)', '\\sqrt{49}', 'x = np.sqrt(49)', 'square root of 49', 'What is the root of 49?'],
    '130, 3': [
      ...['root(130, 3)', 'nthroot(130, 3)', 'sympy.integer_nthroot(130, 3)', 'gmpy2.iroot(130, 3)', 'np.cbrt(130)'],
      ...['=130^(1/3)', 'POWER(130,1/3)', '130**⅓', 'cube root of 130?', 'iroot(130, 3)', '⌊∛130⌋', 'f64::cbrt(130)'],
    ],
    '1000, 5': ['⁵√1000', 'the 5th root of 1,000', 'Fifth root of 10^3'],
    '-8, 3': ['-(8^(1/3))', '-∛8', 'cbrt(-8)'],
    '-3, undefined': ['-iroot(28, 3)', '-sqrt(9)'],
    '11, undefined': [
      'isqrt(100) + 1',
      '=POWER(2, 3) + 3',
      '=SQRT(100) + 1',
      'gmpy2.isqrt(101) + 1',
      'FLOOR(SQRT(101) + 1)',
    ],
  })) {
    it(`is read as ${terms}`, () => texts.forEach((text) => assert.equal(termsOf(text), terms, text)));
  }

  it('is no function that only sounds like a root, and no root that may not be rounded', () => {
    const soundalikes = ['rsqrt(4)', 'sqrt_mod(4, 7)', 'primitive_root(7, 3)', 'digital root of 99'];
    for (const text of [...soundalikes, 'root(130, 3) * 2', 'floor(icbrt(130) * 20)', 'SQRT(50) * 2'])
      assert.throws(() => readTypedQuestion(text), InputError, text);
  });

  it('is y where m is given, and changes nothing for parseInteger', () => {
    assert.deepEqual(
      [readTypedY('sqrt(49)').value, readTypedY('sqrt(49)').degree, parseInteger('√49')],
      [7n, undefined, 7n],
    );
    assert.deepEqual([readTypedY('SQRT(49)').value, readTypedY('=1000^(1/3)').value], [7n, 10n]);
    for (const text of ['√50', 'gmpy2.iroot(130, 3)', '=7']) assert.throws(() => parseInteger(text), InputError);
  });

  it('keeps the text of y, unless a floor rounded a part of it', () => {
    const radicands = ['(2^64 - 1)^(1/3)', '∛130', 'floor(sqrt(7 / 2))'].map(
      (text) => readTypedQuestion(text).radicand,
    );
    assert.deepEqual(radicands, ['2^64 - 1', '130', undefined]);
  });

  it('blames an unknown name, and not the function around it', () => {
    for (const text of ['sqrt(UINT64_MAX)', 'SQRT(UINT64_MAX)', 'pow(2, isqrt(UINT64_MAX))'])
      assert.throws(() => readTypedQuestion(text), /“UINT64_MAX” is an unknown name/);
  });
});

describe('advice', () => {
  /** The inputs that a message about `text` tells the user to write. */
  function suggestionsIn(message, text) {
    const written = [...message.matchAll(/(?:write|as in) ([-(\d].*?|floor\([^…].*?)(?:\.$|\. | for | and give)/gi)];
    const floored = message.includes('around the whole expression') ? [`floor(${text})`] : [];
    return [...written.map(([, input]) => input), ...floored];
  }

  function messageOn(text, read) {
    const number = attempt(() => read(text));
    if (number instanceof InputError) return number.message;
    return noteOnRoot({ typed: number, m: 2n })?.join(' ') ?? '';
  }

  it('leads to what was meant', () => {
    for (const [text, terms] of [
      ['x^3 = 1000', '1000, 3'],
      ['2^64 + 1 = n²', '18446744073709551617, 2'],
      ['10^18^(1/3)', '1000000000000000000, 3'],
      ['int(730**1/3)', '730, 3'],
      ['2^64^0.5', '18446744073709551616, 2'],
      ['floor(7/2+1/2)', '4, undefined'],
    ]) {
      assert.deepEqual(suggestionsIn(messageOn(text, readTypedQuestion), text).map(termsOf), [terms], text);
    }
  });

  it('suggests only input that is accepted', () => {
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('1', '2', '3', '7', '8', '64', '1.5', '10^21'),
        tie('compound'),
      ),
      compound: fc.oneof(
        fc
          .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '/'), tie('expression'))
          .map((parts) => parts.join('')),
        fc
          .tuple(
            fc.constantFrom(
              ...['(#)', '-#', 'floor(#)', 'int(#)', 'sqrt(#)', '∛(#)', '#^(1/3)', '(#)^(1/2)', '#^1/2'],
              ...['SQRT(#)', 'root(#, 3)', 'icbrt(#)'],
            ),
            tie('expression'),
          )
          .map(([shape, inner]) => shape.replace('#', inner)),
      ),
    }));
    let suggested = 0;
    const input = fc.oneof(
      expression,
      expression,
      expression.map((side) => `x^3 = ${side}`),
    );
    forAll(1500, input, fc.constantFrom(readTypedY, readTypedQuestion), (text, read) => {
      for (const suggestion of suggestionsIn(messageOn(text, read), text)) {
        const followed = attempt(() => readTypedQuestion(suggestion));
        assert.ok(!(followed instanceof InputError), `${text} → ${suggestion}: ${followed.message}`);
        suggested++;
      }
    });
    assert.ok(suggested > 300);
  });
});
