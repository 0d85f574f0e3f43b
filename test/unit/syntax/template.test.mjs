import assert from 'node:assert/strict';
import { floorRoot } from '../../../src/core/index.ts';
import { readForCommand } from '../../../src/syntax/reader/questions.ts';
import { fillTemplate } from '../../../src/syntax/reader/template.ts';
import { unmark } from './marked.mjs';

function replaced(languageId, marked, m = 2) {
  const { text, offset, start, end } = unmark(marked);
  const span = offset < 0 ? { start, end } : { start: offset, end: offset };
  const reading = readForCommand({ text, ...span, languageId, expressions: true });
  return (
    text.slice(0, reading.start) + fillTemplate(reading.template, floorRoot(reading.value, m)) + text.slice(reading.end)
  );
}

describe('writing a root in place of what was read', () => {
  for (const [language, marked, expected, m] of [
    ['c', 'n = ‸0x400ULL;', 'n = 0x20ULL;'],
    ['c', 'n = ‸0xfe01;', 'n = 0xff;'],
    ['c', 'n = ‸0100;', 'n = 010;'],
    ['c', 'n = x - -‸27;', 'n = x - -3;', 3],
    ['c', 'n = (‸1ULL << 62) * x;', 'n = (2147483648ULL) * x;'],
    ['c', 'n = (uint64_t)‸1 << 62;', 'n = (uint64_t)2147483648;'],
    ['c', 'n = x-‸2*-4;', 'n = x-(-2);', 3],
    ['c', 'n = ‸2*-4;', 'n = -2;', 3],
    ['c', '‸2*-4', '-2', 3],
    ['c', 'n = ‸2*-4 < x;', 'n = (-2) < x;', 3],
    ['python', `n = int("‸fe" '01', 16)`, `n = int("ff" '', 16)`],
    ['c', 'return-(‸2)*-8;', 'return(4);'],
    ['c', 'n = (‸1e4+1) / x;', 'n = (100.0) / x;'],
    ['c', 'n = «1,000,000;»', 'n = 1000;'],
    ['c', '// about ‸2^20 rows', '// about 1024 rows'],
    ['go', 'n := uint64(‸1)<<62', 'n := uint64(2147483648)'],
    ['rust', 'n = x + (‸1 as u64) * 16 * y;', 'n = x + (4 as u64) * y;'],
    ['rust', 'n = ‸10u128.pow(18);', 'n = 1000000000u128;'],
    ['rust', 'n = ‸1_024_usize;', 'n = 32_usize;'],
    ['javascript', 'n = ‸2n ** 64n;', 'n = 4294967296n;'],
    ['javascript', 'n = Math.pow(‸2, 10).toString();', 'n = (32).toString();'],
    ['python', 'n = int("‸10000", 16)', 'n = int("100", 16)'],
    ['python', 'n = int("‸10"\n  "000", 16)', 'n = int("100", 16)'],
    ['python', `n = int("‸10" '000', 16)`, `n = int("100" '', 16)`],
    ['python', 'n = f(«"100"»)', 'n = f("10")'],
    ['python', 'h = "«fffe0001»"', 'h = "ffff"'],
    ['python', 'n = ‸2**40000', `n = 0x1${'0'.repeat(5000)}`],
    ['rust', 'U64::from_be_hex("‸0000000000010000")', 'U64::from_be_hex("0000000000000100")'],
    ['asm', 'mov ax, ‸0FE01h', 'mov ax, 0FFh'],
    ['verilog', "n = ‸16'hFE01;", "n = 16'hFF;"],
    ['ada', 'N := ‸16#1#E2;', 'N := 16#10#;'],
    ['shellscript', 'echo $((‸64#_@1))', 'echo $((64#7_))'],
    ['powershell', '$n = ‸4ukb', '$n = 64u'],
    ['wolfram', 'n = ‸4*^6', 'n = 2000'],
    ['lisp', '(f (* ‸2 -4))', '(f -2)', 3],
    ['csv', 'a,(‸1000),b', 'a,-10,b', 3],
    ['plaintext', '‸FFFFFFFE 00000001\n00000000 00000000', 'FFFFFFFF 00000000'],
  ]) {
    it(`${language}: ${marked}`, () => assert.equal(replaced(language, marked, m), expected));
  }

  it('refuses a root that the type cannot hold', () => {
    assert.throws(() => replaced('java', 'n = ‸1 << 100;'), /does not fit int/);
    assert.throws(() => replaced('javascript', 'n = ‸2 ** 201;'), /does not fit a double/);
  });
});
