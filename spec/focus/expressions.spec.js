import { expect } from 'chai';
import sinon from 'sinon';
import { define, logErrors } from '../support/app';
import { buttons, byId, focused, keys, row, show } from '../support/keyboard';

describe('an expression that throws', () => {
  let errors;
  const fail = () => {
    throw new Error('boom');
  };
  beforeEach(() => {
    define();
    errors = logErrors();
  });

  for (const [attribute, own, member] of [
    ['default-focused', '', ':default-focused=fail()'],
    ['focus-keys', 'focus-keys="fail()"', ''],
    ['a handler', 'focus-keys="{ x: fail }"', ''],
    ['focus-wrap', 'focus-wrap="fail()"', ''],
    ['focus-typeahead', 'focus-typeahead="fail()"', ''],
    ['focus-disabled', '', ':focus-disabled=fail()'],
    ['on-focus-received', '', ':on-focus-received=fail()'],
  ]) {
    it(`in ${attribute} is reported, and every coordinator and key still works`, async () => {
      await show(row(buttons(`a b${member}`), own) + row(buttons('c d')), 'before', { fail });
      expect(await keys('Tab', 'x', 'Right', 'Tab', 'Right', 'Tab')).to.equal('a a b c d after');
      expect(new Set(errors)).to.eql(new Set(['boom']));
    });
  }
});

describe('focus-keys that is not an object', () => {
  for (const [reports, values] of [
    [1, ['42', "'back'", 'true', 'close', '[close]']],
    [0, ['', 'missing', 'false && { x: close }']],
  ]) {
    for (const value of values) {
      it(`is ${reports ? 'reported once' : 'off'} as "${value}", and the keys still work`, async () => {
        define();
        const errors = logErrors();
        await show(row(buttons('a b'), `focus-keys="${value}"`), 'a', { close() {} });
        expect(await keys('Right', 'Left')).to.equal('b a');
        expect(errors.map((error) => error.split(' ')[0])).to.eql(Array(reports).fill('[kin:badvalue]'));
      });
    }
  }
});

describe('the value of an attribute', () => {
  beforeEach(() => define());

  it('is an expression even if that is the name of the attribute', async () => {
    const view = await show(row(buttons('a b:focus-disabled=focusDisabled c')), 'a', { focusDisabled: false });
    expect(await keys('Right', 'Left')).to.equal('b a');
    await view.change({ focusDisabled: true });
    expect(await keys('Right')).to.equal('c');
  });

  it('is on in the spelling that XHTML and some template engines give to a bare attribute', async () => {
    await show(row(buttons('a b:focus-disabled=focus-disabled c')), 'a');
    expect(await keys('Right')).to.equal('c');
  });

  for (const [argument, pick] of [
    ['x', (given) => given],
    ['{ item: x }', (given) => given.item],
    ['[{ items: [x] }]', (given) => given[0].items[0]],
  ]) {
    it(`hands the object itself to a function in focus-keys, in ${argument}`, async () => {
      const [x, handler] = [{}, sinon.spy()];
      const make = sinon.spy(() => ({ enter: handler }));
      await show(row(buttons('a'), `focus-keys="make(${argument}) || {}"`), 'a', { x, make });
      await keys('Enter');
      expect(handler.callCount).to.equal(1);
      expect(make.args.map(([given]) => pick(given) === x)).not.to.include(false);
    });
  }
});

describe('typeahead goes by the accessible name', () => {
  beforeEach(() => define());

  for (const [what, member] of Object.entries({
    'text after an aria-hidden icon': '<button id="m"><i aria-hidden="true">delete</i> Trash</button>',
    'text after hidden text': '<button id="m"><i hidden>delete</i>Trash</button>',
    'a label around a checkbox': '<label><input id="m" type="checkbox"> Trash</label>',
    'a label for a checkbox': '<input id="m" type="checkbox"><label for="m">Trash</label>',
    'aria-labelledby': '<button id="m" aria-labelledby="name">d</button><span id="name">Trash</span>',
    'the alt of a picture': '<button id="m"><img alt="Trash"></button>',
    'a title': '<button id="m" title="Trash" style="width: 20px; height: 20px"></button>',
    'the value of a button': '<input id="m" type="button" value="Trash">',
  })) {
    it(`in ${what}`, async () => {
      await show(row(buttons('a') + member, 'focus-typeahead'), 'a');
      expect(await keys('d')).to.equal('a');
      byId('a').focus();
      await keys('Home', 't');
      expect(focused()).to.equal('m');
    });
  }
});
