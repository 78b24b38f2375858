const { createHash } = require('node:crypto');
const { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '../..');
const folder = join(root, 'node_modules/.cache/angular-kin');
const hash = (parts) => createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** A change to any tool, or to how it is set up, makes every result stale. */
const tools = hash(
  [
    join(root, 'node_modules/.package-lock.json'),
    join(root, 'tsconfig.json'),
    ...readdirSync(__dirname)
      .filter((name) => name.endsWith('js'))
      .map((name) => join(__dirname, name)),
  ]
    .filter(existsSync)
    .map((file) => readFileSync(file, 'utf8')),
);

/** The result of `work`, which must depend on nothing but `inputs` and the tools. It is kept on disk, as JSON. */
async function cached(inputs, work) {
  const file = join(folder, hash([tools, inputs]));
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const result = await work();
  mkdirSync(folder, { recursive: true });
  // Another build may be reading, so the file appears whole or not at all.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
  renameSync(`${file}.${process.pid}`, file);
  return result;
}

module.exports = { cached };
