import angular from 'angular';
import { route } from 'angular-kin/core';
import { createController, fakeParent, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';
import module from './item-manager';

describe('example: item manager', () => {
  beforeEach(angular.mock.module(module));

  it('edits an item in one copy only', () => {
    const view = mount(demo);
    view.find('[aria-label="Edit Bread"]').click();
    expect(view.findAll('form')).to.have.length(1);
    angular.element(view.find('input')).val('Rolls').triggerHandler('change');
    view.find('form button').click();
    expect(view.findAll('li span').map((span) => span.textContent)).to.eql([
      'Apples',
      'Rolls',
      'Coffee',
      'Hammer',
      'Pliers',
    ]);
  });

  it('edits a copy of the item, which needs no DOM to show', () => {
    const editItem = route('edits');
    const itemManager = fakeParent({ respondToEditsWith: editItem.respondWith });
    const editor = createController('itemEditor', { controllers: { itemManager } });
    const item = { id: 1, name: 'Tea' };
    editItem(item);
    expect(editor.draft).to.eql(item).and.not.equal(item);
  });
});
