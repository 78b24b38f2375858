import angular from 'angular';
import { ChildController } from 'angular-kin/core';
import { assertNoLeaks, mount, press } from 'angular-kin/testing';
import { expect } from 'chai';
import accordionModule from './accordion';

describe('kin-accordion', () => {
  let view;
  const PANEL =
    '<kin-panel ng-repeat="id in ids" heading="{{id}}" is-open="open[id]" is-disabled="id === off">Body {{id}}</kin-panel>';
  const start = (attributes = '', open = {}, panel = PANEL) =>
    (view = mount(`<kin-accordion ${attributes}>${panel}</kin-accordion>`, { scope: { ids: ['a', 'b', 'c'], open } }));
  const headers = () => view.findAll('[aria-controls]');
  const texts = (selector) => view.findAll(selector).map((element) => element.textContent.trim());
  const expanded = () => texts('[aria-expanded=true]').join('');

  beforeEach(angular.mock.module(accordionModule));

  it('opens one panel at a time, and keeps is-open in step', () => {
    start('multiple="false"', { b: true });
    headers()[0].click();
    expect([expanded(), view.scope.open]).to.eql(['a', { a: true, b: false }]);
    view.scope.open.c = true;
    view.update();
    expect([expanded(), view.scope.open.a]).to.eql(['c', false]);
    headers()[2].click();
    expect(expanded()).to.equal('');
  });

  for (const attribute of ['multiple', 'multiple="multiple"', 'multiple="true"']) {
    it(`opens several with ${attribute}`, () => {
      start(attribute, { a: true, c: true });
      headers()[1].click();
      expect(expanded()).to.equal('abc');
    });
  }

  for (const [what, change, expected] of [
    ['goes', { ids: ['a', 'c'] }, 'c'],
    ['goes with the one before', { ids: ['c', 'd'] }, 'c'],
    ['goes with the next', { ids: ['a'] }, 'a'],
    ['goes and the next is disabled', { ids: ['a', 'c'], off: 'c' }, 'a'],
    ['is replaced with all the rest', { ids: ['x', 'y', 'z'] }, 'y'],
    ['is disabled', { off: 'b' }, 'c'],
  ]) {
    it(`passes focus on when the panel that has it ${what}`, () => {
      start();
      headers()[1].focus();
      view.update(change);
      expect(texts(':focus')).to.eql([expected]);
    });
  }

  it('passes focus to a header that is enabled in the same digest', () => {
    start();
    view.update({ off: 'c' });
    headers()[1].focus();
    view.update({ off: 'b' });
    expect(texts(':focus')).to.eql(['c']);
  });

  it('takes no focus when a header without it is disabled', () => {
    start();
    view.update({ off: 'b' });
    expect(texts(':focus')).to.eql([]);
  });

  it('leaves focus alone when another panel goes', () => {
    start();
    headers()[0].focus();
    view.update({ ids: ['a', 'c'] });
    expect(texts(':focus')).to.eql(['a']);
  });

  it('takes no other child in a panel for a panel', () => {
    angular.mock.module([
      '$compileProvider',
      (provider) => void provider.component('myStray', { controller: ChildController }),
    ]);
    start('', { a: true }, '<kin-panel heading="a" is-open="open.a"><my-stray></my-stray></kin-panel>');
    expect([expanded(), view.controller('myStray').parent]).to.eql(['a', null]);
  });

  it('gives focus to the header of a panel that closes with focus inside', () => {
    start('', { a: true }, '<kin-panel heading="a" is-open="open.a"><input></kin-panel>');
    view.find('input').focus();
    view.update({ open: { a: false } });
    expect(document.activeElement).to.equal(headers()[0]);
  });

  it('opens and closes a panel that has no accordion', () => {
    view = mount('<kin-panel heading="a">Body</kin-panel>');
    const states = [1, 2].map(() => headers()[0].click() ?? expanded());
    expect(states).to.eql(['a', '']);
  });

  it('closes all but one when multiple is turned off', () => {
    start('multiple="!single"', { a: true, c: true });
    view.update({ single: true });
    expect([expanded(), view.scope.open]).to.eql(['c', { a: false, c: true }]);
  });

  it('ties each header to its region', () => {
    start('heading-level="2"', { a: true });
    const [region, closed] = view.findAll('[role=region]');
    expect([headers()[0].getAttribute('aria-controls'), region.getAttribute('aria-labelledby')]).to.eql([
      region.id,
      headers()[0].id,
    ]);
    expect([region.hidden, closed.hidden, view.find('[role=heading]').getAttribute('aria-level')]).to.eql([
      false,
      true,
      '2',
    ]);
  });

  it('links content on first display and keeps it, or at once if eager', () => {
    start(
      '',
      { a: true },
      `${PANEL}<kin-panel eager><kin-panel-heading><b>Rich</b></kin-panel-heading>Form</kin-panel>`,
    );
    headers()[1].click();
    expect(texts('[role=region]')).to.eql(['Body a', 'Body b', '', 'Form']);
    expect(texts('[aria-controls] b')).to.eql(['Rich']);
  });

  it('opens nothing else when the open panel goes', () => {
    start('', { b: true });
    view.update({ ids: ['c', 'a'] });
    expect(expanded()).to.equal('');
  });

  it('nests', () => {
    start(
      '',
      { a: true, b: true },
      '<kin-panel heading="a" is-open="open.a"><kin-accordion><kin-panel heading="b" is-open="open.b"></kin-panel></kin-accordion></kin-panel>',
    );
    expect(expanded()).to.equal('ab');
  });

  it('moves among enabled headers with the arrows, Home and End', () => {
    start().update({ off: 'b' });
    headers()[0].focus();
    const visited = ['ArrowDown', 'ArrowDown', 'End', 'Home', 'ArrowUp'].map(
      (key) => press(key) && document.activeElement.textContent.trim(),
    );
    expect(visited.join('')).to.equal('cacac');
  });

  it('leaves nothing behind', () => assertNoLeaks(() => start('', { a: true })));
});
