import { expect } from 'chai';
import { define, logErrors, service } from '../support/app';
import { buttons, keys, row, send, show, wait } from '../support/keyboard';

const LONG = 400;

describe('a long press and a release', () => {
  let errors, log, scope;
  beforeEach(() => {
    errors = logErrors();
    log = [];
    scope = { log, page: {} };
    for (const name of ['long', 'up', 'down']) scope[name] = (event) => log.push(`${name}:${event?.type}`);
    define({}, 'ngAria', ['kinFocusProvider', (provider) => provider.longPressTime(LONG)]);
  });
  afterEach(() => expect(errors).to.eql([]));

  for (const tag of ['button', 'p focus-node', 'p', 'a href']) {
    it(`click <${tag}> on release of a short press, and not for a long one`, async () => {
      const member = `<${tag} id="a" ng-click="log.push('click')">a</${tag.split(' ')[0]}>`;
      await show(row(member, `focus-keys="{'enter.long': long}"`), 'a', scope);
      await send('down', 'Enter');
      expect(log).to.eql([]);
      await send('up', 'Enter');
      expect(log.splice(0)).to.eql(['click']);

      await send('down', 'Enter');
      await wait(LONG + 50);
      await send('down', 'Enter');
      await wait(LONG + 50);
      await send('up', 'Enter');
      expect(log).to.eql(['long:keydown']);
    });
  }

  it('run the plain handler for a short press only', async () => {
    await show(row(buttons('a'), `focus-keys="{enter: down, 'Enter.Long': long, 'enter.up': up}"`), 'a', scope);
    await keys('Enter');
    await wait(LONG + 50);
    expect(log).to.eql(['down:keydown', 'up:keyup']);
  });

  it('leave alone the menu that a long press has opened', async () => {
    scope.open = () => (scope.page.isOpen = true);
    const menu = `<div ng-if="page.isOpen" focus-trap focus-keys="{'enter.up': up}">${buttons('x:ng-click=down()')}</div>`;
    await show(row(buttons('a:ng-click=down()'), `focus-keys="{'enter.long': open}"`) + menu, 'a', scope);
    await send('down', 'Enter');
    await wait(LONG + 50);
    expect([await send('down', 'Enter'), await send('up', 'Enter'), log]).to.eql(['x', 'x', []]);
  });

  it('click nothing if focus has moved before the release', async () => {
    await show(row(buttons('a:ng-click=down() b:ng-click=down()'), `focus-keys="{'enter.long': up}"`), 'a', scope);
    await send('down', 'Enter');
    await keys('Right');
    await send('up', 'Enter');
    expect(log).not.to.include('down:undefined');
  });

  it('tell of the release of a key that has moved focus, once however long it was held', async () => {
    await show(row(buttons('a b c'), `focus-keys="{'right.up': up}"`), 'a', scope);
    await send('down', 'Right');
    await send('down', 'Right');
    expect([log.length, await send('up', 'Right'), log]).to.eql([0, 'c', ['up:keyup']]);
  });

  it('work for a key that a slider keeps', async () => {
    await show(`<p id="a" role="slider" focus-node focus-keys="{right: down, 'right.up': up}"></p>`, 'a', scope);
    await keys('Right');
    expect(log).to.eql(['down:keydown', 'up:keyup']);
  });

  it('do not run once the element has gone, or the app has paused', async () => {
    const view = await show(
      row(buttons('a')) + row(buttons('b'), `ng-if="!off" focus-keys="{'x.long': long}"`),
      'b',
      scope,
    );
    await send('down', 'x');
    const resume = service('kinFocus').pause();
    await wait(LONG + 50);
    await send('up', 'x');
    resume();
    await send('down', 'x');
    await view.change({ off: true });
    await wait(LONG + 50);
    await send('up', 'x');
    expect(log).to.eql([]);
  });

  it('are a short press from kinFocus.press, unless the long one is named', async () => {
    await show(row(buttons('a:ng-click=down()'), `focus-keys="{'enter.long': long, 'enter.up': up}"`), 'a', scope);
    service('kinFocus').press('enter');
    service('kinFocus').press('enter.long');
    expect(log).to.eql(['down:undefined', 'up:undefined', 'long:undefined']);
  });

  it('report another word after the dot, once', async () => {
    await show(row(buttons('a'), `focus-keys="{'enter.hold': long, '.': down}"`), 'a', scope);
    await keys('Enter', 'Enter');
    expect(errors.splice(0).join()).to.match(
      /^\[kin:badvalue\] <div [^\n]*"enter.hold"\. After the dot, use one of: long, up\.$/,
    );
  });
});

describe('longPressTime', () => {
  for (const value of [0, -1, '500', NaN]) {
    it(`rejects ${typeof value} ${value}`, () => {
      define({}, ['kinFocusProvider', (provider) => provider.longPressTime(value)]);
      expect(() => service('kinFocus')).to.throw(/kin:badvalue/);
    });
  }
});
