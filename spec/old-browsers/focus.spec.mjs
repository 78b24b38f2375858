import { expect } from 'chai';
import { inEachBrowser } from './browsers.mjs';

const buttons = (names, attributes = '') => [...names].map((name) => `<button ${attributes}>${name}</button>`).join('');

inEachBrowser('focus', ({ scenario, page, settle, evaluate, start, update, press, read, focused }) => {
  scenario('gives a row arrow keys and one Tab stop', async () => {
    await start(`<div focus-coordinator direction="horizontal" focus-wrap>${buttons('abc')}</div>${buttons('z')}`);
    const trail = await press('Tab', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Tab', 'Shift+Tab');
    expect(trail.join('')).to.equal('abcaczc');
  });

  scenario('passes over what is hidden or disabled', async () => {
    const unfit = buttons('b', 'disabled') + buttons('c', 'hidden') + buttons('d', 'focus-disabled="true"');
    await start(`<div focus-coordinator direction="vertical">${buttons('a')}${unfit}${buttons('e')}</div>`);
    expect(await press('Tab', 'ArrowDown', 'ArrowUp')).to.eql(['a', 'e', 'a']);
  });

  for (const direction of ['grid', 'spatial']) {
    scenario(`moves through a ${direction} layout`, async () => {
      const cells = buttons('abcdef', 'css="width: 100px; margin: 0"');
      await start(`<div focus-coordinator direction="${direction}" css="width: 310px">${cells}</div>`);
      expect((await press('Tab', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowUp')).join('')).to.equal('abefc');
    });
  }

  scenario('remembers its place in each row', async () => {
    const row = (names) => `<div focus-coordinator direction="horizontal">${buttons(names)}</div>`;
    await start(`<div focus-coordinator focus-root direction="vertical">${row('abc')}${row('def')}</div>`);
    expect((await press('ArrowRight', 'ArrowDown', 'ArrowUp')).join('')).to.equal('bdb');
  });

  scenario('goes to what is typed', async () => {
    await start(`<div focus-coordinator direction="vertical" focus-typeahead>${buttons('abc')}</div>`);
    expect(await press('Tab', 'c')).to.eql(['a', 'c']);
  });

  scenario('leaves a field its caret keys', async () => {
    await start(`<div focus-coordinator direction="horizontal"><input id="field">${buttons('a')}</div>`);
    const trail = await press('Tab', 'x', 'ArrowLeft', 'ArrowRight', 'ArrowRight');
    expect(trail).to.eql(['field', 'field', 'field', 'field', 'a']);
  });

  scenario('clicks a focus-node for Enter, and calls a bound key', async () => {
    await start('<div focus-coordinator><div focus-node ng-click="count = count + 1" focus-keys="keys">a</div></div>', {
      count: 0,
    });
    await evaluate(() => void window.scope.$apply((scope) => (scope.keys = { back: () => (scope.count += 10) })));
    await press('Tab', 'Enter', 'Escape');
    expect(await read('count')).to.equal(11);
  });

  scenario('survives the removal of what held it', async () => {
    await start('<div focus-coordinator direction="horizontal"><button ng-repeat="n in names">{{n}}</button></div>', {
      names: ['a', 'b', 'c'],
    });
    await press('Tab', 'ArrowRight');
    await update({ names: ['a', 'c'] });
    expect(await focused()).to.equal('c');
  });

  scenario('stays in a trap, and comes back from it', async () => {
    await start(`${buttons('o')}<div ng-if="isOpen" focus-trap>${buttons('ab')}</div>${buttons('z')}`);
    await press('Tab');
    await update({ isOpen: true });
    expect(await focused()).to.equal('a');
    expect((await press('Tab', 'Tab', 'Shift+Tab')).join('')).to.equal('bab');
    await update({ isOpen: false });
    expect(await focused()).to.equal('o');
  });

  scenario('scrolls a member into view', async () => {
    const rows = buttons('abcdefgh', 'css="display: block; height: 50px; margin: 0"');
    await start(`<div focus-coordinator direction="vertical" css="height: 100px; overflow: auto">${rows}</div>`);
    expect(await press('Tab', 'End')).to.eql(['a', 'h']);
    expect(await evaluate(() => document.querySelector('div').scrollTop)).to.equal(300);
  });

  scenario('scrolls a member to the centre', async () => {
    const rows = buttons('abcdefgh', 'css="display: block; height: 50px; margin: 0"');
    const box = 'css="height: 150px; overflow: auto"';
    await start(`<div focus-coordinator direction="vertical" focus-scroll="center" ${box}>${rows}</div>`);
    await press('Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(await evaluate(() => document.querySelector('div').scrollTop)).to.equal(100);
  });

  scenario('follows a named arrow', async () => {
    const members = `<button focus-right="last">a</button>${buttons('b')}<button focus-id="last">c</button>`;
    await start(`<div focus-coordinator direction="horizontal">${members}</div>`);
    expect(await press('Tab', 'ArrowRight')).to.eql(['a', 'c']);
  });

  scenario('comes back to its place in a screen that is built again', async () => {
    const screen = `<div ng-if="isShown" focus-root direction="horizontal" focus-remember="home">${buttons('abc')}</div>`;
    await start(screen, { isShown: true });
    await press('End');
    await update({ isShown: false });
    await update({ isShown: true });
    expect(await focused()).to.equal('c');
  });

  scenario('follows the pointer', async () => {
    await start(`<div focus-coordinator focus-hover>${buttons('abc')}</div>`);
    await page().hover('button');
    await page().hover('button:last-child');
    await settle();
    expect(await focused()).to.equal('c');
  });

  scenario('tells a long press from a short one', async () => {
    await start('<div focus-coordinator><button ng-click="log.push(\'click\')" focus-keys="keys">a</button></div>', {
      log: [],
    });
    await evaluate(
      () => void window.scope.$apply((scope) => (scope.keys = { 'enter.long': () => scope.log.push('long') })),
    );
    await press('Tab', 'Enter');
    await page().keyboard.press('Enter', { delay: 900 });
    expect(await read('log')).to.eql(['click', 'long']);
  });

  scenario('changes no value as it passes a select and radio buttons', async () => {
    const fields = `
      <select ng-model="values.select"><option>x</option><option>y</option></select>
      <input type="radio" id="b" name="group" ng-model="values.radio" value="b">
      <input type="radio" id="c" name="group" ng-model="values.radio" value="c">`;
    const values = { select: 'x', radio: 'b' };
    await start(`<div focus-coordinator direction="horizontal">${buttons('a')}${fields}${buttons('z')}</div>`, {
      values,
    });
    expect(await press('Tab', ...Array(4).fill('ArrowRight'))).to.eql(['a', 'xy', 'b', 'c', 'z']);
    expect(await read('values')).to.eql(values);
  });
});
