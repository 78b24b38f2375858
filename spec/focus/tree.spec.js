import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { define, settled } from '../support/app';
import { buttons, byId, click, focused, group, keys, show } from '../support/keyboard';

const row = (content, attributes = '') => group(`direction="horizontal" ${attributes}`, content);

describe('the focus tree', () => {
  beforeEach(() => define({ myTile: { template: '<i><button id="inner">inner</button></i>' } }));
  const tabindexes = (list) => list.split(' ').map((id) => byId(id).getAttribute('tabindex'));

  it('finds members through components, and those that come later', async () => {
    const view = await show(
      row(`${buttons('a')}<my-tile></my-tile><p><span ng-if="on">${buttons('late')}</span></p>`),
      'a',
    );
    await view.change({ on: true });
    expect(tabindexes('a inner late')).to.eql(['0', '-1', '-1']);
    expect(await keys('Right', 'Right')).to.equal('inner late');
  });

  it('drops a link that loses its href', async () => {
    await show(row(`${buttons('a')}<a id="link" href="#">link</a>${buttons('b')}`), 'a');
    byId('link').removeAttribute('href');
    expect(await keys('Right')).to.equal('b');
    expect(tabindexes('link')).to.eql([null]);
  });

  it('gives tabindex values back when it goes, as the author last set them', async () => {
    const view = await show(row(buttons('a b:tabindex=3 c:tabindex=-1 d') + '<p id="e" focus-node></p>'), 'b');
    byId('d').tabIndex = 5;
    await settled();
    expect(tabindexes('a b c d e')).to.eql(['-1', '0', '-1', '-1', '-1']);
    view.scope.$destroy();
    await settled();
    expect(tabindexes('a b c d e')).to.eql([null, '3', '-1', '5', null]);
  });

  it('moves its Tab stop off a member that is disabled or hidden while focus is away', async () => {
    const view = await show(
      row(`${buttons('a:ng-disabled=off')}<span id="wrapper">${buttons('b')}</span>${buttons('c')}`),
      'before',
    );
    await view.change({ off: true });
    expect(tabindexes('a b c')).to.eql(['-1', '0', '-1']);
    byId('wrapper').style.display = 'none';
    expect(await keys('Tab')).to.equal('c');
  });

  it('follows a click and a script, marks the path, and tells who was entered and left', async () => {
    const log = [];
    const told = (id) => `id="${id}" on-focus-received="log.push('+${id}')" on-focus-lost="log.push('-${id}')"`;
    const view = await show(
      row(row(`<p focus-node ${told('a')}>a</p><p focus-node ${told('b')}>b</p>`, told('inner')), told('outer')),
      null,
      { log },
    );
    const marked = () => view.findAll('.kin-focused').map(({ id }) => id);
    await click(byId('a'));
    view.scope.$apply(() => byId('b').focus());
    expect(marked()).to.eql(['outer', 'inner', 'b']);
    await click(byId('after'));
    expect(marked()).to.eql([]);
    expect(log.join(' ')).to.equal('+outer +inner +a -a +b -b -inner -outer');
  });

  it('marks a member and its coordinator again when their classes are overwritten', async () => {
    const view = await show(row(buttons('a b'), 'id="row"'), 'a');
    await keys('Right');
    for (const id of ['b', 'row']) {
      byId(id).className = 'other';
      await settled();
      expect(view.findAll('.kin-focused').map(({ id }) => id)).to.eql(['row', 'b']);
    }
  });

  describe('through its controllers', () => {
    let view, coordinator;
    beforeEach(async () => {
      view = await show(row(`${buttons('a')}<p id="b" focus-node>b</p>${row(buttons('c d'), 'id="inner"')}`));
      coordinator = view.controller('focusCoordinator');
    });

    it('lists members and takes focus', () => {
      const members = coordinator.getChildren();
      expect(members.map(({ element }) => element.id)).to.eql(['a', 'b', 'inner']);
      expect(members[1]).to.equal(view.controller('focusNode'));
      expect([members[2].takeFocus(), focused()]).to.eql([true, 'c']);
      byId('a').disabled = true;
      expect(members[0].takeFocus()).to.equal(false);
    });

    it('is entered where it is told to remember', async () => {
      coordinator.remember(byId('b'));
      byId('before').focus();
      expect(await keys('Tab')).to.equal('b');
    });

    it('emits as focus comes and goes, and takes key listeners', async () => {
      const node = view.controller('focusNode');
      const [received, lost, right] = [sinon.spy(), sinon.spy(), sinon.spy()];
      node.focusReceived.on(received);
      node.focusLost.on(lost, coordinator);
      const stop = node.setKeyListeners({ right });
      node.takeFocus();
      expect(await keys('Right')).to.equal('b');
      stop();
      expect(await keys('Right')).to.equal('c');
      expect([received.callCount, lost.callCount, right.callCount]).to.eql([1, 1, 1]);
    });

    it('lets a move be vetoed or redirected', async () => {
      coordinator.takeFocus();
      coordinator.beforeMove.once((move) => move.cancel());
      expect(await keys('Right')).to.equal('a');
      coordinator.beforeMove.once((move) => move.to.id === 'b' && move.key === 'right' && move.redirect(byId('inner')));
      expect(await keys('Right')).to.equal('c');
    });
  });

  it("leaves no watcher, and none of the page's listeners", () => {
    mount('<p></p>');
    const [added, removed] = [sinon.spy(document, 'addEventListener'), sinon.spy(document, 'removeEventListener')];
    try {
      assertNoLeaks(() => mount(row(buttons('a:focus-disabled=off'), 'focus-root focus-trap')));
      expect(removed.args).to.eql(added.args).and.have.length(8);
    } finally {
      sinon.restore();
    }
  });
});
