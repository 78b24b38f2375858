import { expect } from 'chai';
import fc from 'fast-check';
import { define, service, settled } from '../support/app';
import { buttons, byId, focused, keys, row, show } from '../support/keyboard';
import { setting } from '../support/setting';
import { component, load } from '../support/shadows';

const scroller = (id, content = '') =>
  `<div id="${id}" style="height:30px;overflow:auto">${content}<p style="height:90px">text</p></div>`;

/** As `focused`, but into frames and closed shadow roots too. */
function deepest() {
  let element = document.activeElement;
  for (let inner = element; inner; inner = (inner.root ?? inner.contentDocument)?.activeElement) element = inner;
  return element.id || element.localName;
}

const findById = (id) =>
  byId(id) ?? [...document.querySelectorAll('x-open')].map((host) => host.shadowRoot.getElementById(id)).find(Boolean);

async function walk(key, isDone, limit) {
  const trail = [];
  while (trail.length < limit) {
    await keys(key);
    // Focus goes into a frame, and comes out, one task later.
    if (window.length) await settled();
    if (isDone(deepest())) break;
    trail.push(deepest());
  }
  return trail;
}

/**
 * Only the browser knows when Tab leaves an element with parts, such as a date, so a script may have to steer it
 * afterwards. A script cannot focus the last part of another such element, or the summary that the browser gives to a
 * `<details>`. It also passes over a scroller around other stops, which Firefox visits.
 */
function withinLimits(ids, key, content) {
  const withParts = content.match(/type=\S*(date|time)|<details \S+ tabindex/g)?.length ?? 0;
  const isPassed = (id) => findById(id)?.matches('[style*=overflow]:has([id]), details:not([tabindex])');
  const isFurtherPart = (id, previous) => key === 'Shift+Tab' && withParts > 1 && id === previous;
  return withParts
    ? ids.filter((id) => !isPassed(id)).filter((id, index, rest) => !isFurtherPart(id, rest[index - 1]))
    : ids;
}

/** Compares a trap with the same markup while the trap is not there. It may be built together with a trap around it. */
async function expectBrowsersOrder(content, isNested = false) {
  const inner = `<div id="trap" focus-trap>${content}</div>`;
  const trap = isNested ? `<div focus-trap>${buttons('outer') + inner}</div>` : inner;
  // The guards make the page's positive tabindex values start and end next to the markup.
  const view = await show(
    `${buttons('first:tabindex=1')}<div ng-if="!on">${content}</div><div ng-if="on">${trap}</div>`,
  );
  const loadFrames = () =>
    Promise.all(view.findAll('iframe').map((frame) => load(frame, buttons(`${frame.id}x ${frame.id}y`))));
  try {
    await loadFrames();
    byId('first').focus();
    const forwards = (await walk('Tab', (id) => id === 'after', 60)).filter((id) => id !== 'before');
    const backwards = (await walk('Shift+Tab', (id) => id === 'first', 60)).filter((id) => id !== 'before');

    await view.change({ on: true });
    await loadFrames();
    const outside = [];
    for (const id of ['before', 'first', 'after']) byId(id).onfocus = () => outside.push(id);
    for (const [key, round] of [
      ['Tab', forwards],
      ['Shift+Tab', backwards],
    ]) {
      // Focus may start on what is no Tab stop, so the first presses only bring it into the order.
      const start = deepest();
      await walk(key, (id) => id !== start, 4);
      const trail = await walk(key, () => false, 2 * round.length + 1);
      const spell = (ids) => ` ${withinLimits(ids, key, content).join(' ')} `;
      const rounds = spell(Array(12).fill(round).flat());
      if (round.length) expect(rounds, `${key} in ${content}`).to.contain(spell(trail));
    }
    expect([outside, view.findAll('[data-kin-focus-guard]').length]).to.eql([
      [],
      document.activeElement.matches('iframe') ? 2 : 0,
    ]);
  } finally {
    view.destroy();
    await settled();
  }
}

