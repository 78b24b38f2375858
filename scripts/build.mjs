// Builds the package. With --update-api it also rewrites the committed API reports.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { dist, root } from './build/paths.mjs';
import { buildBundles } from './bundle.mjs';

if (isMainThread) {
  const reportFolder = join(root, process.argv.includes('--update-api') ? 'docs/api' : 'build/api');
  for (const folder of [dist, reportFolder]) rmSync(folder, { recursive: true, force: true });
  // The declarations need nothing of the bundles, so a second thread builds them meanwhile.
  const worker = new Worker(new URL(import.meta.url), { workerData: reportFolder });
  const buildCopies = async () => (await import('./build/copies.mjs')).buildCopies();
  await Promise.all([buildBundles().then(buildCopies), once(worker, 'exit')]);
} else {
  const { buildDeclarations } = await import('./build/declarations.mjs');
  buildDeclarations(workerData);
}
