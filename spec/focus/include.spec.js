import { expect } from 'chai';
import sinon from 'sinon';
import { countWatchers, define, logErrors, service, settled } from '../support/app';
import { buttons, byId, focused, group, isUsed, keys, row, show } from '../support/keyboard';
import { setting } from '../support/setting';

const DESKTOP = 'direction="none" focus-tab="all" focus-include';
const tabs = (count) => keys(...Array(count).fill('Tab'));

describe('focus-include', () => {
  let errors;
  beforeEach(() => {
    // Where the run has ngAria, that would make a Tab stop of every ng-click.
    if (setting.modules?.includes('ngAria'))
      define({}, ['$ariaProvider', ($aria) => $aria.config({ tabindex: false })]);
    define({ myCard: { template: '<p id="deep" ng-click="open()">deep</p>' } });
    errors = logErrors();
  });

  it('takes in ng-click in every spelling, at any depth', async () => {
    const spellings = ['ng-click', 'data-ng-click', 'x-ng-click', 'ng:click', 'ng_click'];
    const members = spellings.map((name, index) => `<b id="m${index}" ${name}="open()">m</b>`).join('');
    await show(group(DESKTOP, `${members}<my-card></my-card><a id="link" ng-click="open()">no href</a>`), 'before');
    expect(await tabs(8)).to.equal('m0 m1 m2 m3 m4 deep link after');
  });

  it('leaves out a handler that only stops the event', async () => {
    const handlers = ['$event.stopPropagation()', '$event.preventDefault(); $event.stopPropagation();', ''];
    const stoppers = handlers.map((handler) => `<b ng-click="${handler}">b</b>`).join('');
    await show(group(DESKTOP, `${stoppers}<b id="a" ng-click="$event.stopPropagation(); open()">a</b>`), 'before');
    expect(await tabs(2)).to.equal('a after');
  });

  it('follows ng-if and ng-repeat, reaches into nested coordinators, and leaves nothing behind', async () => {
    const item = '<b ng-repeat="id in ids" id="{{id}}" ng-click="open()">b</b>';
    const view = await show(
      group(DESKTOP, `<div ng-if="on">${row(item)}</div><p id="z" ng-click="open()">z</p>`),
      'before',
    );
    await view.change({ on: true, ids: ['a', 'b'] });
    expect(await keys('Tab', 'Right', 'Tab')).to.equal('a b z');
    view.find('[focus-include]').removeAttribute('focus-include');
    await settled();
    expect(view.findAll('b[tabindex], p[tabindex]')).to.eql([]);
  });

  it('adds no watcher', async () => {
    const count = async (attributes) => {
      const view = await show(`<div ${attributes}><b ng-click="open()">b</b></div>`);
      const watchers = countWatchers();
      view.destroy();
      return watchers;
    };
    expect(await count(`focus-coordinator ${DESKTOP}`)).to.equal(await count(''));
  });

  it('takes a selector in place of ng-click, and follows what that picks', async () => {
    const content = `<b id="a" class="tile">a</b><b ng-click="open()">x</b><b id="b" ng-class="{tile: on}">b</b>`;
    const view = await show(row(content + buttons('z'), 'focus-include=".tile"'), 'before');
    expect(await keys('Tab', 'Right')).to.equal('a z');
    await view.change({ on: true });
    expect(await keys('Left')).to.equal('b');
  });

  it('reports a selector that does not parse, once, and keeps the other members', async () => {
    await show(row(buttons('a b'), 'focus-include=".tile >> b"'), 'a');
    expect(await keys('Right', 'Left')).to.equal('b a');
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('[kin:badselector]');
  });

  it('works by arrows under a root, where Tab still visits every member', async () => {
    await show(
      `<div focus-root focus-tab="all" focus-include><b id="a" ng-click="open()">a</b> ${buttons('b c')}</div>`,
    );
    expect([focused(), await keys('Right', 'Tab', 'Tab')]).to.eql(['a', 'b c after']);
  });
});

