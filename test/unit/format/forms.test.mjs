import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { findForms, floorRoot, perfectPower } from '../../../src/core/index.ts';
import { primesUpTo } from '../../../src/core/primes.ts';
import { shortForms } from '../../../src/format/index.ts';
import { PASTEABLE, READABLE } from '../../../src/format/number/notation.ts';
import { formText, plainForm } from '../../../src/format/phrase/forms.ts';
import { newForms } from '../../../src/format/phrase/newForms.ts';
import { parseInteger } from '../../../src/syntax/index.ts';
import { readForCommand } from '../../../src/syntax/reader/questions.ts';
import { forAll, naturals, randomBits } from '../../support/random.mjs';

const pasteableForm = (form) => formText(form, PASTEABLE);
const readableForm = (form) => plainForm(form, READABLE);

const EXAMPLES = JSON.parse(readFileSync(new URL('forms.json', import.meta.url), 'utf8'));

/** The forms of y, each of which must read back as y. */
function checkedForms(y) {
  const forms = shortForms(y);
  for (const form of forms) assert.ok(parseInteger(form) === y, form);
  assert.ok(forms.length <= 3 && new Set(forms).size === forms.length, forms.join());
  return forms;
}

function assertFirst(...texts) {
  for (const text of texts) assert.equal(checkedForms(parseInteger(text))[0], text);
}

