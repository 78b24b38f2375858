import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors, service } from '../../support/app';
import { defineFamily, ids, log, logged } from '../../support/family';

describe('kin-parent', () => {
  const page = `<div>
    <p ng-repeat="id in ids"><my-item id="{{id}}" x-kin-parent="{{name}}"></my-item></p>
    <my-list ng-repeat="id in lists" id="{{id}}" kin-name="home"><my-item id="in"></my-item></my-list>
    <my-list id="other" kin-name="away"></my-list>
    <my-item id="z" kin-parent="home"></my-item>
  </div>`;
  const start = (lists) => mount(page, { scope: { ids: ['a', 'b'], name: 'home', lists } });
  const home = () => service('kinRegistry').get('home');
  let errors;
  beforeEach(() => {
    errors = logErrors();
    defineFamily({ myPlain: {} });
  });

  it('joins a parent that comes later, in document order wherever the children stand', () => {
    const view = start([]);
    expect(view.controller('myItem').parent).to.equal(null);
    view.update({ lists: ['one'] });
    expect(logged(/changed/)).to.eql(['changed a b in z']);
    view.update({ ids: ['b', 'a'] });
    expect(logged(/changed/).pop()).to.equal('changed b a in z');
    expect(errors).to.eql([]);
  });

  it('moves to a newer holder of the name, and back', () => {
    const view = start(['one']);
    const item = view.controller('myItem');
    view.update({ lists: ['one', 'two'] });
    expect([item.parent.id, ids(view.controller('myList'))]).to.eql(['two', 'in']);
    view.update({ lists: ['one'] });
    expect([item.parent.id, ids(home())]).to.eql(['one', 'a b in z']);
    expect(logged(/^a /).join()).to.equal('a joined,a left,a joined,a left,a joined');
  });

  it('follows a change of name', () => {
    const view = start(['one']);
    view.update({ name: 'away' });
    expect([view.controller('myItem').parent.id, ids(home())]).to.eql(['other', 'in z']);
  });

  it('holds a child that is linked first and appended to the body later', () => {
    const view = start(['one']);
    const dialog = service('$compile')('<div><my-item id="dialog" kin-parent="home"></my-item></div>')(view.scope);
    view.update();
    document.body.prepend(dialog[0]);
    expect(ids(home())).to.equal('dialog a b in z');
    dialog.remove();
    view.update();
    expect(logged(/removed/)).to.eql(['removed dialog']);
  });

  for (const directive of ['ng-if="rows.length"', 'ng-repeat="_ in rows"']) {
    it(`is quiet when an earlier child goes with its parent, under ${directive}`, () => {
      const view = mount(
        `<div ${directive}><my-item id="a" kin-parent="x"></my-item><my-list kin-name="x"></my-list></div>`,
        { scope: { rows: [1] } },
      );
      log.length = 0;
      view.update({ rows: [] });
      expect(log).to.eql(['a left']);
    });
  }

  it('leaves nothing behind', () => assertNoLeaks(() => start(['one'])));

  for (const [markup, error] of [
    ['<my-branch kin-name="a" kin-parent="a"></my-branch>', /^\[kin:cycle\] <my-branch/],
    [
      '<my-branch kin-name="a" kin-parent="b"></my-branch><my-branch kin-name="b" kin-parent="a"></my-branch>',
      /^\[kin:cycle\]/,
    ],
    ['<my-plain kin-name="a"></my-plain><my-item kin-parent="a"></my-item>', /^\[kin:notparent\] <my-item/],
    ['<my-item kin-parent=""></my-item>', /^\[kin:emptyname\] <my-item/],
    ['<p kin-parent="a"></p>', /^\[kin:notchild\] <p/],
  ]) {
    it(`rejects ${markup}`, () => {
      mount(`<div>${markup}</div>`);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(error);
    });
  }
});
