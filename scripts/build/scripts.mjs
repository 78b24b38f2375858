// The entry points as scripts: their CommonJS, handed to the function in script-start.js.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodedMap, FlattenMap } from '@jridgewell/trace-mapping';
import { cached } from './cache.js';
import { ENTRIES, globals, PARTS } from './entries.js';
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

/** A chunk, and those that it imports, however indirectly. */
function withImports(chunk, chunks) {
  const imported = chunks.filter(({ fileName }) => chunk.imports.includes(fileName));
  return [...new Set([chunk, ...imported.flatMap((other) => withImports(other, chunks))])];
}

/**
 * How a script finds an import: the id that RequireJS knows, the global, and a member of that which shows that the part
 * is there. Every part is asked for as `angular-kin`, since that id is the one that every RequireJS app has set up.
 */
function describeImport(id) {
  const part = PARTS.find((name) => ENTRIES[name].id === id);
  return {
    amd: part ? ENTRIES.index.id : id,
    global: globals[id],
    member: part === 'sections' ? 'Section' : undefined,
  };
}

function link(chunk, chunks) {
  const { id, script, global } = ENTRIES[chunk.name];
  // The sections' script runs after the core's, and leaves out what that one has.
  const base = chunk.name === 'sections' && chunks.find(({ name, isEntry }) => isEntry && name === 'core');
  const loaded = base ? withImports(base, chunks) : [];
  const modules = withImports(chunk, chunks).filter((module) => !loaded.includes(module));
  const ids = ['angular', ...modules.flatMap((module) => module.imports)].filter((name) =>
    Object.hasOwn(globals, name),
  );
  const imports = Object.fromEntries(ids.map((name) => [name, describeImport(name)]));
  if (base) imports[ENTRIES.core.id] = { amd: ENTRIES.core.id, global, member: 'ParentController' };
  const description = { id, file: script, global, imports, isPart: PARTS.includes(chunk.name), key: `$kin@${version}` };
  const [entry, ...others] = modules;
  const asFunction = (module) => [{ code: 'function (exports, require) {' }, module, { code: '},' }];
  return concatenate([
    // Not a parenthesis, which would call the end of the file before it, if that lacked a semicolon.
    { code: `!${starter.trimEnd()}(${JSON.stringify(description)},` },
    ...asFunction(entry),
    { code: '{' },
    ...others.flatMap((module) => [{ code: `"./${module.fileName}":` }, ...asFunction(module)]),
    { code: '});' },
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
  for (const chunk of chunks.filter(({ isEntry, name }) => isEntry && ENTRIES[name].script)) {
    const entry = ENTRIES[chunk.name];
    const script = link(chunk, chunks);
    write(`${entry.script}.js`, script);
    if (entry.minify) write(`${entry.script}.min.js`, await minify(script));
  }
}