describe('shortForms', () => {
  for (const { kind, y, form } of EXAMPLES) {
    it(`${kind}: ${form}`, () => assert.equal(checkedForms(BigInt(y))[0], form));
  }

  it('finds powers and their neighbours in any base', () => {
    assertFirst('2^127 - 1', '2^130 - 5', '2^24 + 403', '10^18 + 9', '3^40 + 2', '6^20 - 1', '997^9 + 30', '-3^8');
    assertFirst('1001^3 + 1', '12345^6 - 7', '1000003^2 + 1', '1009^400 - 2', '18446744073709551557^59 + 12');
    assertFirst('2^252 + 27742317777372353535851937790883648493', '-2^63', '-2^31 + 1', '-10^9 - 7');
  });

  it('finds multiples of powers of 2 and 10', () => {
    assertFirst('13*2^8 + 1', '3*2^12 + 1', '7*2^20 + 1', '479*2^21 + 1', '29*2^57 + 1', '27*2^56 + 1');
    assertFirst('3*2^30', '-3*2^30', '9*2^20', '864*10^5', '2*10^9 + 11', '21*10^14', '3*2^1274 - 1');
  });

  it('finds the primes of the standard curves and fields', () => {
    assertFirst('2^192 - 2^64 - 1', '2^224 - 2^96 + 1', '2^384 - 2^128 - 2^96 + 2^32 - 1', '2^521 - 1');
    assertFirst('2^160 - 2^32 - 21389', '2^192 - 2^32 - 4553', '2^224 - 2^32 - 6803', '2^160 - 2^31 - 1');
    assertFirst('2^448 - 2^224 - 1', '2^256 - 2^224 - 2^96 + 2^64 - 1', '2^31 - 2^24 + 1', '2^23 - 2^13 + 1');
    assertFirst('-2^64 + 2^32 - 1');
  });

  it('finds the floor roots of round numbers', () => {
    assertFirst('isqrt(2^61)', 'isqrt(5*2^60)', 'isqrt(5*2^61)', 'iroot(7*2^90, 3)', 'isqrt(2*10^18)');
    assertFirst('iroot(2^31, 3)', 'iroot(2^63, 5)', 'isqrt(2^31) + 1', '-isqrt(2^63)', 'iroot(2^256, 11)');
    for (const base of [2, 10]) {
      for (const degree of [2, 3, 5, 7]) {
        for (let k = 17 * degree; k < 300; k += 7) {
          if (k % degree === 0) continue;
          assertFirst(degree === 2 ? `isqrt(${base}^${k})` : `iroot(${base}^${k}, ${degree})`);
        }
      }
    }
  });

  it('finds every constant of SHA-2, whole and in halves', () => {
    for (const p of primesUpTo(409)) {
      assertFirst(`iroot(${p}*2^96, 3) % 2^32`, `iroot(${p}*2^192, 3) % 2^64`, `iroot(${p}*2^192, 3) % 2^32`);
      if (p <= 53) assertFirst(`isqrt(${p}*2^64) % 2^32`, `isqrt(${p}*2^128) % 2^64`, `isqrt(${p}*2^128) % 2^32`);
    }
    assert.deepEqual(checkedForms(BigInt.asIntN(32, 0xbb67ae85n)), ['-2^32 + (isqrt(3*2^64) % 2^32)']);
  });

  it('finds the golden ratio as hash functions use it', () => {
    assert.deepEqual([0x9e3779b97f4a7c15n, 0x61c88647n, 0x9e3779b1n].flatMap(checkedForms), [
      '(isqrt(5*2^128) - 2^64) // 2',
      '2^32 - (isqrt(5*2^64) - 2^32) // 2',
      '(isqrt(5*2^64) - 2^32) // 2 - 8',
    ]);
  });

  it('lets a long root have a larger multiplier', () => {
    assertFirst('isqrt(65537*2^128)', 'isqrt(999983*2^512)', 'iroot(3001*2^192, 3)', 'iroot(12347*10^100, 5)');
    assertFirst('isqrt(100003*2^8000)', 'isqrt(3001*10^20000)');
  });

  it('finds masks and limits that are quotients of a power of two', () => {
    for (const width of [32, 64, 128, 256]) {
      assertFirst(...[3, 5, 10, 15, 17, 60, 100, 255, 257, 1000].map((d) => `2^${width} // ${d}`));
      assertFirst(`2^${width - 1} // 10`, `2^${width - 1} // 3`, `2^${width + 1} // 3 + 1`, `-(2^${width} // 7) - 1`);
    }
    assertFirst('2^16 // 3', '2^16 // 5', '2^64 // 12', '2^64 // 48000', '2^64 // 86400000', '2^128 // 1000000007');
    assertFirst('2^128 // 10^19', '2^256 // 10^38 + 1', '2^4096 // 65521', '2^99999 // 7 + 1');
  });

  it('finds the multipliers with which gcc 12 divides on x86-64', () => {
    for (const [y, form] of [
      [2863311531n, '2^33 // 3 + 1'],
      [613566757n, '2^32 // 7 + 1'],
      [954437177n, '2^33 // 9 + 1'],
      [2290649225n, '2^37 // 60 + 1'],
      [274877907n, '2^38 // 1000 + 1'],
      [2443359173n, '2^43 // 3600 + 1'],
      [3518437209n, '2^45 // 10000 + 1'],
      [3257812231n, '2^48 // 86400 + 1'],
      [1125899907n, '2^50 // 10^6 + 1'],
      [281475n, '2^48 // 10^9 + 1'],
      [1729753953n, '2^41 // 365 + 1 - 2^32'],
      [-1840700269n, '-2^32 + 2^34 // 7 + 1'],
      [7378697629483820647n, '2^66 // 10 + 1'],
      [19342813113834067n, '2^84 // 10^9 + 1'],
      [-4454547087429121353n, '-2^64 + 2^80 // 86400 + 1'],
    ]) {
      assert.equal(checkedForms(y)[0], form);
    }
  });

  it('finds forms of long numbers', () => {
    assertFirst('10^30000 + 7', '7^30000 - 2', '123*10^30000 - 1', '2^99999 - 2^500 + 1', 'isqrt(2*10^20000)');
  });

  it('always gives a perfect power as one', () => {
    assert.deepEqual([4n, -64n, 10n ** 8n].map(checkedForms), [['2^2'], ['(-4)^3'], ['10^8', '100^4', '10000^2']]);
    const bases = fc.oneof(
      naturals(80),
      fc.bigInt(2n, 40n).map((k) => 2n ** k - 1n),
    );
    forAll(500, bases, fc.bigInt(2n, 9n), fc.constantFrom(1n, -1n), (x, e, sign) => {
      const y = (sign * (x + 1n)) ** e;
      const { base, exponent } = perfectPower(y);
      assert.ok(checkedForms(y).includes(`${base < 0n ? `(${base})` : base}^${exponent}`));
    });
  });

  it('always gives a power of 2 or 10 with an offset d where d⁴ ≤ |y|', () => {
    forAll(1000, fc.constantFrom(2n, 10n), fc.bigInt(7n, 90n), naturals(80), fc.boolean(), (base, k, n, isBelow) => {
      const d = 1n + (n % (floorRoot(base ** k, 4) - 1n));
      const text = `${base}^${k} ${isBelow ? '-' : '+'} ${d}`;
      if (parseInteger(text) >= 127n) assert.ok(checkedForms(parseInteger(text)).includes(text), text);
    });
  });

  it('is exact beside every kind of form', () => {
    forAll(2000, fc.constantFrom(...EXAMPLES), fc.bigInt(-70n, 70n), fc.constantFrom(1n, -1n), ({ y }, d, sign) => {
      checkedForms(sign * (BigInt(y) + d));
    });
  });

  it('says nothing of everyday numbers', () => {
    const everyday = [0n, 1n, -1n, 2n, 60n, 126n, 365n, 404n, 1920n, 2026n, 8080n, 48000n, 86400n, 123456789n];
    assert.deepEqual(everyday.flatMap(checkedForms), []);
    // By chance, these are 2¹² // 3 + 1 and 2³³ // 10⁵ + 1.
    assert.deepEqual([1366n, 85900n].flatMap(checkedForms), []);
  });

  for (const [bits, samples, share] of [
    [17, 10000, 0.01],
    [19, 10000, 0.01],
    [24, 3000, 0.01],
    [32, 5000, 0.001],
    [64, 2000, 0],
    [256, 1000, 0],
  ]) {
    it(`gives a form to at most ${100 * share}% of random numbers of ${bits} bits`, () => {
      const numbers = Array.from({ length: samples }, (_, seed) => randomBits(bits, seed));
      const found = numbers.filter((y) => checkedForms(y).length > 0).length;
      assert.ok(found <= share * samples, `${found} of ${samples}`);
    });
  }
});

