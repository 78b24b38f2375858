import { SelectionModel } from 'angular-kin';
import { expect } from 'chai';

describe('SelectionModel', () => {
  let items, model, changes;
  const keys = (list) => list.map((item) => item.key).join('');

  /** Each letter is a new item with that key; a capital is disabled. */
  function setItems(letters) {
    items = [...letters].map((letter) => ({ key: letter.toLowerCase(), off: letter < 'a' }));
    model.update();
  }

  function start(letters, options) {
    changes = [];
    model = new SelectionModel({
      items: () => items,
      keyOf: (item) => item.key,
      isDisabled: (item) => item.off,
      ...options,
    });
    model.changes.on(({ deselected, selected }) => changes.push(`-${keys(deselected)}+${keys(selected)}`));
    setItems(letters);
  }

  it('selects in a long list without reading every key', () => {
    let reads = 0;
    start('', { required: true, keyOf: (item) => (reads++, item.key) });
    items = Array.from({ length: 1000 }, (_, key) => ({ key }));
    model.update();
    reads = 0;
    model.selectKey(700);
    model.select(items[300]);
    expect(model.keys).to.eql([300]);
    expect(reads).to.be.below(100);
  });

  it('is right about a list that has changed since the last update', () => {
    start('abc', { multiple: true });
    model.select(items[0]);
    items = [items[2], items[1], items[0]];
    expect(keys(model.selected)).to.equal('a');
    model.selectKey('c');
    expect([keys(model.selected), changes]).to.eql(['ca', ['-+a', '-+c']]);
  });

  it('holds one or none by default', () => {
    start('abC');
    for (const index of [0, 1, 2, 1]) model.toggle(items[index]);
    model.select({ key: 'stranger' });
    expect(changes).to.eql(['-+a', '-a+b', '-b+']);
  });

  it('holds several, in screen order', () => {
    start('abc', { multiple: true });
    model.select(items[2]);
    model.select(items[0]);
    expect(model.keys).to.eql(['a', 'c']);
  });

  it('starts a required selection on the first enabled item, and never lets the last go', () => {
    start('Abc', { required: true });
    model.deselect(items[1]);
    expect(changes).to.eql(['-+b']);
  });

  for (const [before, after, expected] of [
    ['abc', 'ac', 'c'],
    ['abCd', 'aCd', 'd'],
    ['zabC', 'zaC', 'a'],
    ['abcd', 'ad', 'd'],
    ['abc', 'ca', 'c'],
    ['ab', 'ax', 'x'],
    ['abc', 'xy', 'x'],
  ]) {
    it(`passes from b to ${expected} when ${before} becomes ${after}`, () => {
      start(before, { required: true });
      model.selectKey('b');
      changes.length = 0;
      setItems(after);
      expect(changes).to.eql([`-+${expected}`]);
    });
  }

  it('keeps the selection through a reload, even by way of an empty list', () => {
    start('abc', { required: true });
    model.selectKey('c');
    setItems('cba');
    expect(changes).to.eql(['-+a', '-a+c']);
    setItems('');
    setItems('');
    setItems('abc');
    expect(model.selected).to.eql([items[2]]);
  });

  it('waits for a key, until something else is selected', () => {
    start('ab', { required: true });
    model.selectKey('x');
    expect(model.keys).to.eql([]);
    setItems('abx');
    expect(model.keys).to.eql(['x']);
    model.selectKey('y');
    model.select(items[0]);
    setItems('aby');
    expect(model.keys).to.eql(['a']);
  });

  it('keeps an item that becomes disabled, but will not select one by key', () => {
    start('aB', { required: true });
    model.selectKey('b');
    setItems('AB');
    expect(changes).to.eql(['-+a']);
  });

  it('counts a hidden item as gone, and waits for it by key or by position', () => {
    let hidden = '';
    const hide = (letters) => {
      hidden = letters;
      model.update();
      return model.keys.join();
    };
    const isHidden = (item) => hidden.includes(item.key);
    start('abc', { required: true, isHidden });
    expect([hide('a'), hide('abc'), hide(''), changes]).to.eql(['b', '', 'b', ['-+a', '-+b', '-+b']]);

    start('abc', { required: true, isHidden, keyOf: undefined });
    expect(hide('ab')).to.equal('2');
    model.selectKey(1);
    expect([model.keys, hide('a')]).to.eql([[], '1']);
  });

  it('uses positions for items with no key, and follows the item when they move', () => {
    start('abc', { keyOf: undefined });
    model.selectKey(0);
    items = [...items].reverse();
    model.update();
    expect(model.keys).to.eql([2]);
  });
});
