// What `angular-kin add` copies, besides the patterns' own source: each as one script with an ES5 spec, and each in
// Bootstrap's look.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { plainScript } from '../plain-patterns.mjs';
import { dist, root } from './paths.mjs';

/** For each pattern, the constants of its entry file, and those of bootstrap.ts that take their places. */
const BOOTSTRAP = {
  tabs: { template: 'tabsTemplate' },
  accordion: { template: 'panelTemplate', accordionClass: 'accordionClass', groupClass: 'groupClass' },
};

const read = (path) => readFileSync(join(root, 'examples', path), 'utf8');

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

/** The whole declaration of a constant string, and the string as it is written. */
function constantIn(source, name) {
  const found = new RegExp(`^const ${name} = (\`[^\`]*\`|'.*');$`, 'm').exec(source);
  if (!found) throw new Error(`A look needs the constant string "${name}", which is not there.`);
  return found;
}

function bootstrapSource(pattern) {
  let source = read(`${pattern}/${pattern}.ts`);
  for (const [name, other] of Object.entries(BOOTSTRAP[pattern])) {
    const [, value] = constantIn(read('bootstrap/bootstrap.ts'), other);
    source = source.replace(constantIn(source, name)[0], () => `const ${name} = ${value};`);
  }
  return source;
}

/** look.css has a part for each pattern, under a comment that names it. */
function bootstrapStyles(pattern) {
  const parts = read('bootstrap/look.css').split(/\n(?=\/\* The \w+ in Bootstrap)/);
  return parts.find((part) => part.startsWith(`/* The ${pattern} `));
}

export async function buildCopies() {
  for (const pattern of Object.keys(BOOTSTRAP)) {
    const restyled = bootstrapSource(pattern);
    write(`plain/${pattern}.js`, await plainScript(pattern, read(`${pattern}/${pattern}.ts`)));
    write(`plain/${pattern}.spec.js`, readFileSync(join(root, 'scripts/build/plain-specs', `${pattern}.js`), 'utf8'));
    write(`looks/bootstrap/${pattern}.ts`, restyled);
    write(`looks/bootstrap/${pattern}.js`, await plainScript(pattern, restyled));
    write(`looks/bootstrap/${pattern}.css`, bootstrapStyles(pattern));
  }
}
