import angular from 'angular';
import { emitter } from 'angular-kin';
import 'angular-kin/patterns';
import { assertNoLeaks, fakeParent, mount, press, replaceController, stubDirectives } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { define, service } from '../support/app';
import { defineFamily, ids, REPEATED } from '../support/family';

describe('test kit: mount', () => {
  const [above, beside] = [{ is: 'above' }, { is: 'beside' }];

  it('serves directives that know nothing of this library, and ends with the test', () => {
    angular.mock.module([
      '$compileProvider',
      (provider) => void provider.component('myNote', { bindings: { text: '<' }, template: '<b>{{$ctrl.text}}</b>' }),
    ]);
    const view = mount('<my-note id="first" text="text"></my-note>', { scope: { text: 'one' } });
    view.update({ text: 'two' });
    expect([view.find('b').textContent, view.controller('my-note').text, view.element.attr('id')]).to.eql([
      'two',
      'two',
      'first',
    ]);
    expect(() => view.find('i')).to.throw('[kin:noelement]');
  });

  it('has cleaned up after the test before', () => expect(document.querySelector('my-note')).to.equal(null));

  it('mounts table rows', () => {
    expect(mount('<tr><td>{{1 + 1}}</td></tr>').find('td').textContent).to.equal('2');
  });

  for (const [require, expected] of [
    ['^myOuter', above],
    ['^^myOuter', above],
    ['?^^myAbsent', null],
    ['myPeer', beside],
    [
      ['^^myOuter', '?myAbsent', 'myPeer'],
      [above, null, beside],
    ],
    [
      { outer: '^myOuter', myPeer: '' },
      { outer: above, myPeer: beside },
    ],
  ]) {
    it(`fakes require: ${JSON.stringify(require)}`, () => {
      const link = sinon.spy();
      define({ myChild: () => ({ require, link }) });
      mount('<p my-child></p>', { parents: { myOuter: above }, sameElement: { 'my-peer': beside } });
      expect(link.firstCall.args[3] ?? null).to.eql(expected);
    });
  }

  it('has a fake parent that records who joined and left', () => {
    defineFamily();
    const myList = fakeParent();
    const view = mount('<my-item ng-repeat="id in ids" id="{{id}}"></my-item>', {
      scope: { ids: [1, 2, 3] },
      parents: { myList },
    });
    view.update({ ids: [3, 1] });
    expect([ids({ children: myList.joined }), ids({ children: myList.left }), ids(myList)]).to.eql([
      '1 2 3',
      '2',
      '3 1',
    ]);
  });

  it('lets a test spy on the real parent before its children link', () => {
    defineFamily();
    const view = mount('<my-list><my-item></my-item></my-list>', {
      beforeChildren: { myList: (list) => sinon.spy(list, 'childAdded') },
    });
    expect(view.controller().childAdded.args).to.eql([[view.controller('myItem')]]);
  });

  it('replaces a controller, and stubs directives down to their bindings', () => {
    defineFamily();
    class Other {}
    replaceController('myList', Other);
    stubDirectives('my-item');
    const view = mount(REPEATED, { scope: { ids: ['a'] } });
    expect(view.controller()).to.be.instanceOf(Other);
    expect({ ...view.controller('myItem') }).to.eql({ id: 'a' });
  });

  describe('names what is misspelt or missing', () => {
    for (const markup of ['<my-lsit></my-lsit>', '<p my-lst></p>', '<div><my-lsit></my-lsit></div>']) {
      it(`in ${markup}`, () => {
        defineFamily();
        angular.module('spelling', []).component('myList', {});
        expect(() => mount(markup)).to.throw(/^\[kin:unknowndirective\] .*Did you mean "myList"/);
      });
    }

    it('a directive whose module is not loaded', () => {
      expect(() => mount('<kin-tabs></kin-tabs>')).to.throw(/"kinTabs".*module "kin.tabs"/);
    });

    it('a module', () => {
      angular.mock.module('kin.tbas');
      expect(() => mount('<p></p>')).to.throw(/^\[kin:nomodule\] .*"kin.tbas".*"kin.tabs"/);
      expect({}).not.to.have.property('$kinProbe');
    });

    it('a key', () => expect(() => press('ArowLeft')).to.throw(/^\[kin:unknownkey\].*Did you mean "ArrowLeft"/));
  });

  it('presses a key that ng-keydown hears', () => {
    const view = mount(
      '<input ng-keydown="got = [$event.key, $event.which, $event.shiftKey]; $event.preventDefault()">',
    );
    expect(press('Enter', { on: view.find('input'), shiftKey: true })).to.equal(true);
    expect(view.scope.got).to.eql(['Enter', 13, true]);
  });

  describe('assertNoLeaks', () => {
    const check = (link) => () => {
      define({ myLeak: () => ({ link }), myPlain: {} }, { news: emitter() });
      assertNoLeaks(() => mount('<p my-leak></p>'));
    };

    for (const [what, link] of Object.entries({
      watcher: (scope) => scope.$root.$watch('x'),
      scope: (scope) => scope.$root.$new(),
      'listener for "saved"': (scope) => scope.$root.$on('saved', () => {}),
      'subscription of onNews()': () => service('news').on(function onNews() {}),
      'name "dialog"': (scope) => service('$compile')('<my-plain kin-name="dialog"></my-plain>')(scope.$root),
    })) {
      it(`finds a ${what}`, () => expect(check(link)).to.throw(`1 × ${what}`));
    }

    it('passes what has an owner, and what dies with its emitter', () => {
      const link = (scope) => [service('news').on(() => {}, scope), emitter().on(() => {})];
      expect(check(link)).not.to.throw();
    });
  });
});
