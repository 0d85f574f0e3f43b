import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forNestedNpm, ROOT } from '../../scripts/lib/project.mjs';

/** What `npm test` adds to the environment would tie a new npm to this checkout. */
const FROM_NPM = /^npm_(?!config_)/;

/** Gives the command's output, or fails with it. */
export function run(command, cwd) {
  const env = Object.fromEntries(Object.entries(forNestedNpm(process.env)).filter(([name]) => !FROM_NPM.test(name)));
  // The lock file pins every version, so a clone need not ask the registry about what npm has cached.
  env.npm_config_prefer_offline = 'true';
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
  return stdout;
}

/** A folder that lives as long as the tests of the enclosing `describe`. */
export function temporaryFolder() {
  const folder = join(tmpdir(), `integer-root-${randomUUID()}`);
  before(() => mkdirSync(folder));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Makes `folder` what a clone would be if the working tree were committed. */
export function commitWorkingTree(folder) {
  run(`git init --quiet "${folder}"`);
  const listing = run(`git --git-dir="${join(folder, '.git')}" --work-tree=. ls-files -z -o --exclude-standard`, ROOT);
  for (const file of listing.split('\0').filter(Boolean)) cpSync(join(ROOT, file), join(folder, file));
  run('git add --all', folder);
  run('git -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet --no-verify -m test', folder);
  return folder;
}
