import { expect } from 'chai';
import { atRest, click, keys, wait } from '../support/keyboard';
import { addStyle, describeLooks, show, showPanels } from './looks';

const box = (element) => element.getBoundingClientRect();

describeLooks('a header below a long open panel', () => {
  const content = '<div style="height: 2000px">Long</div>';
  afterEach(() => scrollTo(0, 0));

  for (const [where, css] of [
    ['the page', ''],
    ['a page that scrolls smoothly', 'html { scroll-behavior: smooth }'],
    ['a box', 'kin-accordion { height: 300px; overflow: auto }'],
  ]) {
    for (const attribute of ['', 'animated']) {
      it(`stays on screen in ${where} ${attribute}`, async () => {
        addStyle(`* { overflow-anchor: none } ${css}`);
        const view = showPanels(attribute, '', { content, page: { a: true } });
        const header = view.header('b');
        header.scrollIntoView({ block: 'center', behavior: 'instant' });
        await click(header);
        while (document.getAnimations().length) await wait(20);
        const top = await atRest(() => box(header).top);
        expect([
          view.expanded(),
          document.elementFromPoint(box(header).left + 5, top + 5)?.closest('[aria-controls]'),
        ]).to.eql(['b', header]);
      });
    }
  }

  it('stays on screen for Enter', async () => {
    const view = showPanels('', '', { content, page: { a: true } });
    view.header('b').focus();
    await keys('Enter');
    expect(await atRest(() => box(view.header('b')).top)).to.be.within(0, innerHeight - 10);
  });
});

describeLooks('the selected tab', () => {
  const ids = [...'abcdefghijklmnop'];
  const start = (around, page, onTabs = '') => {
    addStyle('.nav { display: flex; overflow: auto } .nav > li { flex: none }');
    return show(
      `<div style="width: 300px" ${around}><kin-tabs active="page.active" ${onTabs}>
        <kin-tab ng-repeat="id in ids" key="id" heading="{{id}}{{page.suffix}}"></kin-tab></kin-tabs></div>`,
      { ids, page },
    );
  };
  const isInView = (view) =>
    atRest(() => {
      const [header, list] = [box(view.find('[aria-selected=true]')), box(view.find('[role=tablist]'))];
      return header.width > 0 && header.left >= list.left - 1 && header.right <= list.right + 1;
    });

  for (const direction of ['ltr', 'rtl']) {
    it(`is in view in a strip that was hidden at first, ${direction}`, async () => {
      const view = start(`dir="${direction}" id="around" hidden`, { active: 'o' });
      await atRest(() => 0);
      view.find('#around').hidden = false;
      expect(await isInView(view)).to.equal(true);
    });
  }

  it('stays in view when headings grow, when tabs come before it, and when the strip shrinks', async () => {
    const view = start('id="around"', { active: 'e' });
    await atRest(() => 0);
    view.set({ suffix: ' in full' });
    expect(await isInView(view)).to.equal(true);
    view.update({ ids: ['x', 'y', 'z', ...ids] });
    expect(await isInView(view)).to.equal(true);
    view.find('#around').style.width = '150px';
    expect(await isInView(view)).to.equal(true);
  });

  it('is left out of view once the user has scrolled away', async () => {
    const view = start('', { active: 'p' });
    await isInView(view);
    view.find('[role=tablist]').scrollLeft = 0;
    await atRest(() => 0);
    view.set({ suffix: '!' });
    expect(await isInView(view)).to.equal(false);
  });
});
