import { expect } from 'chai';
import fc from 'fast-check';
import { countDigests, countWatchers, logErrors, service, settled } from '../support/app';
import { buttons, byId, click, keys } from '../support/keyboard';
import { load, read, start } from './support';

const rules = (map, ...modules) => load((aria) => aria.rules(map), ...modules);

describe('the rules of kin.aria', () => {
  it('hold while their selectors match, with no digest and no watcher', async () => {
    rules({ '.chip': { role: 'button', 'aria-pressed': false }, '.chip.on': { 'aria-pressed': true } });
    await start('<span id="a" class="chip"></span><span id="b"></span>');
    const digests = countDigests();
    expect(read('aria-pressed', 'a b')).to.equal('false -');
    byId('a').className = '';
    byId('b').className = 'chip on';
    byId('b').insertAdjacentHTML('afterend', '<p><i id="c" class="chip"></i></p>');
    await settled();
    expect([read('role', 'a b c'), read('aria-pressed', 'a b c')]).to.eql(['- button button', '- true false']);
    expect([digests.count, countWatchers()]).to.eql([0, 0]);
  });

  it('let the later one win whatever its specificity, and take a value back with null', async () => {
    rules({
      '#a.x, #b.x, #c.x': { lang: 'en' },
      '.y': { lang: 'fr' },
      '.z': { lang: null },
      i: { lang: () => undefined },
    });
    await start('<i id="a" class="x"></i><i id="b" class="x y"></i><i id="c" class="x y z"></i>');
    expect(read('lang', 'a b c')).to.equal('en fr -');
  });

  it('leave what the page sets, before or after, even to the same value', async () => {
    rules({ '.x': { lang: 'en' } });
    await start('<i id="a" class="x" lang="de"></i><i id="b" class="x"></i><i id="c" class="x"></i>');
    byId('b').lang = 'fr';
    byId('c').lang = 'en';
    for (const id of 'abc') byId(id).className = '';
    await settled();
    expect(read('lang', 'a b c')).to.equal('de fr en');
    byId('a').className = 'x';
    await settled();
    byId('a').removeAttribute('lang');
    await settled();
    expect(read('lang', 'a')).to.equal('en');
  });

  it('are not copied from a template as if they were the page’s own', async () => {
    rules({ '.x': { 'aria-pressed': false }, '.x.on': { 'aria-pressed': true } });
    const change = await start(
      '<i ng-repeat="id in [\'a\', \'b\']" id="{{id}}" class="x" ng-class="{on: id === on}"></i>',
    );
    await change({ on: 'b' });
    expect(read('aria-pressed', 'a b')).to.equal('false true');
  });

  it('do not undo themselves or each other', async () => {
    rules({
      'i:not([role])': { role: 'img' },
      'i[role]': { role: null },
      b: { 'aria-label': (element) => `${element.appendChild(document.createElement('u')).localName}` },
    });
    await start('<i id="a"></i><b id="b"></b>');
    for (const name of ['x', 'y']) {
      document.body.append(byId('a'));
      byId('b').before(Object.assign(byId('a'), { className: name }));
      await settled();
      expect(read('role', 'a')).to.equal('img');
    }
    expect(byId('b').children).to.have.length(1);
  });

  it('follow a box that the user checks', async () => {
    rules({ ':checked + i': { 'aria-current': true } });
    await start('<input type="checkbox" id="box"><i id="a"></i>');
    await click(byId('box'));
    expect(read('aria-current', 'a')).to.equal('true');
  });

  it('agree with the browser after any changes, for any kind of selector', async () => {
    const selectors = [
      ...['.a', 'i.b', '.a .b', '.a > i > .b', 'b:not(.a) > *', '[title] .a', '[title="x, y"]', '[class*=b] > i'],
      ...[
        '.a + .b',
        '.b ~ i',
        '.a:has(.b) > i',
        'i:first-child',
        'b:empty',
        ':not(.a .b)',
        ':is(.a, .b) i',
        '.c\\:d *',
      ],
      ...['.\\61', 'I[TITLE]', '.a.b, b[title] b', '[title=".b"]', '#n1 .a'],
    ];
    const nameOf = (index) => `aria-${String.fromCharCode(97 + index)}`;
    rules(Object.fromEntries(selectors.map((selector, index) => [selector, { [nameOf(index)]: true }])));
    await start('<div id="top"></div>');
    const step = fc.tuple(fc.nat(6), fc.nat(7), fc.nat(7));
    for (const batches of fc.sample(fc.array(fc.array(step), { minLength: 8 }), { seed: 26, numRuns: 25 })) {
      const nodes = Array.from('ibibibib', (tag, n) => Object.assign(document.createElement(tag), { id: `n${n}` }));
      byId('top').replaceChildren(...nodes);
      for (const batch of batches) {
        for (const [kind, one, other] of batch) {
          const [node, to] = [nodes[one], nodes[other]];
          if (kind < 3) node.classList.toggle(['a', 'b', 'c:d'][kind]);
          else if (kind === 3) other % 3 ? (node.title = other % 2 ? 'x, y' : '.b') : node.removeAttribute('title');
          else if (kind === 4 && other < 2) node.remove();
          else (node.contains(to) ? byId('top') : to).append(node);
        }
        await Promise.resolve();
        for (const node of byId('top').querySelectorAll('*')) {
          const given = selectors.filter((_, index) => node.hasAttribute(nameOf(index)));
          expect(given).to.eql(selectors.filter((selector) => node.matches(selector)));
        }
      }
    }
  });

  it('end with the app', async () => {
    rules({ i: { role: 'img', 'aria-labelledby': (icon) => icon.nextSibling } });
    await start('<p id="p"><i></i><b>Tea</b></p>');
    service('$rootScope').$destroy();
    byId('p').append(document.createElement('i'));
    await settled();
    expect(byId('p').innerHTML).to.equal('<i></i><b>Tea</b><i></i>');
  });

  it('work on a form whose fields hide its members', async () => {
    rules({ 'form.x': { role: 'search' }, '.x input': { 'aria-describedby': (field) => field.form } });
    const names = 'id matches parentNode parentElement getAttribute setAttribute localName querySelectorAll nodeType';
    await start('<div id="top"></div>');
    byId('top').innerHTML = `<form id="f">${names.replace(/\w+/g, '<input id="_$&" name="$&">')}</form>`;
    await settled();
    Element.prototype.setAttribute.call(byId('f'), 'class', 'x');
    await settled();
    expect([read('role', 'f'), read('aria-describedby', '_id')]).to.eql(['search', 'f']);
    byId('top').textContent = '';
  });

  describe('with a function', () => {
    it('give its text as text, and ask again on a change inside or a refresh', async () => {
      let word = '<b>{{1 + 1}}';
      rules({ i: { 'aria-label': (icon, $injector) => `${word} ${icon.textContent} ${$injector.has('$http')}` } });
      const change = await start('<i id="a">{{name}}</i>', { name: 'Ann' });
      await change({ name: 'Bo' });
      expect(read('aria-label', 'a')).to.equal('<b>{{1 + 1}} Bo true');
      word = 'Hallo';
      service('kinAria').refresh();
      expect(read('aria-label', 'a')).to.equal('Hallo Bo true');
    });

    it('name an element by its id, and let go when it leaves', async () => {
      rules({ input: { 'aria-describedby': (field) => field.parentNode.querySelector('b') } });
      const change = await start('<p><input id="a"><span ng-if="!isGone"><b>Help</b></span></p>');
      expect(byId(read('aria-describedby', 'a')).textContent).to.equal('Help');
      await change({ isGone: true });
      expect(read('aria-describedby', 'a')).to.equal('-');
    });

    it('ask only for the row that has changed', async () => {
      const asked = [];
      rules({ 'table tr.on i, table i': { 'aria-label': (icon) => String(asked.push(icon.id)) } });
      const change = await start(
        '<table><tr ng-repeat="n in [1, 2, 3]" ng-class="{on: n === on}"><td><i id="i{{n}}"></i></td></tr></table>',
      );
      asked.length = 0;
      await change({ on: 2 });
      await change();
      expect(asked).to.eql(['i2']);
    });

    it('report a fault once, and keep the other rules', async () => {
      const errors = logErrors();
      const fail = () => {
        throw new Error('No words');
      };
      rules({ i: { 'aria-label': fail, role: 'img', lang: () => document.body } });
      await start('<i id="a"></i><i id="b"></i>');
      expect(read('role', 'a b')).to.equal('img img');
      expect(errors).to.have.length(2);
      expect(errors.join()).to.match(/^No words,\[kin:badvalue\] A rule has a bad value for lang/);
    });
  });

  describe('that are wrong', () => {
    it('are refused, and none of their map is kept', async () => {
      load((aria) => {
        for (const selector of ['', 'a >', '..a', 'a[href', 'a:not(.b', 'a,'])
          expect(() => aria.rules({ i: { role: 'img' }, [selector]: {} }), selector).to.throw('[kin:badselector]');
        for (const attributes of [
          ...[{ onclick: 'x' }, { href: 'x' }, { 'focus-keys': 'x' }, { 'focus-trap': true }, { 'focus-node': 'yes' }],
          ...[{ role: undefined }, { role: {} }, { tabindex: NaN }, 'button', null],
        ])
          expect(() => aria.rules({ i: attributes })).to.throw('[kin:badvalue]');
        expect(() => aria.rules('i')).to.throw('[kin:badvalue]');
      });
      await start('<i id="a"></i>');
      expect(read('role', 'a')).to.equal('-');
    });

    it('include one that needs focus, where that is not loaded', () => {
      rules({ i: { 'focus-node': true } });
      expect(() => service('kinAria')).to.throw('[kin:nomodule] A rule sets focus-node');
    });
  });

  describe('with focus loaded', () => {
    it('make a coordinator for as long as they match', async () => {
      rules({ '.tools': { 'focus-coordinator': true, direction: 'horizontal', 'focus-wrap': true } }, 'kin');
      await start(`<p id="p" class="tools">${buttons('a b')}</p>${buttons('after')}`);
      byId('a').focus();
      expect(await keys('Right', 'Right', 'Down', 'Tab')).to.equal('b a a after');
      byId('p').className = '';
      byId('a').focus();
      expect(await keys('Right', 'Tab')).to.equal('a b');
    });

    it('can stand for the keyboard line, and hand focus on when a member goes', async () => {
      const line = { 'focus-coordinator': true, direction: 'none', 'focus-tab': 'all', 'focus-include': true };
      rules({ main: line }, 'kin');
      await start(`<main><i ng-repeat="id in ids" id="{{id}}" ng-click="ids.shift()">{{id}}</i></main>`, {
        ids: ['a', 'b', 'c'],
      });
      byId('a').focus();
      expect(await keys('Enter', 'Tab', 'Tab')).to.match(/ b c$/);
      expect(read('role', 'b c')).to.equal('button button');
    });

    it('make a node, beside the element’s own focus directives', async () => {
      rules({ '.x': { 'focus-node': true } }, 'kin');
      const log = [];
      await start(`${buttons('before')}<a id="a" class="x" focus-keys="{ x: note }">A</a>`, {
        note: () => log.push('x'),
      });
      byId('a').addEventListener('click', () => log.push('click'));
      byId('before').focus();
      await keys('Tab', 'Enter', 'Space', 'x');
      expect(log).to.eql(['click', 'click', 'x']);
      byId('a').className = '';
      await settled();
      expect(read('tabindex', 'a')).to.equal('-');
    });

    it('leave nothing with focus when the element is removed by any script', async () => {
      rules({ '.x': { 'focus-node': true } }, 'kin');
      await start('<p id="p"><b><i class="x"></i></b></p>');
      const { declarations } = document.$kinFocus.tree;
      const count = declarations.size;
      byId('p').textContent = '';
      await settled();
      expect(declarations.size).to.equal(count - 1);
    });
  });
});