for (const modules of [[], ['ngAria']]) {
  describe(`an included element ${modules.length ? 'with' : 'without'} ngAria`, () => {
    let scope;
    beforeEach(() => {
      scope = { m: {}, outer: sinon.spy(), inner: sinon.spy() };
      define({}, ...modules);
    });
    const showRow = (content, start) =>
      show(group(DESKTOP, `<div id="row" ng-click="outer()">Row ${content}</div>`), start, scope);

    for (const key of ['Enter', 'Space']) {
      it(`is clicked once by ${key}`, async () => {
        await showRow('<input type="checkbox" ng-model="m.on"> <a href="" ng-click="inner()">link</a>', 'row');
        expect(await isUsed(key)).to.equal(true);
        expect([scope.outer.callCount, scope.inner.callCount, scope.m.on]).to.eql([1, 0, undefined]);
      });

      it(`hears one click for ${key} on an included element inside it`, async () => {
        await showRow('<b id="b" ng-click="inner(); $event.stopPropagation()">b</b>', 'b');
        await keys(key);
        expect([scope.outer.callCount, scope.inner.callCount]).to.eql([0, 1]);
      });
    }

    it('hears one click for Space on a checkbox in it, which is checked', async () => {
      await showRow('<input id="box" type="checkbox" ng-model="m.on">', 'box');
      await keys('Space');
      expect([scope.outer.callCount, scope.m.on]).to.eql([1, true]);
    });

    it('hears one click for Enter on a link in it, which is followed', async () => {
      await showRow('<a id="link" href="" ng-click="inner()">link</a>', 'link');
      await keys('Enter');
      expect([scope.outer.callCount, scope.inner.callCount]).to.eql([1, 1]);
    });

    it('lets a space be typed in a field in it', async () => {
      await showRow('<input id="field">', 'field');
      await keys('a', 'Space', 'b');
      expect([byId('field').value, scope.outer.callCount]).to.eql(['a b', 0]);
    });

    it('is clicked once if it had keys of its own already', async () => {
      const own = '<b id="b" tabindex="0" ng-click="inner()" ng-keypress="$event.keyCode === 13 && inner()">b</b>';
      await show(group(DESKTOP, own), 'b', scope);
      await keys('Enter');
      expect(scope.inner.callCount).to.equal(1);
    });

    it('is not clicked while it is disabled', async () => {
      const view = await show(
        group(DESKTOP, '<b id="b" ng-click="inner(); off = true" ng-disabled="off">b</b>'),
        'b',
        scope,
      );
      await keys('Enter', 'Enter');
      expect([view.scope.off, scope.inner.callCount]).to.eql([true, 1]);
    });
  });
}

describe('focus-tab', () => {
  let errors;
  beforeEach(() => {
    define();
    errors = logErrors();
  });

  it('"all" leaves every Tab stop as it was written, and adds arrows', async () => {
    const view = await show(row(buttons('a b:tabindex=-1 c'), 'focus-tab="all"'), 'before');
    expect(await keys('Tab', 'Tab', 'Left', 'Left', 'Right', 'Tab', 'Tab')).to.equal('a c b a b c after');
    expect(view.findAll('[tabindex]').map(({ id }) => id)).to.eql(['b']);
  });

  it('is decided by each coordinator for itself', async () => {
    const inner = row(buttons('b c')) + row(buttons('d e'), 'focus-tab="all"');
    await show(group('focus-tab="all"', buttons('a') + inner), 'before');
    expect(await tabs(5)).to.equal('a b d e after');
  });

  it('"all" keeps its stops inside a coordinator that is one', async () => {
    await show(group('', buttons('a b') + row(buttons('c d'), 'focus-tab="all"')), 'before');
    expect(await tabs(4)).to.equal('a c d after');
  });

  it('may be interpolated', async () => {
    const view = await show(row(buttons('a b'), 'focus-tab="{{mode}}"'), 'before', { mode: 'all' });
    expect(await tabs(3)).to.equal('a b after');
    await view.change({ mode: 'one' });
    expect(await keys('Shift+Tab', 'Shift+Tab')).to.equal('b before');
  });

  it('reports a wrong value, and is one stop', async () => {
    await show(row(buttons('a b'), 'focus-tab="every"'), 'before');
    expect([await tabs(2), errors.length]).to.eql(['a after', 1]);
    expect(errors[0]).to.contain('[kin:badvalue]');
  });
});

describe('direction="none"', () => {
  beforeEach(() => define());
  const MOVING = ['Down', 'Up', 'Left', 'Right', 'Home', 'End', 'PageDown', 'PageUp'];

  it('leaves arrows, Home, End and the page keys to the browser', async () => {
    await show(`<div focus-trap direction="none">${buttons('a b c')}</div>`, 'b');
    for (const key of MOVING) expect([key, await isUsed(key), focused()]).to.eql([key, false, 'b']);
    expect(await tabs(2)).to.equal('c a');
    expect(service('kinFocus').press('right')).to.equal(false);
  });

  it('leaves radio buttons their arrows, also under a root', async () => {
    const radio = (id) => `<input id="${id}" type="radio" name="r">`;
    await show(`<div focus-root>${group('direction="none"', radio('a') + radio('b'))}${buttons('z')}</div>`, 'a');
    expect([await keys('Down'), byId('b').checked]).to.eql(['b', true]);
  });

  it('is left by Escape and an arrow, so that it is no dead end for a remote', async () => {
    await show(row(group('direction="none" style="display: inline"', buttons('a')) + buttons('z')), 'a');
    expect(await keys('Right', 'Escape', 'Right', 'Left')).to.equal('a a z a');
  });

  it('lets a coordinator in it have arrows, which stop at its edge', async () => {
    await show(group(DESKTOP, row(buttons('a b')) + buttons('z')), 'a');
    expect(await keys('Right', 'Right', 'Down', 'Tab')).to.equal('b b b z');
  });

  it('still runs focus-keys', async () => {
    const back = sinon.spy();
    await show(`<div focus-trap direction="none" focus-keys="{ back: back }">${buttons('a')}</div>`, 'a', { back });
    await keys('Escape');
    expect(back.callCount).to.equal(1);
  });
});
