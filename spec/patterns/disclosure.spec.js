import { expect } from 'chai';
import { click, keys, wait } from '../support/keyboard';
import { describeLooks, focusedText, isVisible, show, showPanels, warnings } from './looks';

describeLooks('a lone panel', () => {
  it('opens and closes by the mouse, by keys and by is-open', async () => {
    const view =
      show(`<kin-panel heading="a" is-open="page.a" on-open="log.push('+')" on-close="log.push('-')">A</kin-panel>
      <kin-panel heading="b" is-open="page.b">B</kin-panel>`);
    await click(view.header('b'));
    await click(view.header('a'));
    expect([view.expanded(), view.page.a, isVisible(view.panel('a'))]).to.eql(['ab', true, true]);
    view.header('a').focus();
    await keys('Space');
    view.set({ a: true, b: false });
    expect([view.expanded(), view.logged(), warnings()]).to.eql(['a', '+ - +', []]);
  });

  it('takes heading-level and hidden-content', () => {
    const view = show(
      '<kin-panel heading="a" heading-level="2" hidden-content="destroy" is-open="page.a"><i></i></kin-panel>',
    );
    view.set({ a: true });
    view.set({ a: false });
    expect([view.find('[role=heading]').getAttribute('aria-level'), view.findAll('i')]).to.eql(['2', []]);
  });

  it('leaves open the panel that it stands in', () => {
    const view = show(
      `<kin-accordion><kin-panel heading="a"><kin-panel heading="b">B</kin-panel></kin-panel></kin-accordion>`,
    );
    for (const name of 'ab') view.header(name).click();
    expect([view.expanded(), warnings()]).to.eql(['ab', []]);
  });
});

describeLooks('animated', () => {
  const content = '<div style="height: 200px">{{id}} <input /></div>';
  const heightOf = (element) => element.getBoundingClientRect().height;

  /** Stops the slide halfway, so that the test does not depend on the machine's speed. */
  async function halfway(panel) {
    await new Promise(requestAnimationFrame);
    const [slide] = panel.getAnimations();
    slide.pause();
    slide.currentTime = slide.effect.getTiming().duration / 2;
    const height = heightOf(panel);
    const finished = new Promise((resolve) => slide.addEventListener('finish', resolve));
    slide.finish();
    await finished;
    return height;
  }

  it('slides open, the first time too, and slides shut', async () => {
    const view = showPanels('animated hidden-content="destroy"', '', { content });
    const panel = view.panel('a');
    view.header('a').click();
    expect(heightOf(panel)).to.equal(0);
    expect(await halfway(panel)).to.be.within(50, 190);
    expect([heightOf(panel) >= 200, panel.style.overflow, panel.getAnimations()]).to.eql([true, '', []]);
    view.header('a').click();
    expect([view.expanded(), heightOf(panel) >= 200]).to.eql(['', true]);
    expect(await halfway(panel)).to.be.within(10, 150);
    expect([heightOf(panel), view.findAll('input')]).to.eql([0, []]);
  });

  it('slides a lone panel', async () => {
    const view = show(`<kin-panel heading="a" animated is-open="page.a">${content}</kin-panel>`);
    view.set({ a: true });
    expect(await halfway(view.panel('a'))).to.be.within(50, 190);
  });

  it('ends right after quick clicks', async () => {
    const view = showPanels('animated', '', { content });
    for (const name of 'abaab') {
      view.header(name).click();
      await wait(20);
    }
    while (document.getAnimations().length) await wait(20);
    expect([...'ab'].map((name) => heightOf(view.panel(name)) >= 200)).to.eql([false, true]);
    expect(heightOf(view.panel('a'))).to.equal(0);
  });

  it('takes focus out of content that is sliding shut', async () => {
    const view = showPanels('animated', '', { content, page: { a: true } });
    view.find('input').focus();
    view.set({ a: false });
    await keys('Tab');
    expect(focusedText()).to.equal('b');
  });

  it('does not slide at load, or while its expression is false', () => {
    const view = showPanels('multiple animated="!page.isStill"', '', { content, page: { a: true } });
    view.set({ isStill: true });
    view.set({ b: true });
    expect([heightOf(view.panel('a')) >= 200, heightOf(view.panel('b')) >= 200]).to.eql([true, true]);
  });

  it('does not slide for a user who prefers reduced motion', () => {
    const { matchMedia } = window;
    window.matchMedia = (query) => ({ matches: query === '(prefers-reduced-motion: reduce)' });
    try {
      const view = showPanels('animated', '', { content });
      view.set({ a: true });
      expect(heightOf(view.panel('a'))).to.be.at.least(200);
    } finally {
      window.matchMedia = matchMedia;
    }
  });
});
