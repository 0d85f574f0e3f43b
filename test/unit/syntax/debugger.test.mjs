import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { formatOf, isRepeatable } from '../../../src/syntax/debugger/expression.ts';
import { completed, readDebuggerValue, unwrapped } from '../../../src/syntax/debugger/value.ts';
import { parseInteger } from '../../../src/syntax/index.ts';

/** Type, text and outcome, from debugpy 1.6 and 1.8, Delve 1.20 and 1.26, GDB 13 and 18, and LLDB 14, 19 and 21. The outcomes are model-labelled. */
const RECORDED = JSON.parse(readFileSync(new URL('debuggers.json', import.meta.url), 'utf8'));

for (const [name, rows] of Object.entries(RECORDED)) {
  describe(`a value from ${name}`, () => {
    for (const [type, shown, expected] of rows) {
      it(`${type} ${shown} is ${expected}`, () => {
        const { kind, text } = readDebuggerValue(shown, type);
        assert.equal(kind === 'integer' ? String(parseInteger(text)) : kind, expected);
      });
    }
  });
}

describe('a value as a debugger shows it', () => {
  it('takes the type in an interface from Delve’s type, where the value has a shorter name for it', () => {
    const type = 'github.com/acme/go-money.Amount';
    for (const key of ['', 'string: '])
      assert.deepEqual(unwrapped('interface {}(go-money.Amount) 49', `${key}interface {}(${type})`), {
        value: '49',
        typeName: type,
      });
  });

  for (const [shown, text, type] of [
    ['0', '0'],
    ['-123n', '-123', 'bigint'],
    ['123L', '123'],
    ['255 (0xff)', '255'],
    ["97 'a'", '97', 'char'],
    ["255 '\\377'", '255'],
    ["39 '\\''", '39'],
    ["8230 '…'", '8230'],
    ['0x000000ff', '0x000000ff'],
    ['{Integer@123} 42', '42'],
    ['BigInteger@7 "42"', '42'],
    ["'0042'", '42', 'string'],
    ['9007199254740991', '9007199254740991', 'number'],
    ['18446744073709551615', '18446744073709551615', 'unsigned long'],
    ['1152921504606846976', '1152921504606846976'],
    ['1000000000000000000', '1000000000000000000', 'll'],
    ['1152921504606847000', '1152921504606847000', 'int64'],
    ['3600000000000', '3600000000000', 'time.Duration'],
    ['March (3)', '3', 'time.Month'],
    ['0xffffffe5 (-27)', '-27', 'int'],
    ['0xffffffe5', '-27', 'i32'],
    ['0xffffffe5', '0xffffffe5', 'unsigned int'],
    ['0xffffffe5', '0xffffffe5', 'int64_t'],
    ['0x00000000ffffffe5', '0x00000000ffffffe5', 'long'],
    ['0xffff', '0xffff', 'int'],
    ['-0x80000000', '-0x80000000', 'int'],
    ['{49}', '49', 'System.Numerics.BigInteger'],
    ['7', '7', 'unsigned char'],
    ["'é'", '233', 'char'],
    ['49', '49', '&u64'],
    ['"49"', '49', '&str'],
  ]) {
    it(`reads ${shown}`, () => assert.deepEqual(readDebuggerValue(shown, type), { kind: 'integer', text }));
  }

  for (const [kind, values] of Object.entries({
    shortened: [
      ['123…456n'],
      ['123...'],
      ['123...456'],
      ["'123…'"],
      ['"123"...'],
      ['0xab...cd'],
      ['mpz(12...34)', 'mpz'],
    ],
    floating: [['1e+21'], ['2.0'], ['1152921504606847000', 'number'], ['16777216', 'float'], ['3', 'f64']],
    other: [
      [''],
      ['Some(3)'],
      ['NaN'],
      ['0377'],
      ['1 2 3'],
      ['(2) [1, 2]'],
      ['0x4005e4 "hi"'],
      ['{49}'],
      ['Array (3)'],
    ],
    pointer: [
      ['140737488347624', 'char *'],
      ['0x4005e4 "1"', 'unsigned char *'],
      ['0x5555', 'std::unique_ptr<int>'],
    ],
    mayBeRounded: [['1152921504606847000'], ['-1000000000000000000000000000000', 'main.F'], ['1073741800', 'main.F']],
    mayBeNegative: [['0xffe5', 'short'], ['0xffffffffffffffe5', 'long'], ['0xfffffffffffffffd', 'byte'], ['0xfd']],
    character: [['7', 'char'], ["'7'"], ["'7'", 'BYTE2'], ['Character@5 "7"', 'Character']],
  })) {
    for (const [shown, type] of values) {
      it(`takes “${shown}” as ${kind}`, () => assert.equal(readDebuggerValue(shown, type).kind, kind));
    }
  }

  it('completes a shortened value only with a whole one that has the same ends', () => {
    const complete = (whole) => completed(readDebuggerValue('12…89n'), readDebuggerValue(whole));
    assert.equal(complete('123456789n'), '123456789');
    for (const whole of ['123…789n', '223456789', '123456788', '1289']) assert.equal(complete(whole), undefined);
  });
});

describe('the expression of a watch', () => {
  it('is evaluated again only without a call or an assignment', () => {
    const repeatable = ['n', 'größe', '7 ** 6000', 'a.b[i - 1]', '(*p)->q', "d['a(b) = c']", 'd[(1, 2)]', 'box.(data)'];
    const calls = [
      'stack.pop()',
      'next (it)',
      'f[0](x)',
      'f?.()',
      'f<int>()',
      'f`x`',
      "f'{it.pop()}'",
      'new T',
      'await(p)',
    ];
    const changes = [
      '(n := n * 7)',
      'n = 5',
      'n <<= 1',
      'i++',
      'a[--i]',
      '[*it][0]',
      '[...it][0]',
      '[x for x in it][0]',
    ];
    assert.deepEqual([...repeatable, ...calls, ...changes].filter(isRepeatable), repeatable);
  });

  for (const [watch, shown, type, expected] of [
    ['x,b', '110001', 'int', 'formatted'],
    ['x, bb', '110001', 'int', 'formatted'],
    ['x,o', '061', 'int', 'formatted'],
    ['x,xb', '00000031', 'int', 'formatted'],
    ['x,u', '4294967293', 'int', 'formatted'],
    ['x,c', "49 '1'", 'char', 'formatted'],
    ['x,d', '-3', 'unsigned int', 'formatted'],
    ['x,d', '-3', 'int', '-3'],
    ['x,b', '0b00110001', 'int', '0b00110001'],
    ['x,h', '0x00000031', 'int', '0x00000031'],
    ['f(x,b)', '110001', 'int', '110001'],
    ['grid[x,b]', '110001', 'int', '110001'],
  ]) {
    it(`${watch}, shown as the ${type} ${shown}, gives ${expected}`, () => {
      const { kind, text } = readDebuggerValue(shown, type, formatOf(watch));
      assert.equal(text ?? kind, expected);
    });
  }
});
