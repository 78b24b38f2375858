import { join } from 'node:path';
import type { PlannedFile } from './files';
import { Refusal, type Name } from './names';
import { knowsOverride } from './typescript';

const CHILD_TEMPLATE = `'<b>{{$ctrl.position}}. {{$ctrl.label}}</b> <div ng-transclude></div>'`;

function components(parent: Name, child: Name): string {
  return `  .component('${parent.camel}', { controller: ${parent.pascal}Controller })
  .component('${child.camel}', {
    controller: ${child.pascal}Controller,
    bindings: { label: '@' },
    transclude: true,
    template: ${CHILD_TEMPLATE},
  })`;
}

function typeScript(parent: Name, child: Name, dir: string): string {
  const override = knowsOverride(dir) ? 'override ' : '';
  return `import angular from 'angular';
import kinCore, { ChildController, ParentController } from 'angular-kin/core';

export class ${parent.pascal}Controller extends ParentController<${child.pascal}Controller> {
  ${override}childrenChanged(): void {
    this.children.forEach((child, index) => {
      child.position = index + 1;
    });
  }
}

export class ${child.pascal}Controller extends ChildController<${parent.pascal}Controller> {
  static ${override}parentType = ${parent.pascal}Controller;
  label?: string;
  position = 0;
}

export default angular
  .module('${parent.camel}', [kinCore])
${components(parent, child)}.name;
`;
}

function javaScript(parent: Name, child: Name): string {
  return `(function (angular, kin) {
  'use strict';

  ${parent.pascal}Controller.$inject = ['$scope', '$element'];
  function ${parent.pascal}Controller($scope, $element) {
    kin.asParent(this, $scope, $element);

    this.childrenChanged = function () {
      this.children.forEach(function (child, index) {
        child.position = index + 1;
      });
    };
  }

  ${child.pascal}Controller.$inject = ['$scope', '$element'];
  ${child.pascal}Controller.parentType = ${parent.pascal}Controller;
  function ${child.pascal}Controller($scope, $element) {
    kin.asChild(this, $scope, $element);
    this.position = 0;
  }

  angular
    .module('${parent.camel}', ['kin.core'])
${components(parent, child)
  .replace(/^/gm, '  ')
  .replace(/,(\n +\}\))$/, '$1')};
})(${fromEither('angular', 'angular')}, ${fromEither('kin', 'angular-kin/core')});
`;
}

/** Plain JavaScript may be loaded by a script tag or by a bundler. */
function fromEither(global: string, module: string): string {
  return `window.${global} || require('${module}')`;
}

function spec(parent: Name, child: Name, isTyped: boolean): string {
  const declare = isTyped ? 'const' : 'var';
  const imports = isTyped
    ? `import angular from 'angular';
import 'angular-mocks';
import * as kit from 'angular-kin/testing';
import './${parent.kebab}';
`
    : `if (typeof require === 'function') require('./${parent.kebab}');
`;
  const kit = isTyped ? '' : `  var kit = ${fromEither('kinTesting', 'angular-kin/testing')};\n`;
  return `${imports}
describe('${parent.kebab}', function () {
${kit}  ${declare} markup =
    '<${parent.kebab}>' +
    '<${child.kebab} ng-repeat="label in labels" label="{{label}}"></${child.kebab}>' +
    '</${parent.kebab}>';

  // Needs no assertion library, so it runs under Mocha and Jasmine alike.
  function expectText(view${isTyped ? ': kit.Mounted' : ''}, expected${isTyped ? ': string' : ''}) {
    ${declare} actual = view.element.text().replace(/\\s+/g, ' ').trim();
    if (actual !== expected) throw new Error('Expected "' + expected + '" but saw "' + actual + '"');
  }

  beforeEach(angular.mock.module('${parent.camel}'));

  it('numbers its children in screen order', function () {
    ${declare} view = kit.mount(markup, { scope: { labels: ['One', 'Two'] } });
    expectText(view, '1. One 2. Two');

    view.update({ labels: ['Two', 'New', 'One'] });
    expectText(view, '1. Two 2. New 3. One');
  });

  it('leaves nothing behind', function () {
    kit.assertNoLeaks(function () {
      return kit.mount(markup, { scope: { labels: ['One'] } });
    });
  });
});
`;
}

/** A parent, a child and their spec. */
export function planFamily(parent: Name, child: Name, dir: string, isTyped: boolean): PlannedFile[] {
  if (parent.camel === child.camel) throw new Refusal('The parent and the child need different names.');
  if (parent.camel === 'kin') throw new Refusal('"kin" cannot be the parent: its module would replace angular-kin\'s.');
  const stem = join(dir, parent.kebab, parent.kebab);
  const ending = isTyped ? 'ts' : 'js';
  return [
    { path: `${stem}.${ending}`, text: isTyped ? typeScript(parent, child, dir) : javaScript(parent, child) },
    { path: `${stem}.spec.${ending}`, text: spec(parent, child, isTyped) },
  ];
}
