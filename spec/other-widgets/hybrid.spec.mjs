// What the docs say of hybrid apps, with their own `linkInto`.
import { expect } from 'chai';
import ts from 'typescript';
import { programs } from '../../gallery/samples.mjs';
import { openWith } from './stage.mjs';

const { code } = programs.find((program) => program.code.includes('function linkInto'));
const LINK_INTO = ts.transpile(code.replace(/^import .*|^export /gm, ''), { target: 'es2020' });
const FILES = [
  '/node_modules/angular/angular.min.js',
  '/dist/angular-kin-core.min.js',
  ...['react', 'react-dom'].map((name) => `/tools/other-widgets/node_modules/${name}/umd/${name}.development.js`),
];

/** Runs in the page. A parent has a family and a list, and `draw(names)` has the host show a child for each name. */
function start([hostKind, fault]) {
  const { angular, kin, React, ReactDOM, document, customElements, HTMLElement, linkInto } = globalThis;
  const told = { errors: [] };
  document.body.innerHTML = '<my-deck><div id="host"></div></my-deck>';

  class Deck extends kin.ParentController {
    list = kin.childList(this.$scope, { changed: (now) => (told.list = now.join('')) });
    childrenChanged() {
      told.family = this.children.map(({ name }) => name).join('');
    }
  }
  class Card extends kin.ChildController {
    $onInit() {
      this.parent.list.add(this.name, this.$scope, this.$element);
    }
  }
  angular
    .module('app', ['kin.core'])
    .value('$exceptionHandler', (error) => told.errors.push(error.message))
    .component('myDeck', { controller: Deck })
    .component('myCard', { controller: Card, require: { parent: '^^myDeck' }, bindings: { name: '@' } });
  const injector = angular.bootstrap(document.body, ['app']);

  function link(element, name) {
    const host = fault === 'links first' ? document.createElement('div') : element;
    const unlink = linkInto(
      host,
      `<my-card name="${name}"></my-card>`,
      ...['$rootScope', '$compile'].map((service) => injector.get(service)),
    );
    if (host !== element) element.append(host);
    return fault === 'keeps the scope' ? () => {} : unlink;
  }

  const place = document.getElementById('host');
  const hosts = {
    React() {
      const root = ReactDOM.createRoot(place);
      function Host({ name }) {
        const ref = React.useRef();
        React.useEffect(() => link(ref.current, name), [name]);
        return React.createElement('div', { ref });
      }
      const childOf = (name) => React.createElement(Host, { name, key: name });
      return (names) => ReactDOM.flushSync(() => root.render(names.map(childOf)));
    },
    'custom elements'() {
      customElements.define(
        'x-host',
        class extends HTMLElement {
          connectedCallback() {
            if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).innerHTML = '<div></div>';
            this.unlink = link(this.shadowRoot.firstChild, this.id);
          }
          disconnectedCallback() {
            this.unlink();
          }
        },
      );
      const hostOf = (id) => document.getElementById(id) ?? Object.assign(document.createElement('x-host'), { id });
      return (names) => place.replaceChildren(...names.map(hostOf));
    },
  };
  const draw = hosts[hostKind]();
  globalThis.draw = async (names) => {
    draw([...names]);
    // The observer asks for a digest, which the first timer is ahead of.
    for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve));
    return told;
  };
}

async function play(hostKind, fault, ...steps) {
  const tab = await openWith(FILES);
  await tab.addScriptTag({ content: LINK_INTO });
  await tab.evaluate(start, [hostKind, fault]);
  const states = [];
  for (const names of steps) states.push(await tab.evaluate((all) => globalThis.draw(all), names));
  return states;
}

describe('a hybrid app', () => {
  for (const hostKind of ['React', 'custom elements']) {
    it(`keeps a family and a list in the order of ${hostKind}, with no digest of its own`, async () => {
      const steps = ['bc', 'abc', 'cab', 'cb', ''];
      expect(await play(hostKind, '', ...steps)).to.eql(
        steps.map((names) => ({ family: names, list: names, errors: [] })),
      );
    });
  }

  it('finds no parent for a node that is linked before it is attached', async () => {
    const outcome = await play('React', 'links first', 'a').catch(({ message }) => message);
    expect(outcome).to.contain('[$compile:ctreq]');
  });

  it('keeps an item in a list if its scope is not destroyed', async () => {
    const [, { list }] = await play('React', 'keeps the scope', 'ab', 'a');
    expect(list).to.equal('ab');
  });
});
