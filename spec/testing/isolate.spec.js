import { callLink, createController, definitionOf, fakeParent } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';
import { bindings, Item } from '../support/family';

describe('test kit: one part alone', () => {
  class Greeter {
    static $inject = ['$log', '$attrs'];
    constructor($log, $attrs) {
      Object.assign(this, { $log, $attrs });
    }
    $onInit() {
      this.greeting = `${this.form.title} ${this.name}${this.$attrs.end ?? ''}`;
    }
  }
  beforeEach(() => {
    define({ myTwin: () => ({ priority: 1 }) });
    define({
      myTwin: () => ({ priority: 2 }),
      myGreeter: { controller: Greeter, bindings: { name: '<' }, require: { form: '^^myForm', extra: '?myExtra' } },
      myItem: { controller: Item, bindings, require: { parent: '^^myList' } },
      myMark: () => ({
        require: ['^^myForm', '?ngModel'],
        link(scope, element, attrs, [form, model]) {
          attrs.$set('title', `${scope.word} ${attrs.myMark} ${model}`);
          form.add(element[0].localName);
        },
      }),
    });
  });

  it('chooses among definitions of one name, and will not guess', () => {
    expect(definitionOf('myTwin', 1).priority).to.equal(2);
    expect(definitionOf('my-twin', ({ priority }) => priority === 1).priority).to.equal(1);
    expect(() => definitionOf('myTwin')).to.throw(/^\[kin:ambiguous\] 2 .*priority 1.*priority 2/);
  });

  it('builds a controller with locals, bindings and required controllers', () => {
    const $log = {};
    const options = {
      locals: { $log },
      bindings: { name: 'Ada' },
      attrs: { end: '!' },
      controllers: { myForm: { title: 'Dear' } },
    };
    expect(createController('myGreeter', options)).to.include({ greeting: 'Dear Ada!', $log, extra: null });
    expect(createController('myGreeter', { ...options, init: false }).greeting).to.equal(undefined);
    expect(() => createController('myGreeter')).to.throw(/^\[kin:nocontroller\].*controllers.myForm/);
  });

  it('builds a child that joins a fake parent', () => {
    const myList = fakeParent();
    const item = createController('myItem', { controllers: { myList } });
    expect(myList.children).to.eql([item]);
  });

  it('calls a link function', () => {
    const add = sinon.spy();
    const { element } = callLink('myMark', {
      element: '<b data-my-mark="it"></b>',
      scope: { word: 'see' },
      controllers: { myForm: { add } },
    });
    expect([element.attr('title'), add.args]).to.eql(['see it null', [['b']]]);
    expect(() => callLink('myGreeter')).to.throw('[kin:nolink]');
  });
});
