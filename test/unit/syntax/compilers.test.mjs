// `compilers.json` has what real implementations printed for generated constants. `by` names each of them.
import assert from 'node:assert/strict';
import { findIntegers } from '../../../src/syntax/index.ts';
import recorded from './compilers.json' with { type: 'json' };

/** How many each language must read whole, so that no fault is mended by reading nothing. */
const LEAST_READ = {
  ...{ kotlin: 288, dart: 261, zig: 194, julia: 390, powershell: 251, fsharp: 202, vb: 207, csharp: 358, java: 264 },
  ...{ ada: 203, sage: 294, lean: 202, wgsl: 149, vyper: 217, rust: 184, php: 284, ruby: 324, lua: 256, r: 193 },
  ...{ perl: 279, shellscript: 306 },
};

function isRight({ value, caveat = '' }, printed) {
  const named = /(?:gets|rounds this to) (-?\d+)$/.exec(caveat)?.[1];
  if (named !== undefined) return named === printed;
  if (caveat.includes('error')) return false;
  // A note on xor or on the platform excuses no wrong value.
  return String(value) === printed || /overflows|rounds/.test(caveat);
}

/** A reading leaves out the brackets around it. */
const withoutBrackets = (text) => text.replace(/[()]/g, '');

describe('the reader against real implementations', () => {
  for (const { language, by, before, after, gets } of recorded) {
    it(`agrees with ${by} on ${language}`, () => {
      const readings = Object.keys(gets).flatMap((expression) => {
        const text = before + expression + after;
        const isWhole = ({ start, end }) => withoutBrackets(text.slice(start, end)) === withoutBrackets(expression);
        const reading = [...findIntegers(text, language, { names: true })].find(isWhole);
        return reading ? { expression, ...reading } : [];
      });
      assert.deepEqual(
        readings.filter((reading) => !isRight(reading, gets[reading.expression])),
        [],
      );
      assert.ok(readings.length >= LEAST_READ[language], `${readings.length} are read`);
    });
  }
});
