import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { librariesOf, sourceOfLibrary } from '../../gallery/moved-app.mjs';
import { formFiles, VENDOR } from '../../gallery/pages/moved-app.mjs';
import { root } from '../../scripts/bundle.mjs';
import { follow, forms, steps, stepsCalled } from '../docs/guide-steps.mjs';
import { AFTER, BEFORE, openApp } from './admin-app.mjs';
import { work } from './admin-tasks.mjs';
import { findViolations, folder, open } from './gallery.mjs';

const readPage = (app) => app.read();
const readPageAndScroll = async (app) => ({
  ...(await app.read()),
  scroll: await app.page.evaluate(() => window.scrollY),
});

const readUnreachable = ({ page }) =>
  page.evaluate(() => window.kinInspector.unreachable().map((element) => element.textContent.trim()));

/** Each rule of axe that the page breaks, with the number of elements that break it. */
async function readViolations({ page }) {
  // A modal starts to fade in a moment after it is attached, and its colours are faint until it has.
  await page.waitForFunction(() => !document.querySelector('.modal.fade:not(.in), .modal-backdrop.fade:not(.in)'));
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const nameOf = ({ id, tags }) => (tags.some((tag) => /^wcag2\d?a/.test(tag)) ? `WCAG ${id}` : id);
  return Object.fromEntries((await findViolations(page)).map((rule) => [nameOf(rule), rule.nodes.length]));
}

/** Runs in the page: keeps the expression of each `ng-click` that is clicked. */
function recordClicks() {
  window.clicked = [];
  const record = ({ target }) => window.clicked.push(target.closest('[ng-click]')?.getAttribute('ng-click'));
  window.addEventListener('click', record, true);
}

async function workIn(path, means, look, options) {
  const app = await openApp(path, options);
  const seen = await work(app, means, look);
  await app.finish({ axe: false });
  return seen;
}

/** Compares a task at a time, so that a failure names the first that differs. */
function expectSameWork(seen, original) {
  for (const task of Object.keys(original)) expect(seen[task], `After "${task}"`).to.eql(original[task]);
}

