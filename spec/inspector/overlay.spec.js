import { showInspector } from 'angular-kin/inspector';
import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';
import { buttons, byId, column, focused, keys, row, show } from '../support/keyboard';

describe("the inspector's overlay", () => {
  let close;
  beforeEach(() => define());
  afterEach(() => close());

  const drawn = (kind) => [...document.querySelectorAll(`.kin-inspector-overlay [data-kind=${kind}]`)];
  /** What lies under the end of each arrow. */
  const arrows = () =>
    drawn('arrow').map((arrow) => {
      const [x, y] = ['x2', 'y2'].map((name) => Number(arrow.firstChild.getAttribute(name)));
      return `${arrow.dataset.key} ${arrow.textContent === '×' ? 'nowhere' : document.elementFromPoint(x, y).id}`;
    });
  const screen = (attributes = '') =>
    column(
      row(buttons('a b:focus-right=none c'), 'focus-id="<b>top</b>"') + row(buttons('d e:disabled f:default-focused')),
      attributes,
    );

  it('draws coordinators, usable members, and where each arrow would go', async () => {
    await show(screen(), 'b');
    close = showInspector();
    expect(drawn('coordinator').map(({ textContent }) => textContent)).to.eql([
      'horizontal <b>top</b>',
      'horizontal',
      'vertical',
    ]);
    expect([drawn('member').length, drawn('focused').length]).to.eql([4, 1]);
    expect(arrows()).to.eql(['left a', 'right nowhere', 'up nowhere', 'down f']);

    await keys('Down');
    await new Promise(requestAnimationFrame);
    expect(arrows()).to.eql(['left d', 'right nowhere', 'up b', 'down nowhere']);
  });

  it('tells of a handler without running it', async () => {
    const up = sinon.spy();
    await show(screen('focus-keys="{up: up}"'), 'b', { up });
    close = showInspector();
    expect([drawn('arrow')[2].textContent, up.callCount, focused()]).to.eql(['↑handler first', 0, 'b']);
  });

  it('keeps to its root, can be left out, and goes when the panel closes', async () => {
    await show(screen(), 'd');
    close = showInspector({ root: byId('a').parentNode });
    expect(['coordinator', 'member', 'arrow'].map((kind) => drawn(kind).length)).to.eql([1, 3, 0]);
    close();
    close = showInspector({ overlay: false });
    expect(document.querySelector('.kin-inspector-overlay')).to.equal(null);
  });
});
