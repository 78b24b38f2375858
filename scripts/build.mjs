// Builds the package. With --update-api it also rewrites the committed API reports.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundles, root } from './bundle.mjs';
import { buildDeclarations } from './build/declarations.mjs';
import { buildPlainPatterns } from './plain-patterns.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
await buildBundles();
await buildPlainPatterns();
buildDeclarations(join(root, process.argv.includes('--update-api') ? 'docs/api' : 'build/api'));
