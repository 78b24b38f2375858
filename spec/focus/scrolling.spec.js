import { expect } from 'chai';
import { define, logErrors, service } from '../support/app';
import { atRest, buttons, byId, column, group, keys, row, show } from '../support/keyboard';

const tiles = (prefix, count, style) =>
  Array.from(
    { length: count },
    (_, index) => `<div id="${prefix}${index}" focus-node style="flex:none;${style}"></div>`,
  ).join('');
const list = (attributes = '', style = '', tileStyle = '', after = '') =>
  column(
    tiles('r', 9, `height:40px;${tileStyle}`) + after,
    `id="list" ${attributes} style="height:100px;overflow:auto;${style}"`,
  );
const top = (id = 'list') => atRest(() => byId(id).scrollTop);

describe('scrolling to a member', () => {
  let errors;
  beforeEach(() => {
    errors = logErrors();
    define();
  });
  afterEach(() => expect(errors).to.eql([]));

  for (const event of ['focus', 'focusin']) {
    it(`does not cancel the app's own smooth scroll from ${event}`, async () => {
      await show(list(), 'r1');
      byId('r2').addEventListener(event, () => byId('r2').scrollIntoView({ behavior: 'smooth', block: 'start' }));
      await keys('Down');
      expect(await top()).to.equal(80);
    });
  }

  it('counts scroll-padding for a member that is in view', async () => {
    await show(list('', 'scroll-padding:25px'), 'r0');
    await keys('Down');
    expect(await top()).to.equal(5);
  });

  // Chromium 138 counts it only once the member itself is out of view.
  it('counts scroll-margin as scrollIntoView does', async () => {
    await show(list('', '', 'scroll-margin:25px'), 'r0');
    for (const id of ['r1', 'r2']) {
      byId(id).scrollIntoView({ block: 'nearest' });
      const expected = await top();
      byId('list').scrollTop = 0;
      expect([await keys('Down'), await top()]).to.eql([id, expected]);
    }
    expect(await top()).to.equal(45);
  });

  it('is not cut short by a key that has no member left to go to', async () => {
    await show(list('', 'scroll-behavior:smooth', 'height:100px;margin-bottom:400px'), 'r0');
    await keys('End', 'Down');
    expect(await top()).to.be.within(4000, 4040);
  });

  it('leaves the rest of a member that is taller than the view to be scrolled through', async () => {
    await show(list('', '', '', '<div id="x" focus-node style="height:300px"></div>'), 'r8');
    await keys('Down');
    const arrived = await top();
    await keys('Down');
    expect(await top()).to.be.above(arrived);
  });

  it('follows a member that grows as it gets focus', async () => {
    const growing =
      '<div id="x" focus-node on-focus-received="size = 60" ng-style="{height: (size || 20) + \'px\'}"></div>';
    await show(list('', '', '', growing), 'r8');
    await keys('Down');
    expect(await top()).to.equal(320);
  });

  it('scrolls what remains when no member is left, for a real key and for kinFocus.press', async () => {
    await show(list('', '', '', '<div style="height:200px"></div>'), 'r7');
    await keys('Down');
    expect(await top()).to.equal(260);
    await keys('Down');
    const real = await top();
    expect(real).to.be.above(260);
    expect([service('kinFocus').press('down'), await top()]).to.eql([false, real + 40]);
  });

  it('scrolls what remains from a radio too, and does not check it', async () => {
    await show(
      column('<input type="radio" id="r"><p style="height:200px"></p>', 'id="list" style="height:99px;overflow:auto"'),
      'r',
    );
    await keys('Down');
    expect([await top(), byId('r').checked]).to.eql([40, false]);
  });

  describe('with focus-scroll', () => {
    for (const [value, expected] of [
      ['nearest', 60],
      ['Center', 90],
      ['start', 120],
      ['none', 0],
      ['{{mode}}', 120],
      ['', 60],
    ]) {
      it(`="${value}" puts the list at ${expected}`, async () => {
        await show(list(`x-focus-scroll="${value}"`), 'r0', { mode: 'start' });
        await keys('Down', 'Down', 'Down');
        expect(await top()).to.equal(expected);
      });
    }

    it('="none" also keeps the browser from scrolling at the end', async () => {
      await show(list('focus-scroll="none"'), 'r0');
      expect([await keys('End', 'Down', 'PageDown'), await top()]).to.eql(['r8 r8 r8', 0]);
    });

    const screen = (outer, inner, style = '') =>
      column(
        ['a', 'b', 'c', 'd']
          .map((name) =>
            row(
              tiles(name, 9, 'width:40px;height:60px;scroll-margin:0 2px'),
              `id="${name}" ${inner} style="display:flex;width:100px;overflow:hidden;${style};scroll-padding-block:0"`,
            ),
          )
          .join(''),
        `id="list" ${outer} style="height:100px;overflow:hidden;${style}"`,
      );
    const visit = async () =>
      (await keys('Down', 'Right', 'Right', 'Right')) && [await atRest(() => byId('b').scrollLeft), await top()];

    for (const style of ['', 'scroll-behavior:smooth', 'scroll-padding:5px 10%', 'direction:rtl']) {
      for (const mode of ['nearest', 'center', 'start']) {
        it(`leaves one axis alone, and puts the other at ${mode} as the browser would, with "${style}"`, async () => {
          const results = [];
          for (const [outer, inner] of [
            [mode, mode],
            ['none', mode],
            [mode, 'none'],
          ]) {
            const view = await show(screen(`focus-scroll="${outer}"`, `focus-scroll="${inner}"`, style), 'a0');
            if (style.includes('rtl')) await keys('Down', 'Left', 'Left', 'Left');
            results.push(style.includes('rtl') ? [byId('b').scrollLeft, await top()] : await visit());
            view.destroy();
          }
          const [[x, y]] = results;
          expect(x * y).not.to.equal(0);
          expect(results).to.eql([
            [x, y],
            [x, 0],
            [0, y],
          ]);
        });
      }
    }

    it('is decided for each axis by the nearest coordinator that moves along it', async () => {
      await show(group('focus-scroll="start"', screen('focus-scroll="center"', '')), 'a0');
      expect(await visit()).to.eql([118, 40]);
    });

    it('reports a wrong value once, with the element and the choices, and scrolls as by default', async () => {
      await show(list('focus-scroll="centre"'), 'r0');
      await keys('Down', 'Down');
      expect([await top(), errors.length]).to.eql([20, 1]);
      expect(errors.pop()).to.match(
        /^\[kin:badvalue\] <div .*id="list".* has a bad focus-scroll\. Use one of: nearest, center, start, none\.$/,
      );
    });
  });

  for (const [attribute, choices] of [
    ['focus-enter="first"', 'memory, nearest, default'],
    ['focus-repeat="fast"', 'milliseconds'],
    ['focus-repeat="-1"', 'milliseconds'],
    ['focus-hover="yes"', 'true, false'],
  ]) {
    it(`reports ${attribute}`, async () => {
      await show(row(buttons('a'), attribute));
      expect(errors.splice(0).join()).to.contain('[kin:badvalue] <div').and.contain(attribute).and.contain(choices);
    });
  }
});
