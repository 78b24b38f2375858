// The patterns' specs cover these at work. Here is what a widget of one's own relies on besides.
import {
  acceptOnly,
  afterBindings,
  afterDigest,
  ChildController,
  isSwitchOn,
  PanelContent,
  ParentController,
  passFocus,
  readChoice,
} from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define, flushDeferred, service } from '../../support/app';

describe('widget helpers', () => {
  let view, widget;
  class Widget extends ParentController {
    static $inject = ['$scope', '$element', '$attrs'];
    constructor($scope, $element, $attrs) {
      super($scope, $element);
      this.$attrs = $attrs;
    }
  }
  const start = (attributes = '', content = '') => {
    view = mount(`<my-widget ${attributes}>${content}</my-widget>`, { scope: { page: {} } });
    return (widget = view.controller('myWidget'));
  };
  beforeEach(() => define({ myWidget: { controller: Widget, bindings: { value: '=?', autoClose: '<?' } } }));

  it('afterBindings starts a digest, and runs its tasks in order once a two-way binding is set', () => {
    const seen = [];
    start('value="page.value"').value = 1;
    for (const name of 'ab') afterBindings(widget, () => seen.push(name + view.scope.page.value));
    flushDeferred();
    expect(seen).to.eql(['a1', 'b1']);
  });

  it('afterBindings runs nothing once its owner has ended', () => {
    const seen = [];
    afterBindings(start(), () => view.destroy());
    afterBindings(widget, () => seen.push('late'));
    view.update();
    expect(seen).to.eql([]);
  });

  it('afterDigest runs on the finished DOM, and not once its owner has ended', () => {
    const seen = [];
    afterDigest(start('', '{{page.text}}'), () => seen.push(view.element.text()));
    view.update({ page: { text: 'new' } });
    afterDigest(widget, () => seen.push('late'));
    view.destroy();
    flushDeferred();
    expect(seen).to.eql(['new']);
  });

  for (const [attributes, display] of [
    ['', 'inline'],
    ['hidden style="display: grid"', 'grid'],
    ['hidden style="display: none"', 'inline'],
  ]) {
    it(`PanelContent hides and shows an element that comes with: ${attributes || 'nothing'}`, () => {
      start('', `<span ${attributes}></span>`);
      const $element = view.element.find('span');
      const content = new PanelContent(widget, $element, (attach) => attach(undefined, view.scope.$new()), null);
      const read = () => [$element[0].hidden, getComputedStyle($element[0]).display];
      const show = (isShown) => {
        content.update({ isShown, isEager: false, isFindable: false, whenHidden: 'keep' });
        return read();
      };
      expect([read(), show(true), show(false)]).to.eql([
        [true, 'none'],
        [false, display],
        [true, 'none'],
      ]);
    });
  }

  describe('acceptOnly', () => {
    let parentsAtInit;
    class Part extends ChildController {}
    class Stray extends ChildController {
      $onInit() {
        parentsAtInit.push(this.parent);
      }
    }
    class Picky extends ParentController {
      constructor($scope, $element) {
        super($scope, $element);
        acceptOnly(this, Part);
      }
    }
    const PICKY = '<my-picky><my-part></my-part><my-stray></my-stray></my-picky>';
    const warnings = () => service('$log').warn.logs.splice(0).flat();
    beforeEach(() => {
      parentsAtInit = [];
      define({ myPicky: { controller: Picky }, myPart: { controller: Part }, myStray: { controller: Stray } });
    });

    it('sends another child on to a parent further up', () => {
      start('', PICKY);
      expect(view.controller('myPicky').children).to.have.members([view.controller('myPart')]);
      expect(parentsAtInit).to.have.members([widget]);
      expect(warnings()).to.eql([]);
    });

    it('never shows itself to a child that has no other parent, and warns once', () => {
      view = mount(PICKY);
      view.update();
      expect([parentsAtInit, view.controller('myStray').parent]).to.eql([[null], null]);
      expect(warnings().join('|')).to.match(/^\[kin:noparent\] <my-stray[^|]*<my-picky[^|]*does not accept it[^|]*$/);
    });

    it('leaves that child free to join a parent later', () => {
      view = mount(`<my-widget></my-widget>${PICKY}`);
      view.find('my-widget').append(view.find('my-stray'));
      view.update();
      expect(view.controller('myStray').parent).to.equal(view.controller('myWidget'));
    });

    it('refuses a controller that is no parent', () => {
      view = mount(PICKY);
      expect(() => acceptOnly(view.controller('myPart'), Part)).to.throw('[kin:notparent]');
    });
  });

  it('refuses an owner that is no parent or child', () => {
    expect(() => afterBindings(service('$rootScope'), () => {})).to.throw('[kin:badowner]');
  });

  it('isSwitchOn reads a bare attribute, one that repeats its name, and an expression', () => {
    const written = [
      '',
      'auto-close',
      'auto-close="auto-close"',
      'auto-close="1"',
      'auto-close="0"',
      'auto-close="no"',
    ];
    const read = (attribute) => isSwitchOn(start(attribute).$attrs, 'autoClose', widget.autoClose);
    expect(written.map(read)).to.eql([false, true, true, true, false, false]);
  });

  it('readChoice ignores case and space, and warns only of text that names nothing', () => {
    const read = (text) => readChoice(widget, 'size', text, ['small', 'extraLarge']);
    start();
    expect([undefined, '', ' EXTRALARGE', 'huge'].map(read)).to.eql(['small', 'small', 'extraLarge', 'small']);
    expect(service('$log').warn.logs).to.have.length(1);
  });

  describe('passFocus', () => {
    let from, disabled, next, other;
    beforeEach(() => {
      start('', '<input /><button disabled></button><button></button><button></button>');
      [from, disabled, next, other] = view.findAll('input, button');
    });
    const pass = (meanwhile) => {
      passFocus(widget, from, () => [null, disabled, next, other]);
      from.remove();
      meanwhile?.();
      flushDeferred();
      return document.activeElement;
    };

    it('goes to the first candidate that takes focus', () => {
      from.focus();
      expect(pass()).to.equal(next);
    });

    it('takes no focus that was not there', () => expect(pass()).to.equal(document.body));

    it('leaves focus that has gone elsewhere', () => {
      from.focus();
      expect(pass(() => other.focus())).to.equal(other);
    });
  });
});