/** Puts another form of the app on the site, and returns its page. */
function publish(files) {
  const place = 'admin-app/other/';
  for (const path of librariesOf(files['index.html']))
    cpSync(join(root, sourceOfLibrary(path)), join(folder, VENDOR, path));
  for (const [path, text] of formFiles(files, place)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return `${place}app.html`;
}

const ANGULAR = '<script src="node_modules/angular/angular.js"></script>';
const ANIMATE = '<script src="node_modules/angular-animate/angular-animate.js"></script>';

/** Apps that differ from ours in one way. Each is a list of `[file, text, replacement]`. */
const VARIANTS = {
  'on AngularJS 1.5': [
    ['index.html', 'angular/angular.js', 'angular-1.5/angular.js'],
    ['app.js', '.config(routes)', ".config(routes).config(['$locationProvider', function (p) { p.hashPrefix('!'); }])"],
  ],
  'with ngAnimate': [
    ['index.html', ANGULAR, ANGULAR + ANIMATE],
    ['app.js', "'kin',", "'kin', 'ngAnimate',"],
  ],
  'with focus-root on its body': [['index.html', 'focus-coordinator direction="none"', 'focus-root']],
};

function edited(original, edits) {
  const files = { ...original };
  for (const [name, text, replacement] of edits) {
    expect(files[name]).to.contain(text);
    files[name] = files[name].replace(text, () => replacement);
  }
  return files;
}

describe('the admin app', () => {
  describe('under the mouse', () => {
    // The last step builds on the others, so the whole move is its test.
    const [load, ...others] = steps.slice(0, -1);
    let original;
    before(async () => (original = await workIn(BEFORE, 'mouse', readPageAndScroll)));

    it('does the same after the move', async () => {
      expectSameWork(await workIn(AFTER, 'mouse', readPageAndScroll), original);
    });

    it('leaves Space to scroll the page of an order that was clicked open, as before', async () => {
      for (const path of [BEFORE, AFTER]) {
        const { page, text, keys, see, read } = await openApp(path, { viewport: { width: 1100, height: 300 } });
        await text('The Copper Kettle').click();
        await see(/Total £180.00.*Next step/);
        await page.evaluate(() => window.scrollTo(0, 0));
        const opened = await read();
        await keys('Space');
        await page.waitForFunction(() => window.scrollY > 0);
        expect(await read()).to.eql(opened);
      }
    });

    for (const step of others) {
      it(`does the same after the step "${step.title}" alone`, async () => {
        expectSameWork(await workIn(publish(follow([load, step])), 'mouse', readPageAndScroll), original);
      });
    }
  });

  describe('under the keyboard', () => {
    it('cannot get past its first task before the move', async () => {
      const failure = await workIn(BEFORE, 'keyboard', readPage).catch(({ message }) => message);
      expect(failure).to.contain('Could not show the orders to pack by keyboard: Tabs on the way');
    });

    it('does every task after it, with the results that the mouse had before', async () => {
      expectSameWork(await workIn(AFTER, 'keyboard', readPage), await workIn(BEFORE, 'mouse', readPage));
    });

    for (const [name, edits] of Object.entries(VARIANTS)) {
      it(`does every task ${name} too`, () => workIn(publish(edited(forms.after, edits)), 'keyboard', readPage));
    }

    it('uses every ng-click in the source on the way', async () => {
      const source = Object.values(forms.after).join('');
      const written = Array.from(source.matchAll(/ng-click="(.+?)"/g), ([, expression]) => expression);
      const readClicked = ({ page }) => page.evaluate(() => window.clicked);
      const seen = await workIn(AFTER, 'keyboard', readClicked, { script: recordClicks });
      expect(written).to.include('list.open(order)');
      expect(Object.values(seen).at(-1)).to.include.members(written);
    });

    it('saves once, and stays open meanwhile, whatever is pressed on the busy Save', async () => {
      const { page, tabTo, text, label, type, keys, hasFocus, see, finish } = await openApp(AFTER);
      await page.clock.install();
      await tabTo(text('New order'), 'Enter');
      await hasFocus(label('Customer'));
      await type('Quay Side');
      await keys('Tab');
      await type('Hull');
      // The server answers only when the clock runs again.
      await page.clock.pauseAt(Date.now() + 3600000);
      await tabTo(text('Save'), 'Enter', 'Enter', 'Escape');
      await page.mouse.click(5, 5);
      await see(/Saving… Cancel/);
      await page.clock.resume();
      await see(/^Tidewater.*8 of 8 orders.*Order 1049 saved/);
      await finish({ axe: false });
    });

    it('orders whole tins only', async () => {
      const { tabTo, text, label, see } = await openApp(AFTER);
      await tabTo(text('New order'), 'Enter');
      for (const name of ['Customer', 'Town']) await label(name).fill('Hull');
      const canSave = [];
      for (const tins of ['2', '2.5', '0', '-1', '']) {
        await label('Tins').fill(tins);
        canSave.push(await text('Save').isEnabled());
      }
      expect(canSave).to.eql([true, false, false, false, false]);
      await see(/Give a whole number/);
    });

    it("refuses another order's reference, and keeps the text to be mended", async () => {
      const { text, label, type, keys, see, hasFocus } = await openApp(AFTER);
      await text('CK-2291').press('Enter');
      await hasFocus(label('Reference'));
      await keys('Enter');
      await hasFocus(text('CK-2291'));
      await keys('Enter');
      await hasFocus(label('Reference'));
      await type('BB-118');
      await keys('Enter');
      await see(/Another order has the reference BB-118/);
      await type('0');
      await keys('Enter');
      await hasFocus(text('BB-1180'));
    });

    it("tells the table's keys, and comes back from an order to the same sort and row", async () => {
      const { page, tabTo, row, keys, see, hasFocus } = await openApp(AFTER);
      expect(await page.locator('.keys').isVisible()).to.equal(false);
      await tabTo(page.locator('table'), 'ArrowRight', 'Enter', 'Home', 'ArrowDown', 'ArrowDown', 'ArrowLeft');
      await page.getByText('Left from a checkbox reaches its row').waitFor();
      await keys('Enter');
      await see(/Order 1046/);
      await hasFocus(page.locator('h1'));
      await keys('Shift+Tab', 'Enter');
      await see(/Alder.*Birch.*Hôtel/);
      await hasFocus(page.locator('h1'));
      await tabTo(page.locator('table'));
      await hasFocus(row('1046'));
    });

    it('keeps a reference when its editor is cancelled, and leaves the arrows to its caret', async () => {
      const { page, tabTo, text, label, type, keys, hasFocus, finish } = await openApp(`${AFTER}#!/products`);
      await tabTo(text('A1'), 'Enter');
      await hasFocus(label('Shelf'));
      await keys('End', 'ArrowLeft');
      await type('-');
      expect(await page.locator('input').inputValue()).to.equal('A-1');
      await keys('Escape');
      await hasFocus(text('A1'));
      await finish();
    });

    it('comes back to the same cell after Tab has left its editor and the table', async () => {
      const { page, tabTo, text, label, type, keys, hasFocus, finish } = await openApp(AFTER);
      await tabTo(page.locator('table'), 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter');
      await hasFocus(label('Reference'));
      await type('HD-7');
      await keys('Shift+Tab');
      await hasFocus(text('New order'));
      await keys('Tab');
      await hasFocus(text('HD-7'));
      await finish();
    });

    it('opens the menu on a phone, and shows where focus is', async () => {
      const phone = { viewport: { width: 360, height: 640 } };
      const { page, tabTo, text, label, see, finish } = await openApp(AFTER, phone);
      await tabTo(label('Menu'), 'Enter');
      expect(await label('Menu').evaluate((button) => getComputedStyle(button).outlineStyle)).to.equal('solid');
      await tabTo(text('Products'), 'Enter');
      await see(/Restock/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
      await finish({ axe: false });
    });
  });

  for (const route of ['orders', 'orders/1048', 'products']) {
    it(`looks the same at /${route} after the move, to the pixel`, async () => {
      const pictures = [];
      for (const path of [BEFORE, AFTER]) {
        const { page } = await openApp(`${path}#!/${route}`);
        await page.waitForLoadState('networkidle');
        pictures.push(await page.screenshot({ fullPage: true, animations: 'disabled' }));
      }
      expect(pictures[1].equals(pictures[0])).to.equal(true);
    });
  }

  it('has its steps in the order of linking before the move, and of the screen after', async () => {
    const orders = { [BEFORE]: /1 Pick 2 Pack 3 Ship 4 Wrap/, [AFTER]: /1 Pick 2 Wrap 3 Pack 4 Ship/ };
    for (const [path, order] of Object.entries(orders)) {
      const { see, text, label } = await openApp(`${path}#!/orders/1047`);
      await see(/Total €330.00/);
      await see(order);
      await text('Delivery').click();
      await label('Wrap it as a gift').click();
      await see(/1 Pick 2 Pack 3 Ship Shelf/);
      await label('Wrap it as a gift').click();
      await see(order);
    }
  });

  describe('in an audit', () => {
    it('has controls that no key reaches before the move, and just the references after the first line', async () => {
      expect(await readUnreachable(await openApp(BEFORE))).to.include.members(['Customer', 'Delete order 1048']);
      const left = await readUnreachable(
        await openApp(publish(follow(stepsCalled('Load the library', 'Reach every click by keyboard')))),
      );
      expect(left).to.eql(['CK-2291', 'None', 'BB-118', 'PN-7740', 'None', 'LD-0915', 'MH-3302']);
    });

    it('says what its controls are, and where the user is', async () => {
      const { page, tabTo, hasFocus } = await openApp(AFTER);
      const button = (name, state) => page.getByRole('button', { name, ...state });
      await tabTo(page.getByText('Skip to the content'), 'Enter', 'Tab', 'Tab', 'Space');
      await hasFocus(button('To pack', { pressed: true }));
      expect(await page.locator('th[aria-sort=descending]').innerText()).to.match(/^Order/);
      await button('Delete order 1048').waitFor();
      await page.getByText('The Copper Kettle').click();
      await hasFocus(page.locator('h1'));
      expect(await page.title()).to.match(/^Order 1048 .* – Tidewater Tea$/);
      await tabTo(page.locator('.wizard-steps'), 'ArrowRight', 'Enter');
      await hasFocus(page.getByRole('tab', { name: '2 Pack', selected: true }));
      expect(await page.locator('[aria-current=page]').innerText()).to.equal('Orders');
    });

    it('has no control out of reach after the move, at any point of the work', async () => {
      const seen = await workIn(AFTER, 'keyboard', readUnreachable);
      expect(Object.entries(seen).filter(([, left]) => left.length)).to.eql([]);
    });

    it('breaks none of axe’s rules for WCAG, and no other that it did not break before, at any point of the work', async function () {
      this.timeout(300000);
      const before = await workIn(BEFORE, 'mouse', readViolations);
      const after = await workIn(AFTER, 'keyboard', readViolations);
      const added = Object.entries(after).flatMap(([task, counts]) =>
        Object.keys(counts)
          .filter((rule) => rule.startsWith('WCAG') || counts[rule] > (before[task][rule] ?? 0))
          .map((rule) => `${rule}, after "${task}"`),
      );
      expect(added).to.eql([]);
    });
  });

  describe('on the site', () => {
    it('runs either form on the same route', async () => {
      const { page, finish } = await open('admin-app/#!/orders/1047');
      const lastStep = page.frameLocator('iframe').locator('.wizard-steps li').last();
      await lastStep.getByText('Ship').waitFor();
      await page.getByRole('button', { name: 'Before', exact: true }).click();
      await lastStep.getByText('Wrap').waitFor();
      await finish({ axe: false });
      await page.getByRole('link', { name: 'Open alone' }).click();
      await page.waitForURL(`**/${BEFORE}*`);
    });

    it('shows in the inspector what no key reaches in the form that is running', async () => {
      const { page, finish } = await open('admin-app/');
      const panel = page.locator('.kin-inspector');
      await page.frameLocator('iframe').getByText('CK-2291').waitFor();
      await page.getByRole('button', { name: 'Inspector' }).click();
      await panel.getByText('<table> focus-coordinator').waitFor();
      expect(await panel.innerText()).not.to.match(/Unreachable by keyboard \([1-9]/);
      await page.getByRole('button', { name: 'Before', exact: true }).click();
      await panel.getByText('Unreachable by keyboard (29)').waitFor();
      await finish({ axe: false });
    });

    it('shows the difference between them, which is a few dozen lines', async () => {
      const { page, finish } = await open('admin-app/');
      const [added, removed] = [await page.locator('ins').allInnerTexts(), await page.locator('del').allInnerTexts()];
      expect(added.join('')).to.contain('<body focus-coordinator direction="none" focus-tab="all" focus-include>');
      expect(removed.join('')).to.contain('wizard.steps.push(step);');
      expect(await page.innerText('#changes > p')).to.contain(`${added.length} lines were added and ${removed.length}`);
      expect(added.length).to.be.below(80);
      await finish();
    });
  });
});