describe('the built-in rule of kin.aria', () => {
  it('makes a button of an ng-click that is nothing else', async () => {
    load((aria) => aria.rules({ '.chip': { role: 'switch', tabindex: 0 } }));
    await start(`
      <div id="a" ng-click="x()">A</div><i id="b" data-ng-click="x()"></i><a id="c" ng-click="x()">C</a>
      <my-card id="d" ng:click="x()"><b>D</b></my-card>
      <div id="e" ng-click="x()"><span id="f" ng-click="y()">F</span></div>
      <table><tr id="g" ng-click="x()"><th id="h" ng-click="x()">H</th></tr></table>
      <h2 id="i" ng-click="x()">I</h2><label id="j" ng-click="x()">J</label><li id="k" ng-click="x()">K</li>
      <a id="l" href="" ng-click="x()">L</a><div id="m" class="modal-backdrop" ng-click="x()"></div>
      <div id="n" style="position: fixed" ng-click="x()"></div><div id="o" ng-click="$event.stopPropagation()">O</div>
      <span role="slider"><i id="p" ng-click="x()"></i></span><div id="q" ng-click="x()"><i class="chip"></i></div>`);
    expect(read('role', 'a b c d f')).to.equal('button button button button button');
    expect(read('role', 'e g h i j k l m n o p q')).to.match(/^[- ]+$/);
  });

  it('stands back for as long as the element holds a control', async () => {
    load();
    const change = await start('<div id="a" ng-click="x()"><p><input ng-if="isEditing"></p></div>');
    await change({ isEditing: true });
    expect(read('role', 'a')).to.equal('-');
    await change({ isEditing: false });
    expect(read('role', 'a')).to.equal('button');
  });
});
