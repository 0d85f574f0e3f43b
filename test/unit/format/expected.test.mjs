import assert from 'node:assert/strict';
import { actualText, expectedText, FILES } from './expected.mjs';

describe('whole outputs', () => {
  for (const file of FILES)
    it(`match ${file}, which \`npm run expected\` rewrites`, () => assert.equal(actualText(file), expectedText(file)));
});
