// The installed declarations, under each compiler, with no `skipLibCheck`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { root } from '../../scripts/bundle.mjs';
import { currentApp, oldApp } from './apps.mjs';
import { tsc } from './tools.mjs';

const usage = readFileSync(join(root, 'spec/types/usage.ts'), 'utf8');

/** 4.5 is the oldest that gets the declarations as they are written. */
const COMPILERS = [
  ...['3.9', '4.1', '4.5'].map((version) => ({
    version,
    getApp: oldApp,
    options: { target: 'ES5', moduleResolution: 'node' },
  })),
  ...['Node16', 'Preserve'].map((module) => ({ version: 'current', getApp: currentApp, options: { module } })),
];

describe('the installed declarations', function () {
  this.timeout(600000);

  for (const { version, getApp, options } of COMPILERS) {
    describe(`under TypeScript ${version} ${options.module ?? ''}`, () => {
      const errorsIn = (file, more) => tsc(getApp(), version, [file], { ...options, noEmit: true, ...more });

      it('type right use of each entry point, and reject each misuse', () => {
        getApp().write('usage.ts', usage.replace(/\boverride /g, ''));
        expect(errorsIn('usage.ts')).to.equal('');
      });

      // The current compiler cannot turn it off.
      if (version !== 'current') {
        it('type each entry point without esModuleInterop', () => {
          expect(errorsIn('no-interop.ts', { esModuleInterop: false })).to.equal('');
        });
      }

      it('type the globals', () => {
        // Node16 would take each file for a module.
        expect(errorsIn('globals.ts', options.module && { moduleDetection: 'legacy' })).to.equal('');
      });
    });
  }
});
