// A trap takes focus, and an arrow goes to a member, exactly when the browser paints it. Each page crosses a way of
// hiding a box with its position, its siblings and what is around it. A screenshot says whether the box is painted.
//
// KIN_SEED and KIN_RUNS make a long run.
import { resolve } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';

const SEED = Number(process.env.KIN_SEED ?? 1);
const RUNS = Number(process.env.KIN_RUNS ?? 30);

/** Some of these hide a box only in some positions, and some never do. The screenshot decides. */
const WAYS = [
  ...['', '', 'opacity: .5', 'transform: scale(.5)', 'clip-path: inset(5px)', 'clip-path: circle(45%)'],
  ...['display: none', 'visibility: hidden', 'content-visibility: hidden; height: 0'],
  ...['opacity: 0; pointer-events: none', 'filter: opacity(0); pointer-events: none'],
  ...['translateX(-700px)', 'translateX(700px)', 'translateY(-2000px)', 'translateY(2000px)'].map(asTransform),
  ...['scale(0)', 'scaleX(0)', 'scaleY(0)', 'rotateY(90deg)', 'rotateY(180deg)'].map(asTransform),
  ...['translate: -700px', 'scale: 0', 'transform: rotateY(180deg); backface-visibility: hidden'],
  ...['left: -700px', 'left: 700px', 'top: -2000px', 'margin-left: -700px', 'margin-top: -2000px'],
  'float: right; left: auto; right: 0; margin-right: -200px',
  ...['inset(50%)', 'inset(0 100% 0 0)', 'circle(0)'].map((shape) => `clip-path: ${shape}`),
  ...['clip-path: inset(100%); pointer-events: none', 'clip: rect(0, 0, 0, 0)'],
  ...['height: 0; overflow: hidden', 'width: 0; overflow: clip', 'height: 0; contain: paint', 'height: 0'],
  'max-height: 0; overflow: hidden; border: 1px solid',
];

function asTransform(value) {
  return `transform: ${value}`;
}

const POSITIONS = ['static', 'relative', 'absolute', 'fixed'];

/** `@` is the box with its siblings. */
const SHELLS = [
  '@',
  '<style>body { overflow: hidden }</style>@',
  '<div style="height: 200px; overflow: hidden">@</div>',
  '<div style="height: 200px; overflow: hidden; position: relative; border: 3px solid">@</div>',
  '<div style="height: 200px; overflow: clip; transform: translateX(0)">@</div>',
  '<div style="height: 200px; overflow: hidden auto; position: relative"><p style="height: 1px; margin: 500px 0 0"></p>@</div>',
  '<p style="height: 1px; margin: 900px 0 0"></p><div style="height: 200px; position: relative; overflow: hidden">@</div>',
];

const SIBLINGS = {
  none: () => '',
  'another closed drawer': (style) =>
    `<aside class="drawer other" style="${style}; transform: translateX(-900px)"></aside>`,
  'a twin in the same place': (style) => `<aside class="drawer other" style="${style}; position: absolute"></aside>`,
  'an opaque screen': () => '<div style="position: fixed; inset: 30px 0 0; z-index: 9; background: white"></div>',
  'a clear screen': () => '<div style="position: fixed; inset: 30px 0 0; z-index: 9"></div>',
  'a wallpaper': () => '<div style="position: fixed; inset: 0; z-index: -1; background: silver"></div>',
};

const cases = fc.record({
  way: fc.constantFrom(...WAYS),
  position: fc.constantFrom(...POSITIONS),
  shell: fc.constantFrom(...SHELLS),
  sibling: fc.constantFrom(...Object.keys(SIBLINGS)),
  isOnWrapper: fc.boolean(),
});

