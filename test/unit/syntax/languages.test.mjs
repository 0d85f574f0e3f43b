import { readFileSync } from 'node:fs';
import { checkMarked } from './marked.mjs';

const [, ...rows] = readFileSync(new URL('languages.txt', import.meta.url), 'utf8').split(/\r?\n/);

describe('literals by language', () => {
  for (const row of rows.filter(Boolean)) {
    const [languages, line, value] = row.split(' | ');
    it(row, () => languages.split(' ').forEach((id) => checkMarked(id, line, value === 'none' ? null : value)));
  }
});
