// The entry points as ES modules and as CommonJS.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { compile } from './compile.js';
import { ENTRIES, globals, PARTS } from './entries.js';
import { dist, root } from './paths.mjs';

/** Entry points that are built together have one copy of the code that they share, in files called chunks. */
const GROUPS = [['index', ...PARTS], ['aria'], ['patterns'], ['testing'], ['inspector']];

/** Code is in the same chunk if the same entry points need it. A chunk is named for the part that its code is from. */
function nameOfChunk({ moduleIds }) {
  return PARTS.find((part) => moduleIds.some((id) => id.startsWith(join(root, 'src', part, '/')))) ?? 'shared';
}

const output = (format, ending) => ({
  format,
  dir: dist,
  entryFileNames: `[name].${ending}`,
  chunkFileNames: (chunk) => `chunk-${nameOfChunk(chunk)}.${ending}`,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  exports: 'named',
  esModule: true,
  externalLiveBindings: false,
  interop: (id) => (id === 'angular' ? 'default' : 'esModule'),
  generatedCode: 'es5',
  sourcemap: true,
});

async function buildGroup(names) {
  const bundle = await rollup({
    input: Object.fromEntries(names.map((name) => [name, join(root, ENTRIES[name].source)])),
    external: Object.keys(globals),
    plugins: [
      nodeResolve({ extensions: ['.ts', '.mjs', '.js'] }),
      {
        name: 'compile',
        transform: (code, file) => (file.endsWith('.ts') ? compile(code, file, { es5: true }) : null),
      },
    ],
    onwarn(warning) {
      // ESLint reports circles.
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  await bundle.write(output('es', 'mjs'));
  await bundle.write(output('cjs', 'cjs'));
  // publint would take a script that sets `exports.__esModule` for CommonJS.
  // No minifier can shorten the names by which a script's chunks call each other, so Rollup does.
  const forScripts = { esModule: false, minifyInternalExports: true };
  const { output: files } = await bundle.generate({ ...output('cjs', 'cjs'), ...forScripts });
  await bundle.close();
  return files.filter(({ type }) => type === 'chunk');
}

/**
 * Two copies of the library cannot share an app, so `import` and `require` must reach the same one.
 * Bundlers get the ES module for both (the "module" condition); Node gets CommonJS for both, through this file.
 */
function writeNodeModule({ name, exports }) {
  const lines = [`export * from './${name}.cjs';`];
  if (exports.includes('default'))
    lines.push(`import library from './${name}.cjs';`, 'export default library.default;');
  writeFileSync(join(dist, `${name}.node.mjs`), lines.join('\n') + '\n');
}

/** Writes the modules, and returns Rollup's chunks of CommonJS for the scripts. */
export async function buildModules() {
  const chunks = (await Promise.all(GROUPS.map(buildGroup))).flat();
  chunks.filter(({ isEntry }) => isEntry).forEach(writeNodeModule);
  return chunks;
}
