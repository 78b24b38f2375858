// The patterns' specs cover these at work. Here is what a widget of one's own relies on besides.
import { afterBindings, afterDigest, isSwitchOn, ParentController, passFocus, readChoice } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define, flushDeferred, service } from '../support/app';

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
