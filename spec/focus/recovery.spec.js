import { expect } from 'chai';
import { define, service } from '../support/app';
import { buttons, byId, click, focused, keys, show } from '../support/keyboard';

const LINES = {
  'the desktop line': 'focus-coordinator direction="none" focus-tab="all" focus-include',
  'a root': 'focus-root focus-tab="all" focus-include',
  'a trap': 'focus-trap',
};

describe('a second Enter acts on no other record', () => {
  beforeEach(() => define());

  const swap = (how) => `<button id="pause{{$index}}" ${how}="!row.isPaused" ng-click="act(row)">Pause</button>
    <button id="resume{{$index}}" ${how}="row.isPaused" ng-click="act(row)">Resume</button>`;
  const rowsOf = (names) => [...names].map((name) => ({ name }));

  /** Presses Enter on the first row's Pause, which does `effect`. */
  async function pauseFirst(line, tracking, how, effect) {
    const acted = [];
    const m = { rows: rowsOf('abc') };
    const act = (row) => acted.push(row.name) === 1 && effect(row, m);
    const view = await show(
      `<div ${line}><table><tr ng-repeat="row in m.rows ${tracking}" ng-click="isOnButton($event) || act(row)">
        <td>{{row.name}}</td><td>${swap(how)}</td></tr></table></div>`,
      'pause0',
      { m, act, isOnButton: ({ target }) => !!target.type },
    );
    await keys('Enter');
    return { view, m, acted };
  }
  const pause = (row) => (row.isPaused = true);

  for (const [where, line] of Object.entries(LINES)) {
    for (const how of ['ng-if', 'ng-show']) {
      it(`when rows that are tracked by $index swap a button by ${how} and are sorted, under ${where}`, async () => {
        const { view, m, acted } = await pauseFirst(line, 'track by $index', how, pause);
        m.rows.reverse();
        await view.change({});
        await keys('Enter', 'Space');
        service('kinFocus').press('enter');
        expect([acted, focused()]).to.eql([['a'], 'td']);
        expect(await keys('Tab')).to.equal('pause0');
        expect(view.findAll('td[tabindex]')).to.eql([]);
      });
    }

    it(`when the row goes, under ${where}`, async () => {
      const { acted } = await pauseFirst(line, '', 'ng-if', (_, m) => m.rows.shift());
      await keys('Enter');
      expect(acted).to.eql(['a']);
      await keys('Tab', 'Enter');
      expect(acted).to.eql(['a', 'b']);
    });
  }

  it('when the list reloads in another order, again and again', async () => {
    const { view, m, acted } = await pauseFirst('focus-root', '', 'ng-if', () => {});
    for (const names of ['bca', 'cab']) {
      m.rows = rowsOf(names);
      await view.change({});
      await keys('Enter');
    }
    expect(acted).to.eql(['a']);
    // ngAria makes a member of the row, which then stands for its button.
    expect(await keys('Tab')).to.be.oneOf(['pause0', 'tr']);
  });

  it('and an arrow goes on to the row that followed', async () => {
    const m = { rows: rowsOf('abc') };
    const list = '<button ng-repeat="row in m.rows" id="{{row.name}}" ng-click="m.rows.splice($index, 1)">x</button>';
    await show(`<div id="list" focus-root direction="horizontal">${list}</div>`, 'b', { m });
    expect([await keys('Enter', 'Enter', 'Right'), m.rows.length]).to.eql(['list list c', 2]);
  });

  it('but a row that is known to be the same hands focus to its new button', async () => {
    const { view, m } = await pauseFirst('focus-root', '', 'ng-if', pause);
    expect(focused()).to.equal('resume0');
    m.rows = rowsOf('abc');
    pause(m.rows[0]);
    expect(await view.change({})).to.be.oneOf(['resume0', 'tr']);
  });
});

describe('content that comes late', () => {
  beforeEach(() => define());

  const PAGES = {
    "a view's controls": [
      `<main ng-if="step === 0">${buttons('old')}</main><main ng-if="step > 0"><p ng-if="step > 1">${buttons('new more')}</p></main>`,
    ],
    "a view's controls that were only hidden": [
      `<main ng-if="step === 0">${buttons('old')}</main><main ng-if="step > 0"><p ng-show="step > 1">${buttons('new more')}</p></main>`,
    ],
    'the rows of a list that was emptied': [
      `<p ng-repeat="id in [['old'], [], ['new', 'more']][step]"><button id="{{id}}">Edit</button></p>`,
    ],
    'the rows of a list that is a coordinator': [
      `<div focus-coordinator><button ng-repeat="id in [['old'], [], ['new']][step]" id="{{id}}">x</button></div>`,
    ],
  };
  async function empty(content, line = LINES['the desktop line']) {
    const view = await show(`<div ${line}><nav>${buttons('first last')}</nav>${content}</div>`, 'old', { step: 0 });
    expect(await view.change({ step: 1 })).to.equal('last');
    return view;
  }

  for (const [what, [content]] of Object.entries(PAGES)) {
    for (const [where, line] of Object.entries(LINES)) {
      it(`gets focus from the sidebar: ${what}, under ${where}`, async () => {
        const view = await empty(content, line);
        expect(await view.change({ step: 2 })).to.equal('new');
      });
    }
  }

  for (const [what, act, expected] of [
    ['moved', () => keys('Shift+Tab'), 'first'],
    ['pressed a key where focus is', () => keys('Enter'), 'last'],
    ['clicked where focus is', () => click(byId('last')), 'last'],
  ]) {
    it(`gets none once the user has ${what}`, async () => {
      const view = await empty(PAGES["a view's controls"][0]);
      await act();
      expect(await view.change({ step: 2 })).to.equal(expected);
    });
  }

  it('gets none from a neighbour in its own list', async () => {
    const list = '<div focus-coordinator><button ng-repeat="id in ids" id="{{id}}">x</button></div>';
    const view = await show(list, 'b', { ids: ['a', 'b', 'c'] });
    expect([await view.change({ ids: ['a', 'c'] }), await view.change({ ids: ['a', 'x', 'c'] })]).to.eql(['c', 'c']);
  });
});
