import { expect } from 'chai';
import { inEachBrowser } from './browsers.mjs';

const TABS = `
  <kin-tabs label="Letters" active="active">
    <kin-tab ng-repeat="name in names" key="name" heading="{{name}}" is-disabled="name === 'b'">in-{{name}}</kin-tab>
  </kin-tabs>`;

const ACCORDION = `
  <kin-accordion>
    <kin-panel ng-repeat="name in names" heading="{{name}}">in-{{name}}</kin-panel>
  </kin-accordion>`;

const names = ['a', 'b', 'c', 'd'];

inEachBrowser('the patterns', ({ scenario, page, evaluate, start, update, press, read, focused, visibleText }) => {
  const shown = async () => (await visibleText()).match(/in-\w/g) ?? [];

  scenario('select a tab by arrow, past a disabled one', async () => {
    await start(TABS, { names });
    expect(await shown()).to.eql(['in-a']);
    await press('Tab', 'ArrowRight');
    expect(await shown()).to.eql(['in-c']);
    expect(await read('active')).to.equal('c');
  });

  scenario('select a tab by click', async () => {
    await start(TABS, { names });
    await evaluate(() => document.querySelectorAll('[role=tab]')[3].setAttribute('data-target', ''));
    await page().click('[data-target]');
    expect(await shown()).to.eql(['in-d']);
  });

  scenario('pass selection and focus on when a tab goes', async () => {
    await start(TABS, { names, active: 'c' });
    await press('Tab');
    await update({ names: ['a', 'b', 'd'] });
    expect(await shown()).to.eql(['in-d']);
    expect(await focused()).to.equal('d');
  });

  scenario('open one panel at a time', async () => {
    await start(ACCORDION, { names });
    await press('Tab', 'Enter');
    expect(await shown()).to.eql(['in-a']);
    await press('End', 'Space');
    expect(await shown()).to.eql(['in-d']);
    expect(await focused()).to.equal('d');
  });

  scenario('mark the selected tab', async () => {
    await start(TABS, { names });
    const [selected, , other] = await evaluate(() =>
      Array.from(document.querySelectorAll('[role=tab]'), (tab) => getComputedStyle(tab).color),
    );
    expect(selected).not.to.equal(other);
  });

  scenario('close a tab with Delete', async () => {
    await start(TABS.replace('key=', 'on-close="names.splice($index, 1)" key='), { names, active: 'c' });
    await press('Tab', 'Delete');
    expect(await read('names')).to.eql(['a', 'b', 'd']);
    expect(await shown()).to.eql(['in-d']);
  });

  scenario('keep a tab that before-change will not leave', async () => {
    await start(TABS.replace('label=', 'before-change="$to === \'d\'" label='), { names });
    await press('Tab', 'ArrowRight');
    expect(await shown()).to.eql(['in-a']);
    await press('End');
    expect(await shown()).to.eql(['in-d']);
  });

  scenario("keep a panel's actions apart from its header", async () => {
    const actions = '<kin-panel-actions><button ng-click="log.push(name)">Remove</button></kin-panel-actions>';
    await start(ACCORDION.replace('in-{{name}}', actions), { names, log: [] });
    await press('Tab', 'Tab', 'Enter');
    expect(await read('log')).to.eql(['a']);
    expect(await evaluate(() => document.querySelectorAll('[aria-expanded=true]').length)).to.equal(0);
  });
});
