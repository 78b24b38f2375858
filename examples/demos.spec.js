// Every folder with a demo.html, started as the gallery starts it.
import angular from 'angular';
import * as kin from 'angular-kin';
import { expect } from 'chai';
import { logErrors, service } from '../spec/support/app';

const pages = require.context('.', true, /^\.\/[^/]+\/[^/]+\.html$/);
const scripts = require.context('.', true, /^\.\/([^/]+)\/(demo|\1)\.[jt]s$/);
const folders = pages.keys().flatMap((path) => /^\.\/(.+)\/demo\.html$/.exec(path)?.[1] ?? []);

function moduleOf(folder, markup) {
  const files = ['demo.ts', `${folder}.ts`, `${folder}.js`].map((file) => `./${folder}/${file}`);
  const entry = files.find((file) => scripts.keys().includes(file));
  const exported = entry && scripts(entry).default;
  return /ng-app="(.+?)"/.exec(markup)?.[1] ?? exported ?? kin.default;
}

/** Starts a demo with strict bindings, and returns its errors. */
function errorsOf(folder, adapt = (markup) => markup) {
  const markup = pages(`./${folder}/demo.html`).replace(/<script.*<\/script>|<link[^>]*>/g, '');
  const errors = logErrors();
  angular.mock.module(moduleOf(folder, markup), [
    '$compileProvider',
    // AngularJS 1.5 has no such setting.
    (provider) => void provider.strictComponentBindingsEnabled?.(true),
  ]);
  for (const path of pages.keys().filter((each) => each.startsWith(`./${folder}/`))) {
    service('$templateCache').put(path.split('/').pop(), pages(path));
  }
  const element = angular.element(`<div>${adapt(markup)}</div>`);
  const scope = service('$rootScope').$new();
  document.body.appendChild(element[0]);
  try {
    service('$compile')(element)(scope);
    service('$rootScope').$digest();
    expect(element.text()).not.to.contain('{{');
  } finally {
    scope.$destroy();
    element.remove();
  }
  return errors;
}

describe('under strictComponentBindingsEnabled', () => {
  // What a script tag provides.
  before(() => (window.kin ??= kin));

  it('there are demos to try', () => expect(folders).to.include.members(['form-fields', 'toolbar']));

  for (const folder of folders) {
    it(`the demo of ${folder} starts`, () => expect(errorsOf(folder).join('\n')).to.equal(''));

    it(`the demo of ${folder} lacks no attribute in what ng-if hides at first`, () => {
      const errors = errorsOf(folder, (markup) => markup.replace(/\sng-if="[^"]*"/g, ''));
      expect(errors.join('\n')).not.to.contain('missingattr');
    });
  }
});
