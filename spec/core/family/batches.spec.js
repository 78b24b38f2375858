import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { service } from '../../support/app';
import { bindings, defineFamily, Item, List, log, logged, REPEATED } from '../../support/family';

const MIXED = `<my-list>
  <late-item id="a"></late-item><my-item id="b"></my-item>
  <p ng-repeat="id in ['c']"><my-item ng-if="true" id="{{id}}"></my-item></p>
</my-list>`;
const lateItem = { controller: Item, bindings, templateUrl: 'late.html' };
const batches = () => logged(/changed|ready/);

describe('batches', () => {
  it('are one for arrivals, departures and moves together, one for a move, and none for nothing', () => {
    defineFamily();
    const view = mount(REPEATED, { scope: { ids: [1, 2, 3] } });
    view.update({ ids: [4, 3, 1] });
    view.update({ ids: [1, 3, 4] });
    view.update({ ids: [1, 3, 4] });
    expect(batches()).to.eql(['changed 1 2 3', 'ready 1 2 3', 'changed 4 3 1', 'changed 1 3 4']);
  });

  it('hand childrenChanged the children of its last call', () => {
    const calls = [];
    class Comparing extends List {
      childrenChanged(before) {
        calls.push({ before, now: this.children });
      }
    }
    defineFamily({ myList: { controller: Comparing } });
    const view = mount(REPEATED, { scope: { ids: [1, 2] } });
    view.update({ ids: [3, 1] });
    expect(calls.map(({ before }) => before.map(({ id }) => id).join())).to.eql(['', '1,2']);
    expect(calls[1].before).to.equal(calls[0].now);
  });

  it('come after the children are linked', () => {
    class Linked extends Item {
      $postLink() {
        log.push(`linked ${this.id}`);
      }
    }
    defineFamily({ myItem: { controller: Linked, bindings } });
    mount(REPEATED, { scope: { ids: [1, 2] } });
    expect(logged(/linked|changed/)).to.eql(['linked 1', 'linked 2', 'changed 1 2']);
  });

  it('hold static, repeated and cached-template children as one', () => {
    defineFamily({ lateItem });
    service('$templateCache').put('late.html', '<i></i>');
    mount(MIXED);
    expect(batches()).to.eql(['changed a b c', 'ready a b c']);
  });

  it('are ready only when a template from the server has linked', () => {
    defineFamily({ lateItem });
    service('$httpBackend').expectGET('late.html').respond('<i></i>');
    mount(MIXED);
    expect(batches()).to.eql(['changed b c']);
    service('$httpBackend').flush();
    expect(batches()).to.eql(['changed b c', 'changed a b c', 'ready a b c']);
  });

  it('are ready even if that template fails', () => {
    defineFamily({ lateItem }, { $exceptionHandler: () => {} });
    service('$httpBackend').expectGET('late.html').respond(404);
    mount(MIXED);
    service('$httpBackend').flush();
    expect(batches()).to.eql(['changed b c', 'ready b c']);
  });

  it('are not ready until there is a child', () => {
    defineFamily();
    const view = mount(REPEATED);
    expect(batches()).to.eql([]);
    view.update({ ids: [1] });
    view.update({ ids: [] });
    view.update({ ids: [2] });
    expect(logged(/ready/)).to.eql(['ready 1']);
  });
});
