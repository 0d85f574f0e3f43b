import assert from 'node:assert/strict';
import fc from 'fast-check';
import { powerForm } from '../../../src/core/index.ts';
import { REWRITE_LANGUAGES, rewriteAsPower } from '../../../src/syntax/rewrite/index.ts';
import * as cases from './rewrite-cases.mjs';
import * as interpreters from './rewrite-interpreters.mjs';

const MARK = /«(.*?)(?:→(.*?))?»/g;
const unmark = (marked) => marked.replace(MARK, '$1');

/** What is offered at each mark. */
function rewrites(marked, languageId) {
  return [...marked.matchAll(MARK)].map(({ 1: literal, index }) => {
    const start = unmark(marked.slice(0, index)).length;
    const magnitude = BigInt(literal.replace(/[-_n]/g, '').replace(/^0(?=\d)/, '0o'));
    const form = { ...powerForm(magnitude), negative: literal.startsWith('-') };
    return rewriteAsPower({ source: unmark(marked), start, end: start + literal.length, languageId }, form);
  });
}

describe('rewriteAsPower', () => {
  for (const [languageId, programs, load] of [
    ['python', cases.python, interpreters.python],
    ['ruby', cases.ruby, interpreters.ruby],
    ['javascript', cases.javascript, interpreters.javascript],
    ['javascriptreact', cases.typescriptreact.slice(0, 1), () => interpreters.typescript('main.tsx')],
    ['typescript', cases.typescript, interpreters.typescript],
    ['typescriptreact', cases.typescriptreact, () => interpreters.typescript('main.tsx')],
  ]) {
    describe(languageId, () => {
      let run;
      before(async () => (run = await load()));

      for (const marked of programs) {
        it(JSON.stringify(marked), () => {
          const expected = [...marked.matchAll(MARK)].map((mark) => mark[2]);
          assert.deepEqual(rewrites(marked, languageId), expected);
          const rewritten = marked.replace(MARK, (_, literal, replacement) => replacement ?? literal);
          if (expected.some(Boolean)) assert.equal(run(rewritten), run(unmark(marked)));
        });
      }
    });
  }

  it('declines in other languages', () => {
    for (const languageId of ['rust', 'json', 'constructor']) {
      assert.deepEqual(rewrites('r = «256»', languageId), [undefined]);
    }
  });

  it('reaches the start of a long document, but not its end', () => {
    const marked = `r = «256»\n${'r = 1\n'.repeat(200_000)}r = «256»`;
    for (const languageId of REWRITE_LANGUAGES) assert.deepEqual(rewrites(marked, languageId), ['2 ** 8', undefined]);
  });

  it('declines where `as const` may lie beyond its reach', () => {
    assert.deepEqual(rewrites(`r = [«256», ${'1, '.repeat(400_000)}] as const`, 'typescript'), [undefined]);
  });

  it('declines a base too long for Python to read', () => {
    assert.deepEqual(rewrites(`r = «0x${((10n ** 4400n + 1n) ** 2n).toString(16)}»`, 'python'), [undefined]);
  });

  it('declines nesting that would overflow the stack', () => {
    for (const languageId of REWRITE_LANGUAGES) {
      assert.deepEqual(rewrites(`${'['.repeat(50_000)}«256»${']'.repeat(50_000)}`, languageId), [undefined]);
    }
  });

  it('answers on any broken text', () => {
    const pieces = [...'()[]{}<>\'"`/\\#%?:=|.,- \n\rfa1', '${', '#{', '<<A', 'type ', 'case ', ' as ', '=>'];
    const noise = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 });
    const property = fc.property(noise, noise, fc.constantFrom(...REWRITE_LANGUAGES), (before, after, languageId) =>
      [undefined, '2 ** 8', '(2 ** 8)'].includes(rewrites(`${before}«256»${after}`, languageId)[0]),
    );
    fc.assert(property, { numRuns: 3000 });
  });
});
