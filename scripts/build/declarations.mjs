import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { ENTRIES, PARTS } from './entries.js';
import { forOldTypeScript, OLD_TYPESCRIPT } from './old-typescript.mjs';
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
  return program;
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
      dtsRollup: { enabled: true, untrimmedFilePath: join(types, `${name}.d.ts`) },
    },
  });
}

/** AngularJS's types have no default export, so only an app with `esModuleInterop` could compile an import of one. */
function withoutDefaultImports(text) {
  return text.replace(
    /^import (?:\{ default as (\w+) \}|(\w+)) from 'angular';$/gm,
    "import * as $1$2 from 'angular';",
  );
}

/** Rolls each entry's declarations into one file, and writes its API report. */
function rollUp(group, reportFolder) {
  const quiet = (message) => (message.handled = message.logLevel !== 'error');
  const compilerState = CompilerState.create(extractorConfig(group[0], reportFolder, group));
  for (const name of group) {
    const options = { compilerState, localBuild: true, messageCallback: quiet };
    if (Extractor.invoke(extractorConfig(name, reportFolder, group), options).errorCount) {
      throw new Error(`The declarations of ${name} have errors.`);
    }
    const text = withoutDefaultImports(readFileSync(join(types, `${name}.d.ts`), 'utf8'));
    write(name, `${text}\nexport as namespace ${ENTRIES[name].global};\n`);
  }
}

/** A part's names, taken from the main entry point: a second declaration of a class would be another type. */
function partDeclarations(program, part) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(join(root, ENTRIES[part].source))),
  );
  const names = exported.map(({ name }) => name).filter((name) => name !== 'default');
  const moduleName = checker.getTypeOfSymbol(exported.find(({ name }) => name === 'default'));
  return [
    `export { ${names.join(', ')} } from 'angular-kin';`,
    "/** The name of this part's AngularJS module, for your own module's dependencies. */",
    `declare const moduleName = ${checker.typeToString(moduleName)};`,
    'export default moduleName;\n',
  ].join('\n');
}

/** Tools that do not read `exports` (webpack 4, Jest 27, older TypeScript) look for a folder of the entry's name. */
function writeFallback(name, text) {
  const manifest = {
    main: `../dist/${name}.cjs`,
    // webpack 4 resolves an import in an `.mjs` file to CommonJS, and would so bundle the library twice.
    module: PARTS.includes(name) ? `../dist/${name}.mjs` : undefined,
    // TypeScript applies `typesVersions` only to a file inside the folder.
    types: 'index.d.ts',
    typesVersions: { [OLD_TYPESCRIPT]: { 'index.d.ts': [`../dist/${name}.ts3.d.ts`] } },
  };
  mkdirSync(join(root, name), { recursive: true });
  writeFileSync(join(root, name, 'package.json'), JSON.stringify(manifest, null, 2) + '\n');
  writeFileSync(join(root, name, 'index.d.ts'), text);
}

function write(name, text) {
  for (const ending of ['ts', 'mts', 'cts']) writeFileSync(join(dist, `${name}.d.${ending}`), text);
  writeFileSync(join(dist, `${name}.ts3.d.ts`), forOldTypeScript(text));
  if (name !== 'index') writeFallback(name, text);
}

/** Declarations into `dist`, and API reports into `reportFolder`. */
export function buildDeclarations(reportFolder) {
  rmSync(types, { recursive: true, force: true });
  for (const folder of [dist, reportFolder]) mkdirSync(folder, { recursive: true });
  const program = emit();
  rollUp(['index'], reportFolder);
  for (const part of PARTS) write(part, partDeclarations(program, part));
  // These import those above, by the package's name.
  rollUp(['aria', 'patterns', 'testing', 'inspector'], reportFolder);
}
