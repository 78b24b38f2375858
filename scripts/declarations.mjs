import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import configs from '../webpack.config.js';
import { root } from './bundle.mjs';

const types = join(root, 'build/types');

/** Rolls an entry's declarations into one file, and writes its API report. */
function extract(name, source, reportFolder) {
  const entry = join(types, source.replace(/\.ts$/, '.d.ts'));
  const compilerOptions = {
    target: 'ES2020',
    moduleResolution: 'bundler',
    module: 'esnext',
    types: ['angular'],
    strict: true,
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: { enabled: true, reportFileName: name, reportFolder, reportTempFolder: types },
      dtsRollup: { enabled: true, untrimmedFilePath: join(root, `dist/${name}.d.ts`) },
    },
  });
  const quiet = (message) => (message.handled = message.logLevel !== 'error');
  if (Extractor.invoke(config, { localBuild: true, messageCallback: quiet }).errorCount) {
    throw new Error(`The declarations of ${name} have errors.`);
  }
}

/** Tools that do not read `exports` (webpack 4, Jest 27) look for a folder of the entry's name. */
function writeFallback(name) {
  const manifest = { main: `../dist/${name}.cjs`, module: `../dist/${name}.mjs`, types: `../dist/${name}.d.ts` };
  mkdirSync(join(root, name), { recursive: true });
  writeFileSync(join(root, name, 'package.json'), JSON.stringify(manifest, null, 2) + '\n');
}

/** Declarations into `dist`, and API reports into `reportFolder`. */
export function buildDeclarations(reportFolder) {
  rmSync(types, { recursive: true, force: true });
  mkdirSync(reportFolder, { recursive: true });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--outDir', types], {
    cwd: root,
    stdio: 'inherit',
  });
  for (const [name, { source }] of Object.entries(configs.ENTRIES)) {
    extract(name, source, reportFolder);
    for (const ending of ['mts', 'cts'])
      copyFileSync(join(root, `dist/${name}.d.ts`), join(root, `dist/${name}.d.${ending}`));
    if (name !== 'index') writeFallback(name);
  }
}
