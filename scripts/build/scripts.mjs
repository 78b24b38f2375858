// The entry points as scripts: their CommonJS, handed to the function in script-start.js.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodedMap, FlattenMap } from '@jridgewell/trace-mapping';
import { cached } from './cache.js';
import { ENTRIES, globals } from './entries.js';
import { dist, root } from './paths.mjs';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const starter = readFileSync(new URL('script-start.js', import.meta.url), 'utf8').replace(/^[^]*?(?=^function)/m, '');

/** Joins parts, each `{ code, map? }`, on lines of their own. */
function concatenate(parts) {
  const sections = [];
  let code = '';
  for (const part of parts) {
    if (part.map) sections.push({ offset: { line: code.split('\n').length - 1, column: 0 }, map: part.map });
    code += part.code.replace(/^\/\/# sourceMappingURL=.*$/m, '').trimEnd() + '\n';
  }
  return { code, map: encodedMap(new FlattenMap({ version: 3, sections })) };
}

function link(chunk, chunks) {
  const { id, script, global } = ENTRIES[chunk.name];
  const modules = [chunk, ...chunks.filter(({ fileName }) => chunk.imports.includes(fileName))];
  const imports = modules.flatMap((module) => module.imports).filter((name) => Object.hasOwn(globals, name));
  const description = {
    id,
    file: script,
    global,
    imports: Object.fromEntries(imports.map((name) => [name, globals[name]])),
    isCore: chunk.name === 'core',
    coreKey: `$kin@${version}`,
  };
  return concatenate([
    // Not a parenthesis, which would call the end of the file before it, if that lacked a semicolon.
    { code: `!${starter.trimEnd()}(${JSON.stringify(description)}` },
    ...modules.flatMap((module) => [{ code: ', function (exports, require) {' }, module, { code: '}' }]),
    { code: ');' },
  ]);
}

function minify({ code, map }) {
  return cached(['minify', code, map], async () => {
    const terser = await import('terser');
    // Classes keep their names, for error messages and debuggers.
    return terser.minify(code, {
      ecma: 5,
      compress: { passes: 2 },
      keep_fnames: /^[A-Z]/,
      sourceMap: { content: map, asObject: true },
    });
  });
}

function write(file, { code, map }) {
  writeFileSync(join(dist, file), `${code.trimEnd()}\n//# sourceMappingURL=${file}.map\n`);
  writeFileSync(join(dist, `${file}.map`), JSON.stringify({ ...map, file }));
}

export async function buildScripts(chunks) {
  for (const chunk of chunks.filter(({ isEntry }) => isEntry)) {
    const entry = ENTRIES[chunk.name];
    const script = link(chunk, chunks);
    write(`${entry.script}.js`, script);
    if (entry.minify) write(`${entry.script}.min.js`, await minify(script));
  }
}
