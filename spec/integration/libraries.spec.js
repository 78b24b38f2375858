import angular from 'angular';
import { tabsModule } from 'angular-kin/patterns';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { service, settled } from '../support/app';
import { defineFamily, ids, logged } from '../support/family';
import { keys } from '../support/keyboard';

describe('beside other libraries', () => {
  it('works inside a ui-bootstrap modal, whose content joins a parent on the page', async () => {
    defineFamily({}, tabsModule, 'ui.bootstrap');
    const view = mount('<my-list kin-name="page"><my-item id="own"></my-item></my-list>');
    const modal = service('$uibModal').open({
      animation: false,
      appendTo: view.element.parent(),
      template: `<my-item id="modal" kin-parent="page"></my-item>
        <kin-tabs><kin-tab ng-repeat="name in ['A', 'B']" heading="{{name}}"></kin-tab></kin-tabs>`,
    });
    view.update();
    await settled();
    expect(ids(view.controller('myList'))).to.equal('modal own');

    view.find('[role=tab]').focus();
    await keys('Right');
    expect(view.find('[aria-selected=true]').textContent).to.equal('B');

    modal.close();
    for (let round = 0; round < 3; round++) {
      view.update();
      if (service('$$rAF').queue.length) service('$$rAF').flush();
    }
    expect([ids(view.controller('myList')), logged(/left/)]).to.eql(['own', ['modal left']]);
  });

  it('follows a named parent across ui-router states, and leaves each quietly', () => {
    const page = (id) => ({
      template: `<my-list id="${id}" kin-name="view"></my-list>
        <kin-tabs><kin-tab ng-repeat="n in [1, 2]" heading="{{n}}" on-select="selected.push('${id}' + n)"></kin-tab></kin-tabs>`,
    });
    defineFamily({}, tabsModule, 'ui.router', [
      '$stateProvider',
      (states) => void states.state('a', page('a')).state('b', page('b')),
    ]);
    const view = mount('<div><my-item id="menu" kin-parent="view"></my-item><ui-view></ui-view></div>', {
      scope: { selected: [] },
    });
    const parents = ['a', 'b', 'a'].map((name) => {
      service('$state').go(name);
      view.update();
      if (service('$$rAF').queue.length) service('$$rAF').flush();
      view.update();
      return view.controller('myItem').parent.id;
    });
    expect([parents, view.scope.selected, logged(/removed/)]).to.eql([['a', 'b', 'a'], ['a1', 'b1', 'a1'], []]);
    expect(angular.element(view.find('my-list')).controller('myList').children).to.have.length(1);
  });
});
