// Runs every check on one build, two at a time.
import concurrently from 'concurrently';
import { MANIFEST, ROOT } from './lib/project.mjs';

/** A script without its first command, which installs or builds. `npm test` has done that already. */
const stage = (name) => ({ name, command: MANIFEST.scripts[name].replace(/^npm run \w+ && /, '') });

async function passTogether(stages) {
  const { result } = concurrently(stages, { cwd: ROOT, maxProcesses: 2, group: true, timings: true });
  await result.catch(() => process.exit(1));
}

// The first takes about as long as the other three together.
await passTogether(['test:unit', 'lint', 'test:editor', 'test:package'].map(stage));
// It runs two editors of its own.
await passTogether([stage('test:ui')]);
