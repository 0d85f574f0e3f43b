// The command line, built from the source and run as a process.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { CACHE, ROOT } from '../../scripts/lib/project.mjs';

/** Each of mocha's workers has its own, or one would run the file while another writes it. */
export const PROGRAM = join(CACHE, `cli-${process.env.MOCHA_WORKER_ID ?? 0}.cjs`);

export const buildProgram = () =>
  build({
    entryPoints: [join(ROOT, 'src/cli/main.ts')],
    bundle: true,
    platform: 'node',
    outfile: PROGRAM,
    define: { VERSION: '"1.2.3"' },
  });

export function run(words, input = '', stdio = 'pipe') {
  // With more certificates, Node takes three times as long to start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const options = { input, stdio, env, encoding: 'utf8', maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...words], options);
  return [status, stdout, stderr];
}
