import angular from 'angular';
import { expect } from 'chai';
import sinon from 'sinon';
import { define, service } from '../support/app';
import { byId, click, group, isUsed, keys, show } from '../support/keyboard';

const DESKTOP = 'direction="none" focus-tab="all" focus-include';

/** `on-enter="f()"`, as apps write it. It neither prevents nor stops the key. */
const onEnter = () => (scope, element, attrs) => {
  const listener = (event) => void (event.keyCode === 13 && scope.$apply(attrs.onEnter));
  if (attrs.by === 'addEventListener') element[0].addEventListener('keydown', listener);
  else element.on(attrs.by ?? 'keydown', listener);
};

for (const modules of [[], ['ngAria']]) {
  describe(`a key as a mouse ${modules.length ? 'with' : 'without'} ngAria`, () => {
    let scope;
    beforeEach(() => {
      scope = { f: sinon.spy(), other: sinon.spy(), m: {} };
      define({ onEnter }, ...modules);
    });
    const start = (markup, attributes = DESKTOP) => show(group(attributes, markup), 'a', scope);

    for (const [what, markup] of Object.entries({
      ...Object.fromEntries(
        ['keydown', 'keypress', 'keyup', 'addEventListener'].map((by) => [
          `a directive that listens by ${by}`,
          `<p id="a" @ ng-click="f()" on-enter="f()" by="${by}">a</p>`,
        ]),
      ),
      'ng-keydown for Enter': '<p id="a" @ ng-click="f()" ng-keydown="$event.keyCode === 13 && f()">a</p>',
      'ng-keyup for any key': '<p id="a" @ ng-click="f()" ng-keyup="f()">a</p>',
      'ng-keydown with another job': '<p id="a" @ ng-click="f()" ng-keydown="other()">a</p>',
    })) {
      it(`does the job once beside ${what}, with a tabindex or without`, async () => {
        const counts = [];
        for (const tabindex of ['tabindex="0"', '']) {
          const view = await start(markup.replace('@', tabindex));
          await keys('Enter');
          counts.push(scope.f.callCount);
          view.destroy();
        }
        expect(counts).to.eql([1, 2]);
      });
    }

    it('leaves Enter to a list that handles it for its focusable items', async () => {
      await start('<ul on-enter="f()"><a id="a" tabindex="0" ng-click="f()">a</a></ul>');
      await keys('Enter');
      expect(scope.f.callCount).to.equal(1);
    });

    it('clicks once where jQuery would click too', async function () {
      if (!angular.element.fn) this.skip();
      const listener = (event) => angular.element(event.target).trigger('click');
      angular.element(document).on('keydown', '[role=button]', listener);
      await start('<p id="a" role="button" tabindex="0" ng-click="f()">a</p>');
      await keys('Enter');
      angular.element(document).off('keydown', listener);
      expect(scope.f.callCount).to.equal(1);
    });

    it('makes a real click, with Shift, and lets the page hear the key as it was', async () => {
      await start(
        '<div ng-keydown="other($event.keyCode)"><p id="a" ng-click="f($event.type, $event.shiftKey)">a</p></div>',
      );
      await keys('Enter', 'Shift+Space');
      expect(scope.f.args.join(' ')).to.equal('click,false click,true');
      expect(scope.other.args.flat()).to.eql([13, 16, 32]);
    });

    it('does nothing for as long as the pointer could not', async () => {
      const view = await start(
        `<div ng-style="{ pointerEvents: on ? 'auto' : 'none' }"><p id="a" ng-click="f()">a</p></div>`,
      );
      await keys('Enter', 'Space');
      service('kinFocus').press('enter');
      expect(scope.f.callCount).to.equal(0);
      await view.change({ on: true });
      await keys('Enter');
      expect(scope.f.callCount).to.equal(1);
    });

    for (const [what, style, clicks] of [
      ['nothing under a mask', 'position: fixed; inset: 0', 0],
      ['under a mask that lets clicks through', 'position: fixed; inset: 0; pointer-events: none', 1],
      ['under a badge', 'position: relative; top: -30px; width: 20px; height: 30px', 1],
    ]) {
      it(`clicks ${what}`, async () => {
        await start(`<div id="a" style="height: 30px" ng-click="f()">a</div><div style="${style}"></div>`);
        await keys('Enter');
        expect(scope.f.callCount).to.equal(clicks);
      });
    }

    it('still clicks a focus-node on a screen that has no pointer at all', async () => {
      await start('<p id="a" focus-node ng-click="f()">a</p>', 'focus-root style="pointer-events: none"');
      await keys('Enter');
      expect(scope.f.callCount).to.equal(1);
    });

    it('runs no wrapper for a space in a field, even a dialog that is no member', async () => {
      await start('<form role="dialog" ng-click="f()"><textarea id="a"></textarea></form>');
      await keys('Space', 'Enter');
      expect([byId('a').value, scope.f.callCount]).to.eql([' \n', 0]);
    });

    it('leaves Space to the browser after a click, until a key has moved focus', async () => {
      await start('<p id="a" ng-click="f()"><b>a</b></p>');
      await click(byId('a'));
      expect([await isUsed('Space'), scope.f.callCount]).to.eql([false, 1]);
      await keys('Tab', 'Shift+Tab');
      expect([await isUsed('Space'), scope.f.callCount]).to.eql([true, 2]);
    });

    if (modules.length) {
      it('gives the keys back to ngAria during a pause', async () => {
        await start('<p id="a" ng-click="f($event.type)">a</p>');
        await keys('Enter');
        const resume = service('kinFocus').pause();
        await keys('Enter');
        resume();
        expect(scope.f.args.map(([type]) => type.slice(0, 3))).to.eql(['cli', 'key']);
      });
    }
  });
}