describe("Tab in a trap follows the browser's order, and goes round", () => {
  beforeEach(() => define());

  const PIECES = {
    'an open web component': component(buttons('p q')),
    'a closed web component': component(buttons('p q'), '', 'closed'),
    'a component with a slot': component(`${buttons('p')}<slot></slot>${buttons('r')}`, '', 'open', buttons('q')),
    'a scrolling box': scroller('p'),
    'a scrolling box with a button': scroller('p', buttons('q')),
    'a frame': '<iframe id="p"></iframe>',
    'a date field': '<input type="date" id="p">',
    'closed details': `<details><summary id="p">p</summary>${buttons('q')}</details>`,
    'details with no summary': `<details id="p">${buttons('q')}</details>`,
    'open details with no summary': `<details id="p" open>${buttons('q')}</details>`,
    'a positive tabindex in details': `<details open><summary id="p">p</summary>${buttons('q r:tabindex=1')}</details>`,
    'a date field with tabindex 2': '<input type="date" id="p" tabindex="2">',
    'editable text': '<p id="p" contenteditable>p</p>',
    'a link in editable text': '<div id="p" contenteditable><a href="#q">q</a></div>',
    'editable text in editable text': '<div id="p" contenteditable><p contenteditable>q</p></div>',
    'a summary that opens nothing': '<summary>p</summary>',
    'an SVG link': '<svg width="20" height="20"><a id="p" href="#"><rect width="20" height="20"/></a></svg>',
  };
  for (const [what, piece] of Object.entries(PIECES)) {
    it(`with ${what} last`, () => expectBrowsersOrder(buttons('a') + piece));
    it(`with ${what} first`, () => expectBrowsersOrder(piece + buttons('z')));
  }

  it('with tabindex 1, 3, 2', () => expectBrowsersOrder(buttons('a:tabindex=1 b:tabindex=3 c:tabindex=2')));
  it('with positive and plain ones mixed', () => expectBrowsersOrder(buttons('a b:tabindex=3 c d:tabindex=2')));

  const TAGS = [
    ...['button', 'button disabled', 'button hidden', 'input', 'a href="#"', 'a', 'span', 'select', 'textarea'],
    ...['input type="date"', 'input type="time"', 'details', 'p contenteditable'],
  ];

  it('on random markup', async function () {
    this.timeout(0);
    const tabindex = fc.constantFrom('', '', '', '', 'tabindex="-1"', 'tabindex="0"', 'tabindex="1"', 'tabindex="2"');
    const leaf = fc
      .tuple(fc.constantFrom(...TAGS), tabindex)
      .map(([tag, index]) => `<${tag} id="@" ${index}>x</${tag.split(' ')[0]}>`);
    const leaves = fc.array(leaf, { maxLength: 2 }).map((all) => all.join(''));
    const piece = fc.oneof(
      leaf,
      leaf,
      leaves.map((inside) => scroller('@', inside)),
      fc.tuple(leaves, leaves).map(([inside, light]) => component(`${inside}<slot></slot>`, '', 'open', light)),
      leaves.map((inside) => `<fieldset disabled>${inside}</fieldset>`),
      leaves.map((inside) => `<details id="@" open>${inside}</details>`),
      leaves.map((inside) => `<details id="@"><summary id="@">x</summary>${inside}</details>`),
      leaves.map((inside) => `<div inert>${inside}</div>`),
      fc.constant('<form><input type="radio" name="r" id="@"><input type="radio" name="r" id="@" checked></form>'),
    );
    const markup = fc.array(piece, { minLength: 2, maxLength: 4 }).map((pieces) => {
      let count = 0;
      return pieces.join('').replace(/@/g, () => `e${count++}`);
    });
    const property = fc.asyncProperty(markup, fc.boolean(), expectBrowsersOrder);
    await fc.assert(property, {
      seed: 11,
      numRuns: 25,
      endOnFailure: true,
      includeErrorInReport: true,
      ...setting.property,
    });
  });

  it('when the page keeps the key from bubbling', async () => {
    await show(`<div focus-trap><p id="inner">${buttons('a b')}</p></div>`);
    byId('inner').addEventListener('keydown', (event) => event.stopPropagation());
    expect(await keys('Tab', 'Tab', 'Shift+Tab')).to.equal('b a b');
  });

  it('but stays where the page prevents it', async () => {
    await show(`<div id="trap" focus-trap>${buttons('a b')}</div>`, 'b');
    byId('trap').parentNode.addEventListener('keydown', (event) => event.preventDefault());
    expect([await keys('Tab'), byId('trap').children.length]).to.eql(['b', 2]);
  });

  it('past rows that scroll', async () => {
    const rows = ['b c d', 'e f g'].map((ids) =>
      row(buttons(ids), 'style="width:40px;overflow:auto;white-space:nowrap"'),
    );
    await show(`<div focus-trap><div focus-coordinator>${rows.join('')}</div>${buttons('z')}</div>`, 'f');
    expect(await keys('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('z f z f');
  });

  it('for kinFocus.press too', async () => {
    await show(`<div focus-trap>${buttons('a b:tabindex=1') + component(buttons('c'))}</div>`, 'b');
    expect([1, 2, 3].map(() => service('kinFocus').press('tab') && focused())).to.eql(['a', 'c', 'b']);
  });
});
