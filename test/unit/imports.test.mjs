import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../scripts/lib/project.mjs';

function importsOf(file) {
  const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
  return names
    .filter((name) => name.startsWith('.'))
    .map((name) => ['.ts', '.tsx', '/index.ts'].map((ending) => join(dirname(file), name + ending)).find(existsSync));
}

describe('the source', () => {
  it('has no cycle of imports, not even of types', () => {
    const done = new Set();
    const visit = (file, path) => {
      assert.ok(!path.includes(file), [...path, file].map((each) => relative(ROOT, each)).join(' → '));
      if (!done.has(file)) importsOf(file).forEach((next) => visit(next, [...path, file]));
      done.add(file);
    };
    const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
    for (const file of files) visit(join(ROOT, 'src', file), []);
    assert.ok(done.size > 100);
  });
});
