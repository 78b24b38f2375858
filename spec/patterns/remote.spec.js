import { expect } from 'chai';
import { settled } from '../support/app';
import { keys } from '../support/keyboard';
import { describeLooksWithFocus, show } from './looks';

describeLooksWithFocus('under a focus-root', () => {
  async function start(direction, markup) {
    const view = show(`<main focus-root direction="${direction}">
      <div><button id="before">Before</button></div>${markup}<div><button id="after">After</button></div></main>`);
    await settled();
    return view;
  }
  const ACCORDION = `<kin-accordion>
    <kin-panel heading="a" header-id="a"><button id="inside">Inside</button></kin-panel>
    <kin-panel heading="b" header-id="b" eager><button id="closed">Closed</button></kin-panel></kin-accordion>`;
  const tabs = (attributes = '', actions = '') => `<kin-tabs ${attributes}>
    <kin-tab heading="a" header-id="a" id="text">Only text</kin-tab>
    <kin-tab heading="b" header-id="b" id="panel"><button id="inside">Inside</button></kin-tab>${actions}</kin-tabs>`;

  for (const direction of ['vertical', 'spatial']) {
    it(`${direction} arrows go through an accordion's open content, and out at each end`, async () => {
      await start(direction, ACCORDION);
      expect(await keys('Down', 'Enter', 'Down', 'Down', 'Down')).to.equal('a a inside b after');
      expect(await keys('Up', 'Up', 'Up', 'Up')).to.equal('b inside a before');
    });

    it(`${direction} arrows go from a tab to its content, and on`, async () => {
      await start(direction, tabs());
      expect(await keys('Down', 'Right')).to.equal('a b');
      expect(await keys('Down', 'Down', 'Up', 'Up', 'Up')).to.equal('inside after inside b before');
    });

    it(`${direction} arrows stop on a panel that has only text`, async () => {
      await start(direction, tabs());
      expect(await keys('Down', 'Down', 'Down')).to.equal('a text after');
    });

    it(`${direction} arrows leave vertical tabs at each end`, async () => {
      await start(direction, tabs('orientation="vertical"'));
      expect(await keys('Down', 'Up')).to.equal('a before');
      expect(await keys('Down', 'Down', 'Down', 'Down', 'Down')).to.match(/^a b .*after$/);
    });
  }

  it('Right reaches the content of vertical tabs', async () => {
    await start('spatial', tabs('orientation="vertical"'));
    expect(await keys('Down', 'Down', 'Right')).to.equal('a b inside');
  });

  it('Right reaches the actions', async () => {
    await start('spatial', tabs('', '<kin-tabs-actions><button id="new">New</button></kin-tabs-actions>'));
    expect(await keys('Down', 'Right', 'Right')).to.equal('a b new');
  });
});
