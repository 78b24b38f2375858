import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { countDigests, flushDeferred, service, settled } from '../../support/app';
import { defineFamily, List, log, logged } from '../../support/family';

describe("a digest that begins below the parent's scope", () => {
  let view, inner;
  const start = (ids) => {
    defineFamily({
      myList: { controller: List, transclude: true, template: '<b>{{$ctrl.children.length}}</b><p ng-transclude></p>' },
      myInner: () => ({ scope: true, link: { pre: (scope) => void (inner = Object.assign(scope, { ids })) } }),
    });
    view = mount('<my-list><i my-inner><my-item ng-repeat="id in ids" id="{{id}}"></my-item></i></my-list>');
    flushDeferred();
    log.length = 0;
  };
  const change = (ids) => {
    inner.ids = ids;
    inner.$digest();
  };
  const batches = () => logged(/changed|ready/);

  it('tells of arrivals and departures, once for each digest, before it returns', () => {
    start([]);
    change([1, 2]);
    expect(batches()).to.eql(['changed 1 2', 'ready 1 2']);
    change([2, 3]);
    change([]);
    flushDeferred();
    expect(batches().slice(2)).to.eql(['changed 2 3', 'changed ']);
  });

  it("brings the parent's template up to date, with one digest", () => {
    start([1]);
    change([1, 2]);
    const digests = countDigests();
    flushDeferred();
    expect([view.find('b').textContent, digests.count]).to.eql(['2', 1]);
  });

  it('tells of a move unasked', async () => {
    start([1, 2]);
    change([2, 1]);
    await settled();
    flushDeferred();
    expect(batches()).to.eql(['changed 2 1']);
  });

  it('tells of a child that was compiled by hand', () => {
    start([]);
    service('$compile')('<my-item id="a"></my-item>')(inner, (clone) => view.find('i').appendChild(clone[0]));
    inner.$digest();
    expect(batches()).to.eql(['changed a', 'ready a']);
  });

  it('is the only kind that another digest follows', () => {
    start([1]);
    inner.ids = [1, 2];
    service('$rootScope').$digest();
    const digests = countDigests();
    flushDeferred();
    expect([batches(), digests.count]).to.eql([['changed 1 2'], 0]);
  });
});
