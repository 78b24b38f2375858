import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { anchorOf } from '../../gallery/markdown.mjs';
import { root } from '../../scripts/bundle.mjs';
import { pages } from '../../gallery/samples.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const captures = (text, pattern) => Array.from(text.matchAll(pattern), ([, capture]) => capture);
const anchorsOf = (path) => captures(read(path), /^#+ (.*)/gm).map(anchorOf);

describe('the docs', () => {
  it('have an entry for each error code, and no other', () => {
    const codes = captures(read('src/shared/errors.ts'), /\| '(\w+)'/g);
    expect(captures(read('docs/errors.md'), /^### (\w+)/gm)).to.have.members(codes);
    expect(codes).to.include('noparent');
  });

  it('link only to files and headings that exist', () => {
    const broken = pages.flatMap(({ path, text }) =>
      captures(text, /\]\(([^)]+)\)/g).filter((link) => {
        const [file, anchor] = link.split('#');
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      }),
    );
    expect(broken).to.eql([]);
  });

  it('install the tarball that `npm pack` writes', () => {
    const { name, version } = JSON.parse(read('package.json'));
    for (const path of ['README.md', 'docs/migrating.md'])
      expect(captures(read(path), /([\w.-]+\.tgz)/g), path).to.eql([`${name}-${version}.tgz`]);
  });

  it('repeat in the README only ratios and sizes from the page on performance, and no times', () => {
    const figures = captures(read('README.md'), /(\d+\.\d+–\d+\.\d+|[\d.]+(?= kB| times|x\b))/g);
    expect(figures).not.to.be.empty;
    expect(captures(read('docs/performance.md'), /([\d.]+(?:–[\d.]+)?)/g)).to.include.members(figures);
    expect(read('README.md')).not.to.match(/\d [mµ]s\b/);
  });

  it('are all listed in the README', () => {
    expect(captures(read('README.md'), /\]\(([^)]+)\)/g)).to.include.members(pages.slice(1).map(({ path }) => path));
  });
});
