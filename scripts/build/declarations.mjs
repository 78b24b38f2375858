import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { ENTRIES } from './entries.js';
import { dist, root } from './paths.mjs';

const types = join(root, 'build/types');
const emittedFor = ({ source }) => join(types, source.replace(/\.ts$/, '.d.ts'));

/** Writes a declaration file for each source file that an entry point reaches. Checking them is `tsc`'s job. */
function emit() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = Object.values(ENTRIES).map(({ source }) => join(root, source));
  const program = ts.createProgram(sources, {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    outDir: types,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

function extractorConfig(name, reportFolder, group) {
  const compilerOptions = {
    target: 'ES2020',
    moduleResolution: 'bundler',
    module: 'esnext',
    types: ['angular'],
    strict: true,
    skipLibCheck: true,
  };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: emittedFor(ENTRIES[name]),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: group.map((each) => emittedFor(ENTRIES[each])) } },
      apiReport: { enabled: true, reportFileName: name, reportFolder, reportTempFolder: types },
      dtsRollup: { enabled: true, untrimmedFilePath: join(dist, `${name}.d.ts`) },
    },
  });
}

/** Rolls each entry's declarations into one file, and writes its API report. */
function extract(group, reportFolder) {
  const quiet = (message) => (message.handled = message.logLevel !== 'error');
  const compilerState = CompilerState.create(extractorConfig(group[0], reportFolder, group));
  for (const name of group) {
    const options = { compilerState, localBuild: true, messageCallback: quiet };
    if (Extractor.invoke(extractorConfig(name, reportFolder, group), options).errorCount) {
      throw new Error(`The declarations of ${name} have errors.`);
    }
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
  emit();
  // The second group imports the first, by the package's name.
  for (const group of [
    ['index', 'core'],
    ['patterns', 'testing', 'inspector'],
  ]) {
    extract(group, reportFolder);
    for (const name of group) {
      for (const ending of ['mts', 'cts']) copyFileSync(join(dist, `${name}.d.ts`), join(dist, `${name}.d.${ending}`));
      if (name !== 'index') writeFallback(name);
    }
  }
}
