// A day's work in the admin app: everything that it can do, by mouse and by keyboard. Each task starts where the one
// before it ended, and `result` is what the page then says.
import { expect } from 'chai';

const ORDER_ROW = 'tbody tr[ng-click]';

/** Tabs into the table of orders, and goes by arrows to an order's row, and then so many controls along it. */
async function goToOrder({ page, tabTo, keys, hasFocus, row }, number, along = 0) {
  const rows = await page.locator(ORDER_ROW).allInnerTexts();
  const index = rows.findIndex((text) => text.includes(number));
  await tabTo(page.locator('table'), 'Home', ...Array(index + 1).fill('ArrowDown'));
  // Down from the first heading leads to the checkboxes.
  await keys('ArrowLeft');
  await hasFocus(row(number));
  await keys(...Array(along).fill('ArrowRight'));
}

/** A task that is one click, and so one key on the same element. */
const press = (find, key, result) => ({
  mouse: (app) => find(app).click(),
  keyboard: (app) => app.tabTo(find(app), key),
  result,
});

const TASKS = {
  'show the orders to pack': press((app) => app.clickable('To pack'), 'Enter', /3 of 7 orders/),
  'show all orders': press((app) => app.clickable('All orders'), 'Space', /7 of 7 orders/),
  'sort by customer': {
    mouse: ({ clickable }) => clickable('Customer').click(),
    keyboard: ({ page, tabTo }) => tabTo(page.locator('table'), 'Home', 'ArrowRight', 'Enter'),
    result: /Alder.*Birch.*Hôtel.*Lighthouse/,
  },
  'tick an order, and open the menu': {
    async mouse({ label, text }) {
      await label('Tick order 1045').click();
      await text('Mark as').click();
    },
    async keyboard(app) {
      await goToOrder(app, '1045', 1);
      await app.keys('Space');
      await app.tabTo(app.text('Mark as'), 'Enter');
    },
    result: /Mark as New Packed Shipped/,
  },
  'mark it as packed': {
    mouse: ({ page }) => page.locator('.dropdown-menu a').nth(1).click(),
    keyboard: ({ keys }) => keys('ArrowDown', 'ArrowDown', 'Enter'),
    result: /PN-7740 Packed.*1 marked/,
  },
  'dismiss the notice': press((app) => app.text('Dismiss'), 'Enter', /change it\.$/),
  'start to edit a reference': {
    async mouse({ text, label, hasFocus }) {
      await text('BB-118').dblclick();
      await hasFocus(label('Reference'));
    },
    async keyboard(app) {
      await goToOrder(app, '1046', 2);
      await app.keys('Enter');
      await app.hasFocus(app.label('Reference'));
    },
    result: /11 Nov 2015 Packed/,
  },
  'change it': {
    async mouse({ type, page }) {
      await type('BB 200');
      await page.locator('.panel-footer').click();
    },
    async keyboard({ type, keys, hasFocus, text }) {
      await type('BB 200');
      await keys('Enter');
      await hasFocus(text('BB 200'));
    },
    result: /11 Nov 2015 BB 200 Packed/,
  },
  'ask to delete an order': {
    mouse: ({ clickable }) => clickable('Delete order 1043').click(),
    async keyboard(app) {
      await goToOrder(app, '1043', 3);
      await app.keys('Enter');
    },
    result: /Delete order 1043\?/,
  },
  'keep it after all': {
    mouse: ({ text }) => text('Keep it').click(),
    async keyboard({ keys, hasFocus, text, clickable }) {
      await hasFocus(text('Keep it'));
      expect(await keys('Tab', 'Tab', 'Shift+Tab')).to.equal('Delete, Keep it, Delete');
      await keys('Escape');
      await hasFocus(clickable('Delete order 1043'));
      expect(await keys('Enter', 'Enter')).to.equal('Keep it, Delete order 1043');
    },
    result: /7 of 7 orders.*change it\.$/,
  },
  'delete it': {
    async mouse({ clickable, text }) {
      await clickable('Delete order 1043').click();
      await text('Delete').click();
    },
    async keyboard({ keys, hasFocus, row }) {
      await keys('Space', 'Tab', 'Enter');
      await hasFocus(row('1042'));
    },
    result: /6 of 6 orders.*Order 1043 deleted/,
  },
  'open the form for a new order': press((app) => app.text('New order'), 'Enter', /Save Cancel/),
  'cancel it': press((app) => app.text('Cancel'), 'Enter', /^Tidewater.*Dismiss$/),
  'open it again': press((app) => app.text('New order'), 'Space', /Save Cancel/),
  'fill it in, with a reference that is taken': {
    async mouse({ label, type, text, hasFocus }) {
      await hasFocus(label('Customer'));
      for (const [name, value] of Object.entries({ Customer: 'Quay Side', Town: 'Hull', Reference: 'CK-2291' })) {
        await label(name).click();
        await type(value);
      }
      await label('Tea').selectOption('Smoked Earl Grey');
      await text('Save').click();
    },
    async keyboard({ label, type, tabTo, text, hasFocus, see }) {
      await hasFocus(label('Customer'));
      await type('Quay Side');
      await tabTo(label('Town'));
      await type('Hull');
      await tabTo(label('Reference'));
      await type('CK-2291');
      await tabTo(label('Tea'), 'ArrowDown');
      await tabTo(text('Save'), 'Enter');
      await see(/Another order/);
      await hasFocus(text('Save'));
    },
    result: /Another order has the reference CK-2291/,
  },
  'mend it and save': {
    async mouse({ label, type, text }) {
      await label('Reference').click({ clickCount: 3 });
      await type('QS-1');
      await text('Save').click();
    },
    async keyboard({ page, label, type, tabTo, keys, hasFocus, text }) {
      await tabTo(label('Reference'));
      await type('QS-1');
      await keys('Enter');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      await hasFocus(text('New order'));
    },
    result: /^Tidewater.*1049 Quay Side 13 Nov 2015 QS-1 New £95.00.*Order 1049 saved/,
  },
  'find a customer': {
    async mouse({ label, type }) {
      await label('Find a customer').click();
      await type('the copper');
    },
    async keyboard({ label, type, tabTo }) {
      await tabTo(label('Find a customer'));
      await type('the copper');
    },
    result: /1 of 7 orders/,
  },
  'open the order': {
    mouse: ({ text }) => text('The Copper Kettle').click(),
    async keyboard(app) {
      await goToOrder(app, '1048');
      await app.keys('Enter');
      await app.hasFocus(app.page.locator('h1'));
    },
    result: /Order 1048 New.*Total £180.00.*Shelf A1/,
  },
  'give a discount': press((app) => app.text('Give 25% off'), 'Enter', /12 £72.00.*Total £135.00/),
  'remove a line': press((app) => app.clickable('Remove Spring Sencha'), 'Space', /Total £99.00/),
  'write to the driver': {
    async mouse({ text, label, type }) {
      await text('Delivery').click();
      await label('Note for the driver').click();
      await type('Ring twice');
    },
    async keyboard({ page, tabTo, label, type }) {
      await tabTo(page.getByRole('tablist', { name: 'Order' }), 'ArrowRight');
      await tabTo(label('Note for the driver'));
      await type('Ring twice');
    },
    result: /Wrap it as a gift/,
  },
  'go to the next step': press((app) => app.text('Next step'), 'Enter', /Stand the tins upright/),
  'go to the last step': {
    mouse: ({ page }) => page.locator('.wizard-steps li').last().click(),
    keyboard: ({ page, tabTo }) => tabTo(page.locator('.wizard-steps'), 'End', 'Enter'),
    result: /The van leaves for Bath/,
  },
  'ship the order': press((app) => app.text('Mark as shipped'), 'Enter', /Order 1048 Shipped.*is on its way/),
  'go back to the orders': press((app) => app.text('‹ All orders'), 'Enter', /CK-2291 Shipped £99.00.*1 of 7 orders/),
  'go to the products': press((app) => app.text('Products'), 'Enter', /Harbour Breakfast BLK-01/),
  'sort them by stock': press((app) => app.clickable('Tins'), 'Enter', /Oolong.*Sencha.*Earl Grey/),
  'restock a tea': press((app) => app.text('Restock'), 'Enter', /Sencha.*Earl Grey.*Oolong OOL-03 B4 £15.00 109/),
  'move a tea to another shelf': {
    async mouse({ text, label, hasFocus, type, page }) {
      await text('C1').dblclick();
      await hasFocus(label('Shelf'));
      await type('D2');
      await page.locator('.panel-footer').click();
    },
    async keyboard({ text, label, hasFocus, type, tabTo, keys }) {
      await tabTo(text('C1'), 'Enter');
      await hasFocus(label('Shelf'));
      await type('D2');
      await keys('Tab');
      await hasFocus(text('A1'));
    },
    result: /HRB-01 D2/,
  },
};

/** Does every task by `mouse` or by `keyboard`, and returns what `look` gives after each, by the task's name. */
export async function work(app, means, look) {
  const seen = {};
  for (const [name, task] of Object.entries(TASKS)) {
    try {
      await task[means](app);
      await app.see(task.result);
    } catch (error) {
      throw new Error(`Could not ${name} by ${means}: ${error.message}`, { cause: error });
    }
    seen[name] = await look(app);
  }
  return seen;
}
