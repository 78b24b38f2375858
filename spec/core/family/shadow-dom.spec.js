import { childList } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { flushDeferred, service, settled } from '../../support/app';
import { defineFamily, ids, logged } from '../../support/family';

const item = (id, slot = '') => `<my-item id="${id}" slot="${slot}">${id}</my-item>`;

describe('children in a shadow root', () => {
  /** Gives a host between the children "a" and "z" a shadow root, and then light content. */
  function start(inShadow, inLight = '', mode = 'open') {
    defineFamily();
    const view = mount(`<my-list>${item('a')}<div></div>${item('z')}</my-list>`);
    const host = view.find('div');
    const shadow = host.attachShadow({ mode });
    const fill = (place, markup) => {
      place.innerHTML = markup;
      service('$compile')(place.childNodes)(view.scope);
    };
    fill(shadow, inShadow);
    fill(host, inLight);
    view.update();
    return { view, host, shadow, fill, list: view.controller('myList') };
  }

  for (const mode of ['open', 'closed']) {
    it(`stand where its host does, if it is ${mode}`, () => {
      expect(ids(start(item('b') + item('c'), '', mode).list)).to.equal('a b c z');
    });
  }

  it('may be in one inside another', () => {
    const { shadow, fill, list } = start(`${item('b')}<p></p>${item('d')}`);
    fill(shadow.querySelector('p').attachShadow({ mode: 'open' }), item('c'));
    expect(ids(list)).to.equal('a b c d z');
  });

  it('follow a move inside it, and a move of its host, unasked', async () => {
    const { view, host, shadow } = start(item('b') + item('c'));
    for (const move of [() => shadow.append(shadow.firstChild), () => view.element[0].append(host)]) {
      move();
      await settled();
      flushDeferred();
    }
    expect(logged(/changed/).slice(-2)).to.eql(['changed a c b z', 'changed a z c b']);
  });

  it('leave and return with its host', () => {
    const { view, host, list } = start(item('b'));
    host.remove();
    view.update();
    expect(logged(/^b /)).to.eql(['b joined', 'b left']);
    view.element[0].prepend(host);
    expect(ids(list)).to.equal('b a z');
  });

  it('stand among slotted children as the screen has them', () => {
    const { view, host, shadow, list } = start(
      `<slot name="head"></slot>${item('m')}<slot></slot>`,
      item('b') + item('c') + item('h', 'head'),
    );
    const expectOrder = (order) => {
      const left = (child) => child.$element[0].getBoundingClientRect().left;
      expect(ids(list)).to.equal(order);
      const inHost = list.children.slice(1, -1).map(left);
      expect(inHost).to.eql([...inHost].sort((one, other) => one - other));
    };
    expectOrder('a h m b c z');
    host.append(view.find('#b'));
    expectOrder('a h m c b z');
    view.find('#b').slot = 'head';
    expectOrder('a h b m c z');
    shadow.append(shadow.firstChild);
    expectOrder('a m c h b z');
  });

  it('take a late arrival to its slot', () => {
    const { view, host, list } = start('<slot name="head"></slot><slot></slot>', item('b'));
    list.unregister(list.children[2]);
    expect(ids(list)).to.equal('a b');
    service('$compile')(item('h', 'head'))(view.scope, (clone) => host.append(clone[0]));
    expect(ids(list)).to.equal('a h b');
  });
});

describe('children in the slots of a custom element that is defined late', () => {
  const SLOTS = '<slot name="head"></slot><slot></slot>';
  let count = 0;

  function start(draw) {
    const tag = `x-late-${++count}`;
    defineFamily();
    const view = mount(`<my-list><${tag}>${item('b') + item('h', 'head')}</${tag}></my-list>`);
    const changes = [];
    const list = childList(view.scope, { changed: (now) => changes.push(now.join(' ')) });
    for (const id of 'bh') list.add(id, null, view.find(`#${id}`));
    view.update();
    flushDeferred();
    customElements.define(
      tag,
      class extends HTMLElement {
        connectedCallback() {
          draw(this.attachShadow({ mode: 'open' }));
        }
      },
    );
    return { family: view.controller('myList'), list, changes };
  }

  it('are in the new order as soon as they are read', () => {
    const { family, list } = start((shadow) => (shadow.innerHTML = SLOTS));
    expect([ids(family), list.items.join(' ')]).to.eql(['h b', 'h b']);
  });

  for (const [when, draw] of Object.entries({
    'at once': (shadow) => (shadow.innerHTML = SLOTS),
    later: (shadow) => setTimeout(() => (shadow.innerHTML = SLOTS)),
  })) {
    it(`are announced unasked, if the slots are drawn ${when}`, async () => {
      const { changes } = start(draw);
      await settled();
      flushDeferred();
      expect([logged(/changed/).pop(), changes]).to.eql(['changed h b', ['b h', 'h b']]);
    });
  }
});
