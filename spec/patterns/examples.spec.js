import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors, service } from '../support/app';

const demos = require.context('../../examples', true, /^\.\/[\w-]+\/demo\.html$/);
const files = require.context('../../examples', true, /^\.\/[\w-]+\/[\w-]+\.(ts|html)$/);

describe('with strict component bindings, the example', () => {
  before(function () {
    if (angular.version.minor < 6) this.skip();
  });

  for (const demo of demos.keys()) {
    const [, name] = demo.split('/');
    const entry = [`./${name}/demo.ts`, `./${name}/${name}.ts`].find((path) => files.keys().includes(path));
    if (!entry) continue;

    it(`${name} starts`, () => {
      const errors = logErrors();
      angular.mock.module(files(entry).default, [
        '$compileProvider',
        (provider) => void provider.strictComponentBindingsEnabled(true),
      ]);
      for (const path of files.keys().filter((file) => file.startsWith(`./${name}/`) && file.endsWith('.html'))) {
        service('$templateCache').put(path.split('/')[2], files(path));
      }
      const view = mount(demos(demo).replace(/<link.*>|<script[^]*?<\/script>/g, ''));
      expect([errors, view.findAll('*').length > 1]).to.eql([[], true]);
    });
  }
});
