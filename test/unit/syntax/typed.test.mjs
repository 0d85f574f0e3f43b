import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError, parseInteger } from '../../../src/syntax/index.ts';
import { forAll } from '../../support/random.mjs';

const LONG = 7n ** 200n;
const wrap = (text, width, joint) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(joint);

function accepts(title, cases) {
  it(title, () => cases.forEach(([text, value]) => assert.equal(parseInteger(text), BigInt(value), text)));
}

function refuses(title, message, texts) {
  it(title, () => {
    for (const text of texts) assert.throws(() => parseInteger(text), { name: 'InputError', message }, text);
  });
}

describe('parseInteger', () => {
  const all = (value, texts) => texts.map((text) => [text, value]);

  it('reads a plain integer, which passes the parser by, as it does in brackets', () => {
    forAll(300, fc.stringMatching(/^ {0,2}(-?\d{1,40}|0x[\da-fA-F]{1,40}) {0,2}$/), (text) => {
      assert.equal(parseInteger(text), parseInteger(`(${text})`));
    });
  });

  refuses('names the first of many words', /“a” is an unknown name/, [`${'a '.repeat(100_000)}az`]);

  accepts('reads grouping marks', [
    ...all(1234567, [
      '1’234’567',
      '1\u202f234\u00a0567',
      '12,34,567',
      '1\\,234\\,567',
      '1{,}234{,}567',
      '1,234,567.00',
    ]),
    ['1,000', 1000],
    ['1,0000,0000', 1e8],
  ]);
  accepts('reads the digits of any script', all(1024, ['١٬٠٢٤', '۱۰۲۴', '१०२४', '𝟙𝟘𝟚𝟜', '１，０２４']));
  accepts('ignores what a paste takes along', all(-27, ['\ufeff-27\r\n', '\u200e–27', '"-27",', '\t- 27;', '-27.']));
  accepts(
    'reads forms from code',
    all(255, ['0XFFull', '0o377', '255_u8', '255N', '&HFF', '$FF', '16#FF#', '16rFF', "8'hFF", 'x"FF"', '0FFh']),
  );
  accepts('reads exact scientific form', [
    ...all(2500, ['2.5E+3', '25000e-1', '2.5 × 10³', '2.5x10^3', '2.500e3', '.25e4']),
    ['0e99999999999', 0],
  ]);
  accepts('joins a wrapped number, also after its line breaks became spaces', [
    ...all(
      LONG,
      ['\\\n', '\\\r\n', '\\ ', '\r\n', '\n  ', ' '].map((joint) => wrap(`${LONG}`, 68, joint)),
    ),
    [wrap(`${LONG}`, 5, ' '), LONG],
    [wrap(LONG.toLocaleString('en-US'), 60, ' '), LONG],
    [`0x\n  ${wrap(LONG.toString(16), 8, ' ')}`, LONG],
    ['0b1010 1010', 170],
  ]);
  accepts('reads what the hover prints', [
    ['2³² − 1', 2 ** 32 - 1],
    ['(−4)³', -64],
    ['−2³¹ + 1', 1 - 2 ** 31],
    ['10⁹ + 7', 1e9 + 7],
  ]);
  accepts('follows precedence', [
    ['2 + 3 * 4 - 1', 13],
    ['10 - 3 - 2', 5],
    ['1 << 2 + 1 << 1', 16],
    ['2^3!', 64],
    ['3!²', 36],
    ['-3!', -6],
    ['2 * -3', -6],
    ['0! + 1! + 0^0', 3],
  ]);
  accepts('divides, masks and calls', [
    ['(2^64 - 1) / 3 ÷ 5', (2n ** 64n - 1n) / 15n],
    ['-7 // 2 * 10 + -7 % 5', -37],
    ['1 | 6 & 3 << 1 >> 1', 3],
    ['pow(2,100)', 2n ** 100n],
    [`pow(${10n ** 3000n},1,997)`, 10n ** 3000n % 997n],
    ['iroot(1_000, 3) + isqrt(1,000,000)', 1010],
    ['iroot (-9, 3)', -3],
    ['(isqrt(5*2^64) - 2^32) // 2', 0x9e3779b9],
    ['1 >> 10^100', 0],
  ]);
  accepts(
    'reads TeX',
    all(998244353, [
      '119 \\cdot 2^{23} + 1',
      '$119\\times2^{20+3}+1$',
      '\\left(119 * 2^{23}\\right) + 1',
      '9.98244353 \\times 10^{8}',
    ]),
  );
  accepts('reads bare hexadecimal and dumps', [
    ['deadbeef', 0xdeadbeef],
    ['0BFF5CB6', 0x0bff5cb6],
    ['FFFFFFFF 00000001\n00000000', 0xffffffff0000000100000000n],
    ['00:c0:ff:\n  ee', 0xc0ffee],
    ['1234567e1', 12345670],
    ['1234567e+1', 12345670],
    ['1234567e', 0x1234567e],
    ['0b10101010', 170],
  ]);
  accepts('does not refuse a small result for its large operands', [
    ['(-1)^(10^100 + 1)', -1],
    ['0^(10^100) + (0 << 10^100)', 0],
    ['(10^9999 - 10^9999 + 2)^1000', 2n ** 1000n],
    [`${'('.repeat(100)}7${')'.repeat(100)}`, 7],
    [`${'1+'.repeat(20_000)}1`, 20_001],
  ]);

  refuses('names an ambiguous point', /point is ambiguous/, ['1.000', '12.345', '1.2.3', '1..000']);
  refuses('names an ambiguous comma', /comma is ambiguous/, ['1,5', '0,125', '1,000,00', '1,000 000', '1234,567']);
  refuses('names a fraction', /fraction/, ['3.14', '1.5e0', '2^-1', '2⁻¹', '1 << -1', '7/2', '2^2.5*10^3', "1'5"]);
  refuses('does not join a list', /several numbers/, ['12 34', '100, 200', '100\n200', '1024 2048 4096', '0x10 20']);
  refuses('does not join columns', /Tabs do not group digits/, [
    ...['144\t169', '144 \t169', '1\t000\t000', '10007\t10009\t10037\t10039', '100,000,000,000,000,000\t,100'],
    ...['deadbeef\tcafebabe', '0xdead\tbeef', '１４４\t１６９', '144\v169'],
  ]);
  accepts('takes a tab for an indent', [
    ['12345\n\t67890', 1234567890],
    ['FFFFFFFF \t00000001', 0xffffffff00000001n],
    ['n\t=\t2\t^\t3', 8],
  ]);
  refuses('names a wrong digit', /base/, ['0b102', '0o8', '0xg']);
  refuses('names a shortened number', /shortened/, ['1234567890…0987654321 (617 digits)', '123...789']);
  refuses('names what it does not expect', /not expected/, ['5!!', '2(3)', '2)', '8j', '100f', '$100']);
  refuses('names an operation without a value', /by zero|even root|degree/, [
    '1/0',
    '1 % 0',
    'isqrt(-1)',
    'iroot(8, 0)',
  ]);
  refuses('does not take a short word or a float for hexadecimal', /not expected|start with 0x/, [
    'beef',
    '1000000f',
    '12:30:45',
  ]);
  refuses('names the functions', /functions are/, ['sin(4)', 'pow(2)', 'constructor(1)']);
  refuses('says what there is in place of a logarithm', /size in bits/, ['log(4)', 'ln 5', 'Math.log2(8)']);
  refuses('points to floor', /floor\(…\)/, ['sqrt(2)', 'cbrt(9)', '√8', '⁵√7']);

  it('gives advice on a fraction that leads to what was meant', () => {
    for (const [text, advice, followed, value] of [
      ['sqrt(50)', 'floor(50^(1/2))', 'floor(50^(1/2))', 7],
      ['(-9)^(1/3)', 'floor((-9)^(1/3))', 'floor((-9)^(1/3))', -3],
      ['(1 + sqrt(45)) / 2', 'around the whole expression', 'floor((1 + sqrt(45)) / 2)', 3],
      ['floor(2 * sqrt(3))', 'Take the root last', 'floor((2^2 * 3)^(1/2))', 3],
      ['7 / 2 * 4', 'the last step', '7 * 4 / 2', 14],
      ['1.5 * 8', 'a division that comes last', '3 * 8 / 2', 12],
      ['3.14', 'Round it down', '3', 3],
      ['343^1/3', 'floor(343^(1/3))', '343^(1/3)', 7],
      ['8^(2/3)', '(y^a)^(1/b)', '(8^2)^(1/3)', 4],
      ['27^0.333', 'exponent as (1/m)', '27^(1/3)', 3],
      ['40 * 2^-3', 'Divide by the power', '40 / 2^3', 5],
      ['int(-7 / 2)', '-int(7 / 2)', '-int(7 / 2)', -3],
      ['3√8', 'y^(1/m)', '8^(1/3)', 2],
      ['root(27,3)', 'y^(1/m)', '27^(1/3)', 3],
      ['5!!', 'as a product', '5 * 3 * 1', 15],
    ]) {
      assert.throws(
        () => parseInteger(text),
        ({ message }) => message.includes(advice),
        text,
      );
      assert.equal(parseInteger(followed), BigInt(value));
    }
  });

  it('rounds a power of 1/m down to the floor root, and takes it bare only if it is exact', () => {
    forAll(200, fc.bigInt(1n, 2n ** 80n), fc.bigInt(2n, 12n), (x, m) => {
      assert.equal(parseInteger(`${x ** m}^(1/${m})`), x);
      assert.equal(parseInteger(`floor(${x ** m - 1n}^(1/${m}))`), x - 1n);
      assert.throws(() => parseInteger(`${x ** m + 1n}^(1/${m})`), /not exact/);
    });
  });

  refuses('names an unknown name', /unknown name/, ['p*q', 'n = p', '2 * size']);
  refuses('names several assignments', /several assignments/, ['n = 5, e = 3', 'n = 5\ne = 3', '"n": "5", "e": "3"']);
  refuses('names an equation', /equation|comparison/, ['2 = 3', 'a == 3', 'a <= 3', 'x * 2 = 6', 'x-1 = 3']);
  refuses('names base64', /base64.*select it/, [
    'AQAB',
    '3gasXq9ZkP0vLw8T bN2yR5uE',
    '"n": "BAAAAAAAAAAAIAAAAAAAAD8=",',
  ]);
  refuses('names PEM', /PEM/, ['-----BEGIN PUBLIC KEY-----\nMIIB']);
  refuses('names an array', /array.*select it/, ['[0xff, 0x01]', 'const P: [u64; 2] = [1, 2];', '0x01, 0x02, 0x03']);
  refuses('names an open parenthesis', /not closed/, ['(2', 'isqrt(2^{3}', '2^{3']);
  refuses('names a missing operand', /ends too early/, ['2 +', '-', '(2 *']);
  refuses('names the nesting limit', /100 levels/, ['('.repeat(101) + '7', '-'.repeat(1e5), '1^'.repeat(1e5)]);
  refuses('names the limit on tokens', /200,000 tokens/, [`${'1+'.repeat(100_000)}1`]);
  refuses('names the limit on work', /limit on work/, ['9^999999+'.repeat(100) + '1']);

  it('never quotes enough to make a link', () => {
    assert.throws(
      () => parseInteger('[run](command:quit)'),
      (error) => error instanceof InputError && !error.message.includes(']'),
    );
  });
});