describe('the text of a form', () => {
  it('has superscripts and radicals for reading', () => {
    for (const [y, expected] of [
      [2n ** 256n - 2n ** 32n - 977n, '2²⁵⁶ − 2³² − 977'],
      [-3n * 2n ** 30n, '−3·2³⁰'],
      [1859775393n, '⌊√(3·2⁶⁰)⌋'],
      [7131n, '⌊⁵√2⁶⁴⌋'],
      [0x428a2f98n, '⌊∛(2·2⁹⁶)⌋ mod 2³²'],
      [-0x428a2f98n, '−(⌊∛(2·2⁹⁶)⌋ mod 2³²)'],
      [0x9e3779b9n, '⌊(⌊√(5·2⁶⁴)⌋ − 2³²) / 2⌋'],
      [0xcccccccdn, '⌊2³⁵ / 10⌋ + 1'],
      [-0x55555555n, '−⌊2³² / 3⌋'],
      [(10n ** 50n + 3n) ** 2n, '(100000000000…000000000003 (51 digits))²'],
    ]) {
      assert.equal(readableForm(findForms(y)[0]), expected);
    }
  });

  function kept(value, text, languageId = 'cpp') {
    const { ingredients } = readForCommand({ text, start: 0, end: text.length, languageId, expressions: true });
    return newForms(findForms(parseInteger(value)), ingredients).map(pasteableForm);
  }

  it('is dropped where the user wrote it, in any spelling', () => {
    for (const [form, sources] of Object.entries({
      '2^255 - 19': {
        python: '2**255 - 19',
        tex: '2^{255} - 19',
        text: '2²⁵⁵ − 19',
        js: '(1n << 255n) - 0x13n',
        lisp: '(- (expt 2 255) 19)',
      },
      '2^61 - 1': {
        c: '(1ULL << 61) - 1',
        go: 'uint64(1)<<61 - 1',
        rust: '(1u64 << 61) - 1',
        kotlin: '(1L shl 61) - 1',
      },
      '2^41': { java: 'Math.pow(2, 41)', c: 'pow(2.0, 41)', rust: '2_i64.pow(41)' },
      '2^32': { vb: '1L << &H20', c: '1LL << 040', ada: '2**16#20#', erlang: '1 bsl 2#100000' },
      '10^9 + 7': { c: '1e9+7', java: '1.0E+9 + 7', python: '7 + 10**9' },
      '119*2^23 + 1': { c: '119 << 23 | 1' },
      '2^64 // 3': { python: '(1 << 64) // 3', go: '(1 << 64) / 3', js: '2n ** 64n / 3n' },
      '2^35 // 10 + 1': { python: '2**35 // 10 + 1', c: '(1ULL << 35) / 10 + 1' },
      'iroot(2^64, 3)': { text: 'iroot(1 << 64, 3)' },
    })) {
      for (const [language, source] of Object.entries(sources))
        assert.deepEqual(kept(form, source, language), [], source);
    }
  });

  it('is kept where it says something new', () => {
    for (const [form, ...sources] of [
      ['2^31', '2 << 30', '2 * 1024 * 1024 * 1024', '(1 << 32) - (1 << 31)', '0x8000_0000', "2'147'483'648"],
      ['10^2', '100', '10 * 10'],
      ['2^2', '4'],
      ['3^3', '3 * 3 * 3'],
      ['10^9 + 7', '1_000_000_000 + 7'],
    ]) {
      for (const source of sources) assert.deepEqual(kept(form, source), [form], source);
    }
  });
});
