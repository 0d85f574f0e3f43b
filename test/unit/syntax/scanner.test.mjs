import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { literalValue, scanLiteral, scanLiterals } from '../../../src/syntax/index.ts';

describe('scanLiteral', () => {
  it('gives the suffix that a decimal number could carry too', () => {
    const suffix = (line, language) => scanLiteral(line, 0, language).suffix;
    assert.equal(suffix('0xFFULL', 'c'), 'ULL');
    assert.equal(suffix('1_024_usize', 'rust'), '_usize');
    assert.equal(suffix('0FFh', 'asm'), '');
    assert.equal(suffix('4kb', 'powershell'), '');
  });

  it('calls only a plain number in JavaScript code a double', () => {
    const doubles = (line, language) => scanLiterals(line, language).map(({ isDouble }) => isDouble);
    assert.deepEqual(doubles(`f(1, 2n, "3", '\\'', 0x4) // 5`, 'typescript'), [true, false, false, true, false]);
    assert.deepEqual(doubles('1', 'python'), [false]);
  });

  it('counts the cursor at the end of a literal, and no further', () => {
    const texts = [-1, 0, 2, 3, 9, NaN].map((column) => scanLiteral('27  ', column, 'c')?.text);
    assert.deepEqual(texts, [undefined, '27', '27', undefined, undefined, undefined]);
  });

  it('gives data that survives the trip to a worker', () => {
    assert.equal(literalValue(structuredClone(scanLiteral('-2.5e3', 0, 'solidity'))), -2500n);
  });
});

describe("against the TypeScript compiler's tokens", () => {
  /** The value of each integer token by its end, and the spans of all other numbers and names. */
  function tokenize(source) {
    const integers = new Map();
    const others = [];
    const file = ts.createSourceFile('sample.js', source, ts.ScriptTarget.Latest);
    const visit = (node) => {
      const isNumber = ts.isNumericLiteral(node) || ts.isBigIntLiteral(node);
      const text = isNumber || ts.isIdentifier(node) ? node.getText(file) : '';
      if (isNumber && /^0[xob]|^[\d_]+n?$/i.test(text)) integers.set(node.end, BigInt(text.replace(/[_n]/g, '')));
      else if (/\d/.test(text)) others.push([node.end - text.length, node.end]);
      ts.forEachChild(node, visit);
    };
    visit(file);
    return { integers, others };
  }

  it('finds every integer of the compiler’s own source, and nothing in a float or a name', () => {
    const path = createRequire(import.meta.url).resolve('typescript');
    const source = readFileSync(path, 'utf8').slice(0, 1_500_000);
    const found = new Map();
    for (const { 0: line, index } of source.matchAll(/.+/g)) {
      for (const literal of scanLiterals(line, 'javascript')) found.set(index + literal.end, literal);
    }

    const { integers, others } = tokenize(source);
    assert.ok(integers.size > 5000 && others.length > 1000);
    const around = (end) => source.slice(end - 40, end + 10);
    for (const [end, value] of integers) {
      assert.ok(found.has(end), around(end));
      assert.equal(literalValue({ ...found.get(end), negative: false }), value, around(end));
    }
    for (const [start, end] of others) {
      for (let position = start + 1; position <= end; position++) assert.ok(!found.has(position), around(end));
    }
  });
});
