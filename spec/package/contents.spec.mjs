import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { root } from '../../scripts/bundle.mjs';
import { run, tarball } from './apps.mjs';

const built = (pattern) => readdirSync(join(root, 'dist')).filter((file) => pattern.test(file));
const read = (file) => readFileSync(join(root, 'dist', file), 'utf8');

describe('the tarball', function () {
  this.timeout(300000);

  it('passes publint', () =>
    expect(run(root, 'npx', 'publint', '--strict', tarball())).not.to.match(/Errors|Warnings/));

  it('passes are-the-types-wrong', () => {
    expect(run(root, 'npx', 'attw', tarball(), '--exclude-entrypoints', 'patterns.css', 'aria.css')).to.contain(
      'No problems found',
    );
  });

  it('has scripts and modules in ES5 syntax, which end in a newline', () => {
    const files = built(/^(?!cli\.).*\.[cm]?js$/);
    expect(files).to.include.members(['angular-kin-core.min.js', 'index.mjs', 'testing.cjs']);
    for (const file of files) {
      const text = file.endsWith('.mjs') ? read(file).replace(/^(import|export) .*;$/gm, '') : read(file);
      expect(() => parse(text, { ecmaVersion: 5 }), file).not.to.throw();
      expect(read(file).at(-1), file).to.equal('\n');
    }
  });

  it('has no colour that needs Chromium 62', () => {
    expect(read('angular-kin-patterns.css').match(/#([\da-f]{4}){1,2}\b|rgba?\([^,()]*\)/gi)).to.equal(null);
  });

  it('has the source of the patterns, and no demo', () => {
    const files = run(root, 'tar', '-tzf', tarball()).split('\n');
    const source = ['tabs', 'accordion'].flatMap((pattern) =>
      readdirSync(join(root, 'examples', pattern))
        .filter((name) => !name.startsWith('demo'))
        .map((name) => `package/examples/${pattern}/${name}`),
    );
    expect(files.filter((file) => file.includes('/examples/'))).to.have.members(source);
  });
});
