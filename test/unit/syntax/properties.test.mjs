import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIALECTS } from '../../../src/syntax/dialects/index.ts';
import { readForCommand } from '../../../src/syntax/reader/questions.ts';
import { findInteger, findIntegers, findLiteral, InputError, parseInteger } from '../../../src/syntax/index.ts';
import { readTyped } from '../../../src/syntax/typed/input.ts';
import { isLight } from '../../support/reader.mjs';
import { QUESTIONS } from './marked.mjs';

const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 20261220, numRuns });

/** Languages, their separator, and their forms with the radix of the digits in braces. */
const PRINTERS = [
  ['c cpp', "'", '{10} 0x{16}ULL 0{8} 0b{2}u'],
  ['java', '_', '{10}L 0x{16} 0{8} 0b{2}'],
  ['csharp kotlin scala', '_', '{10}L 0x{16} 0b{2}'],
  ['go ruby perl php', '_', '{10} 0x{16} 0{8} 0o{8} 0b{2}'],
  ['python zig swift julia haskell ocaml elixir toml yaml', '_', '{10} 0x{16} 0o{8} 0b{2}'],
  ['markdown new', '_', '0x{16} 0o{8} 0b{2}'],
  ['rust', '_', '{10}_u128 0x{16}i64 0o{8}'],
  ['typescript', '_', '{10}n 0x{16} 0o{8}n'],
  ['fsharp', '_', '{10}I 0x{16}UL'],
  ['dart solidity', '_', '{10} 0x{16}'],
  ['lua r powershell', '', '{10} 0x{16}'],
  ['erlang', '_', '{10} 7#{7} 36#{36}'],
  ['shell-arithmetic', '', '0{8} 3#{3} 35#{35}'],
  ['clojure', '', '{10}N 0{8} 29r{29}'],
  ['vb', '_', '{10}UL &H{16} &O{8} &B{2}'],
  ['pascal', '_', '${16} &{8} %{2}'],
  ['ada vhdl', '_', '{10} 13#{13}#'],
  ['vhdl', '_', 'x"{16}" o"{8}"'],
  ['verilog', '_', "256'd{10} 'h{16} 256'sb{2}"],
  ['fortran', '', "{10}_int64 z'{16}'"],
  ['sql', '', "{10} x'{16}'"],
  ['asm', '_', '0{16}h {8}q {2}b 0x{16}'],
  ['json csv css markdown new', '', '{10}'],
].flatMap(([ids, separator, forms]) =>
  ids.split(' ').flatMap((id) => forms.split(' ').map((form) => ({ id, separator, form }))),
);

const natural = fc.bigInt({ min: 1n, max: 1n << 200n });
const language = fc.constantFrom(...DIALECTS.map(({ ids }) => ids.split(' ')[0]), 'new');
const PIECES = [
  ...`0179_'"\`,. -+−:;/#$%&\\()[]{}<>|~=?@^*!²exbhnLf\n\r\t`,
  ...['000', '255', '16#', '0x', '//', '/*', '*/', '<<', '**', '${', '"""', '```c\n', '\ud83d', '٣', '\ufeff'],
  ...['int(', ', 16)', '.pow(', 'FFFF0000 ', 'ff:', ' as ', 'if ', '" + "', '$((', '<<EOF\n', '1e9'],
  ...['const N = 8;', '\n#define N ', 'N'],
];
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
/** Larger values would only make the tests slow. */
const BITS = 2 ** 14;

describe('properties of the syntax', () => {
  it('reads back an integer printed in any dialect', () => {
    check(600, fc.constantFrom(...PRINTERS), natural, fc.boolean(), fc.nat(5), (printer, n, negative, width) => {
      const text = printer.form.replace(/\{(\d+)\}/, (_, radix) => {
        const digits = n.toString(Number(radix));
        return width === 0 ? digits : digits.match(new RegExp(`.{1,${width}}`, 'g')).join(printer.separator);
      });
      QUESTIONS.literal(printer.id, `x = («${negative ? '-' : ''}${text}»);`, [negative ? -n : n]);
    });
  });

  it('reads back an integer as any locale prints it', () => {
    const locale = fc.constantFrom('en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'ar-EG', 'fa-IR', 'bn-BD');
    check(500, locale, fc.bigInt({ min: 10n ** 6n, max: 10n ** 30n }), fc.constantFrom(1n, -1n), (id, n, sign) => {
      assert.equal(parseInteger((sign * n).toLocaleString(id)), sign * n);
    });
  });

  it('reads random text at every offset without throwing, and within the text', () => {
    let found = 0;
    check(2500, noise, language, (text, languageId) => {
      const isInside = ({ start, end }) => start >= 0 && start < end && end <= text.length;
      for (let offset = -1; offset <= text.length + 1; offset++) {
        for (const reading of [findInteger(text, offset, languageId), findLiteral(text, offset, languageId)]) {
          assert.ok(!reading || (isInside(reading) && reading.start <= offset && offset <= reading.end));
          if (reading) found++;
        }
      }
    });
    assert.ok(found > 5000);
  });

  it('finds in a whole text what it finds at each offset, once and in order', () => {
    check(4000, noise, language, fc.record({ names: fc.boolean() }), (text, languageId, options) => {
      const atOffsets = Array.from(
        { length: text.length + 1 },
        (_, offset) => findInteger(text, offset, languageId, options) ?? [],
      ).flat();
      const distinct = [...new Map(atOffsets.map((found) => [`${found.start} ${found.end}`, found])).values()];
      assert.deepEqual(
        [...findIntegers(text, languageId, options)],
        distinct.sort((a, b) => a.start - b.start || a.end - b.end),
      );
    });
  });

  it('gives any selection of random text a value or a cause', () => {
    check(5000, noise, language, fc.nat(40), fc.nat(12), (text, languageId, at, length) => {
      const start = at % (text.length + 1);
      const place = { text, start, end: Math.min(text.length, start + length), languageId, expressions: true };
      const outcome = isLight((meter) => readForCommand(place, meter), BITS) && readForCommand(place);
      assert.ok(!outcome || typeof outcome.value === 'bigint' || outcome.cause.endsWith('.'));
    });
  });

  it('refuses random text only with its own errors', () => {
    const short = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));
    check(5000, fc.oneof(short, noise, fc.string({ unit: 'binary' })), (text) => {
      try {
        if (isLight((meter) => readTyped(text, meter), BITS)) parseInteger(text);
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    });
  });
});
