import { expect } from 'chai';
import { inEachBrowser } from './browsers.mjs';

const buttons = (names, attributes = '') => [...names].map((name) => `<button ${attributes}>${name}</button>`).join('');

inEachBrowser('focus', ({ scenario, evaluate, start, update, press, read, focused }) => {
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
});
