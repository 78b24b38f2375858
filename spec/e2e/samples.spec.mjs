import { expect } from 'chai';
import { countSpecs, pages, samples } from '../../gallery/samples.mjs';
import { open } from './gallery.mjs';
import { eventually, pageOf, reach, reachAll } from './live.mjs';

const sees = (sample, text) => eventually(async () => expect(await sample.text()).to.contain(text));
const hasFault = (sample, pattern) => eventually(async () => expect(await sample.faults.innerText()).to.match(pattern));

/** The steps of a `<!-- test: … -->` comment, in a frame. */
const STEPS = {
  click: ({ body }, text) => body.getByText(text, { exact: true }).click(),
  press: ({ body }, key) => body.page().keyboard.press(key),
  see: sees,
  focus: (sample, text) => eventually(async () => expect(await sample.focused()).to.equal(text)),
};

/** The README's first sample, which has both a program and markup. */
async function openFirst(options) {
  const site = await open('docs/', options);
  const figure = site.page.locator('.live').first();
  return { ...site, figure, sample: await reach(figure) };
}

describe('the samples on the site', () => {
  for (const { path } of pages) {
    const here = samples.filter(({ place }) => place.startsWith(`${path}:`));
    if (!here.length) continue;

    it(`do what ${path} says, from its own text`, async () => {
      const { page, finish } = await open(pageOf(here[0]));
      for (const { name, place, blocks, code, steps } of here) {
        for (const block of blocks)
          expect(await page.locator(`[data-block="${block.name}"] pre`).textContent()).to.equal(block.code);
        const sample = await reach(page.locator('.live', { has: page.locator(`[data-block="${name}"]`) }));
        if (steps) {
          // A click on nothing goes into the frame, as loading the sample alone would.
          await sample.body.click({ position: { x: 2, y: 2 } });
          for (const step of steps) await STEPS[step.split(' ')[0]](sample, step.replace(/^\w+ /, ''));
        } else {
          await sample.body.getByRole('button', { name: 'Run the specs' }).click();
          await eventually(async () =>
            expect((await sample.text()).match(/✓/g), place).to.have.length(countSpecs(code)),
          );
        }
        expect(await sample.faults.innerText(), place).to.equal('');
      }
      await finish({ axe: false });
    });
  }

  it('can import each part of the library', async () => {
    const { sample } = await openFirst();
    await sample.edit('html', () => '<div ng-click="0">Press</div><a href="" kin-skip>Skip</a>');
    const parts = ['core', 'sections', 'focus', 'aria'];
    const imports = parts.map((part) => `import ${part} from 'angular-kin/${part}';`).join('');
    await sample.edit('ts', () => `${imports} angular.module('app', [${parts}]);`);
    await sample.body.getByRole('button', { name: 'Press' }).waitFor();
    expect(await sample.body.getByText('Skip').evaluate((link) => getComputedStyle(link).position)).to.equal('fixed');
  });

  it('number the line that an error cites', async () => {
    const { sample, figure } = await openFirst();
    await sample.edit('ts', () => 'let one;\nlet two;\nlet = = 3;');
    await hasFault(sample, /\(3:\d+\)/);
    expect(await figure.locator('.cm-gutterElement').last().innerText()).to.equal('3');
  });

  it('cannot reach the page around them', async () => {
    const { sample } = await openFirst();
    const attempt = sample.body.evaluate(() => window.parent.document.title);
    expect(await attempt.catch(({ message }) => message)).to.contain('SecurityError');
  });

  it('run nothing outside a sandbox', async () => {
    const { page } = await open('sandbox.html');
    await page.evaluate(() => window.postMessage({ markup: '<p>Ran</p>', source: '' }, '*'));
    await page.waitForTimeout(500);
    expect(await page.innerText('body')).to.equal('');
  });

  it('run again after an edit, and Reset undoes it', async () => {
    const { page, figure, sample, finish } = await openFirst();
    const entries = await page.evaluate(() => history.length);
    await sample.edit('ts', (text) => text.replace('} of ${', '} out of ${'));
    await sees(sample, 'Payment: 1 out of 1');
    await sample.edit('html', (text) => text.replace('Payment', 'Till'));
    await sees(sample, 'Till: 1 out of 1');
    await figure.getByRole('button', { name: 'Reset' }).first().click();
    await sees(sample, 'Till: 1 of 1');
    expect(await page.evaluate(() => history.length)).to.equal(entries);
    await finish();
  });

  it('copy the edited text', async () => {
    const { page, figure, sample } = await openFirst({ permissions: ['clipboard-read', 'clipboard-write'] });
    await sample.edit('html', () => '<p>Mine</p>');
    await figure.getByRole('button', { name: 'Copy' }).last().click();
    await figure.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal('<p>Mine</p>\n');
  });

  it('treat class fields as the project does: a bare declaration does not undo the base class', async () => {
    const { sample } = await openFirst();
    const classes = `
      class Base { kept = 'kept'; }
      class Derived extends Base { kept!: string; twice = this.given + this.given; constructor(private given: string) { super(); } }
      const made = new Derived('ab');
      angular.module('app').run(['$rootScope', (scope) => (scope.shown = made.kept + ' ' + made.twice)]);`;
    await sample.edit('html', () => '<p>{{shown}}</p>');
    await sample.edit('ts', (text) => text + classes);
    await sees(sample, 'kept abab');
  });

  const FAULTS = {
    'bad syntax': ['ts', (text) => `${text}class {`, /SyntaxError.*\(\d+:\d+\)/],
    'a program that throws': ['ts', (text) => `${text}throw new Error('<b>Early</b>');`, /^<b>Early<\/b>$/],
    'an unknown import': ['ts', (text) => `import 'lodash';\n${text}`, /cannot import "lodash"/],
    'a missing module': ['ts', (text) => text.replace(/\[kin\w+\]/, "['nope']"), /Module 'nope' is not available/],
    'a bad expression': ['html', () => '<p>{{1 +}}</p>', /\[\$parse:ueoe\]/],
    'a late error': ['ts', (text) => `${text}setTimeout(() => { throw new Error('Late'); });`, /^Late$/],
    'a rejection': ['ts', (text) => `${text}Promise.reject(new Error('Refused'));`, /^Refused$/],
  };
  for (const [kind, [language, change, pattern]] of Object.entries(FAULTS)) {
    it(`show ${kind}, until it is mended`, async () => {
      const { sample } = await openFirst();
      await sample.edit(language, change);
      await hasFault(sample, pattern);
      expect(await sample.faults.innerText()).not.to.contain('http');
      await sample.edit(language, (text) => text);
      await hasFault(sample, /^$/);
      await sees(sample, 'Payment: 1 of 1');
    });
  }

  it("link the library's error to its entry", async () => {
    const { page, sample } = await openFirst();
    await sample.edit('html', () => '<my-step name="Alone"></my-step>');
    await sample.faults.getByRole('link', { name: '[kin:noparent]' }).click();
    expect(await page.locator(':target').innerText()).to.contain('[kin:noparent]');
  });

  it('take no focus and scroll nothing, though they have a root or a trap', async () => {
    const { page, sample, finish } = await openFirst({ viewport: { width: 1360, height: 300 } });
    for (const attribute of ['focus-root', 'focus-trap']) {
      await sample.edit(
        'html',
        () => `<p style="height: 500px"></p><div ${attribute}><button>${attribute}</button></div>`,
      );
      await page.evaluate(() => window.scrollTo(0, 0));
      await sees(sample, attribute);
      await page.waitForTimeout(300);
      expect(await page.evaluate(() => [document.activeElement.className, window.scrollY])).to.eql(['editor', 0]);
    }
    await finish({ axe: false });

    const guide = await open('docs/focus/');
    await reachAll(guide.page);
    expect(await guide.page.evaluate(() => document.activeElement.tagName)).to.equal('BODY');
  });

  it('let the keyboard out of the editor, and out of a trap in either direction', async () => {
    const { page, figure, sample, keys } = await openFirst();
    await sample.edit('html', () => '<div focus-trap><button>Caught</button></div>');
    await sees(sample, 'Caught');
    expect(await keys('Tab')).to.equal('Restart');
    const leave = async (key) => {
      await sample.restart.press('Tab');
      await STEPS.focus(sample, 'Caught');
      await keys('Tab');
      await STEPS.focus(sample, 'Caught');
      await figure.getByText('To leave: Esc, then Tab').waitFor();
      await keys('Escape', key);
      await figure.getByText('To leave: Esc, then Tab').waitFor({ state: 'hidden' });
      return page.evaluate(() => document.activeElement.textContent);
    };
    expect([await leave('Shift+Tab'), await leave('Tab')]).to.eql(['Restart', 'Edit']);

    await sample.edit('html', () => '<div focus-trap><button ng-keydown="$event.preventDefault()">Deaf</button></div>');
    await sees(sample, 'Deaf');
    await sample.restart.press('Tab');
    await STEPS.focus(sample, 'Deaf');
    await keys('Escape', 'Escape', 'Shift+Tab');
    await page.locator('.restart:focus').waitFor();
  });
});