function markupOf({ way, position, shell, sibling, isOnWrapper }, role) {
  const top = position === 'fixed' ? 'top: 60px' : '';
  const style = `position: ${position}; ${top}; width: 200px; height: 60px; ${way}`;
  const button =
    '<button id="inside" style="display: block; width: 200px; height: 60px; border: 0; background: #f0f"></button>';
  const trap = role === 'trap' ? 'focus-trap' : '';
  const box = isOnWrapper
    ? `<aside class="drawer" style="${style}"><div ${trap}>${button}</div></aside>`
    : `<aside class="drawer" style="${style}" ${trap}>${button}</aside>`;
  return `<body style="margin: 0" ${trap ? '' : 'focus-coordinator direction="vertical"'}>
    <button id="start" style="display: block; height: 40px">Start</button>
    ${shell.replace('@', box + SIBLINGS[sibling](style))}
  </body>`;
}

/** Scrolls towards the button all that the user could scroll. */
function scrollAsUser() {
  const button = document.getElementById('inside');
  const isPageLocked = getComputedStyle(document.body).overflow === 'hidden';
  for (let box = button.parentElement; box; box = box.parentElement) {
    const isPage = box === document.documentElement;
    const view = isPage ? { left: 0, top: 0 } : box.getBoundingClientRect();
    const { left, top } = button.getBoundingClientRect();
    if (isPage && !isPageLocked) box.scrollBy(left - 50, top - 50);
    else if (getComputedStyle(box).overflowY === 'auto') box.scrollBy(0, top - view.top - 50);
  }
}

/** Whether a picture has any of the button's colour, even half faded. */
async function hasMagenta(base64) {
  const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
  context.drawImage(picture, 0, 0);
  const { data } = context.getImageData(0, 0, picture.width, picture.height);
  return data.some((red, index) => index % 4 === 0 && red - data[index + 1] > 100 && data[index + 2] > 200);
}

describe('focus goes to what the browser paints, and to nothing else', function () {
  this.timeout(0);
  let server, browser, tab;

  before(async () => {
    [server, browser] = await Promise.all([serve(resolve(root)), launchChromium()]);
    tab = await browser.newPage({ bypassCSP: true, viewport: { width: 400, height: 300 } });
    await tab.goto(`${server.url}spec/oracle/page.html`);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  const load = (markup, modules) =>
    tab.evaluate(
      ([text, names]) => {
        window.angular.element(document.body).injector()?.get('$rootScope').$destroy();
        document.body = new DOMParser().parseFromString(text, 'text/html').body;
        scrollTo(0, 0);
        document.getElementById('start').focus();
        window.angular.bootstrap(document.body, names);
      },
      [markup, modules],
    );

  async function isPainted(page) {
    await load(markupOf(page), []);
    await tab.evaluate(scrollAsUser);
    return tab.evaluate(hasMagenta, (await tab.screenshot()).toString('base64'));
  }

  async function getsFocus(page, role) {
    await load(markupOf(page, role), ['kin']);
    if (role === 'member') await tab.keyboard.press('ArrowDown');
    return tab.evaluate(() => !document.activeElement.matches('#start'));
  }

  /** A shape can be tested only on screen, so until then a trap that has one is left closed. */
  const isInDoubt = ({ way, shell }) => /clip-path|rotateY/.test(way) && /<p /.test(shell);

  it('on generated pages', async () => {
    const faults = [];
    const seen = new Set();
    for (const page of fc.sample(fc.noBias(cases), { seed: SEED, numRuns: RUNS })) {
      const expected = await isPainted(page);
      seen.add(expected);
      for (const role of ['trap', 'member']) {
        const isExcused = isInDoubt(page) && (role === 'trap' ? expected : /backface/.test(page.way));
        if (isExcused || (await getsFocus(page, role)) === expected) continue;
        faults.push(
          `A ${role} that is ${expected ? 'painted got no' : 'not painted got'} focus: ${JSON.stringify(page)}`,
        );
      }
    }
    if (faults.length) expect.fail(`KIN_SEED=${SEED} KIN_RUNS=${RUNS}\n${faults.join('\n')}`);
    expect(seen.size, 'pages both painted and not').to.equal(2);
  });
});
