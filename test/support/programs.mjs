// Other programs that read what we write.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../../scripts/lib/project.mjs';

/** A check by another program, which shows as pending where that program is missing. */
export const itWith = (program, title, body) => (findProgram([program]) ? it : it.skip)(`${title} (${program})`, body);

/** Gives the number of pages. Fails on an error, on a missing character and on anything that leaves the page. */
export function typeset(document) {
  const cwd = mkdtempSync(join(tmpdir(), 'integer-root-'));
  try {
    writeFileSync(join(cwd, 'trace.tex'), document);
    const { status } = spawnSync('pdflatex', ['-interaction=batchmode', 'trace.tex'], { cwd, timeout: 50000 });
    const log = readFileSync(join(cwd, 'trace.log'), 'latin1');
    assert.deepEqual([status, log.match(/^(!|Overfull|Missing character).*/gm)], [0, null]);
    return Number(/\((\d+) pages?/.exec(log)[1]);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
