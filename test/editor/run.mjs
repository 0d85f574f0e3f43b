import { join } from 'node:path';
import { runInExtensionHost } from '../../scripts/lib/extensionHost.mjs';
import { ROOT } from '../../scripts/lib/project.mjs';

await runInExtensionHost(join(ROOT, 'test', 'editor', 'suite.mjs'), ROOT);
