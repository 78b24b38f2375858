import { expect } from 'chai';
import tabsModule from '../../examples/tabs/tabs';
import { byId, click, focused, wait } from '../support/keyboard';
import { load, start } from './support';

describe('kin-focus-invalid', () => {
  async function submit(fields, values, button = '') {
    await start(
      `<form name="form" novalidate kin-focus-invalid ng-submit="save(form)">
        ${fields}<button id="save" ${button}>Save</button>
      </form>`,
      values,
    );
    await click(byId('save'));
    await wait(20);
    return focused();
  }

  beforeEach(() => load(undefined, tabsModule));

  it('focuses the first invalid field that is on screen, in the order of the screen', async () => {
    const fields = `<input ng-model="a"><input ng-model="b" required ng-show="false"><input ng-model="c" required disabled>
      <ng-form><input id="d" ng-if="true" ng-model="d" required></ng-form><input ng-model="e" required>`;
    expect(await submit(fields)).to.equal('d');
  });

  it('goes inside a widget that has the ng-model', async () => {
    expect(await submit('<div ng-model="a" required><button type="button" id="pick"></button></div>')).to.equal('pick');
  });

  it('reaches a field in a tab that was not shown', async () => {
    const tabs = `<kin-tabs><kin-tab heading="A">A</kin-tab>
      <kin-tab heading="B" eager><input id="b" ng-model="b" required></kin-tab></kin-tabs>`;
    expect(await submit(tabs)).to.equal('b');
  });

  it('sees a fault that the app finds as it submits', async () => {
    const save = (form) => form.a.$setValidity('taken', false);
    expect(await submit('<input id="a" name="a" ng-model="a">', { save })).to.equal('a');
  });

  it('does nothing when a valid form is emptied by its submit', async () => {
    const draft = { a: 'Tea' };
    expect(await submit('<input ng-model="draft.a" required>', { draft, save: () => (draft.a = '') })).to.equal('save');
  });

  it('does nothing for a button with formnovalidate', async () => {
    expect(await submit('<input ng-model="a" required>', {}, 'formnovalidate')).to.equal('save');
  });

  it('leaves focus where the app has put it', async () => {
    const save = () => byId('summary').focus();
    expect(await submit('<p id="summary" tabindex="-1">!</p><input ng-model="a" required>', { save })).to.equal(
      'summary',
    );
  });
});
