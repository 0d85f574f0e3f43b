import { join } from 'node:path';
import { runInExtensionHost } from '../../scripts/lib/extensionHost.mjs';
import { EXTENSION, ROOT } from '../../scripts/lib/project.mjs';

await runInExtensionHost(join(ROOT, 'test', 'editor', 'suite.mjs'), EXTENSION);
