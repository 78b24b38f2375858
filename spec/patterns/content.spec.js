// What tabs and panels do alike with their content.
import angular from 'angular';
import { assertNoLeaks } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors } from '../support/app';
import { defineFamily, ids } from '../support/family';
import { click, keys } from '../support/keyboard';
import { canSuspend, describeLooks, isVisible, show, warnings } from './looks';

const PATTERNS = [
  { group: 'kin-tabs', item: 'kin-tab' },
  { group: 'kin-accordion', item: 'kin-panel' },
];

for (const { group, item } of PATTERNS) {
  /** The items a, b and c, with a shown. */
  const markup = (onGroup, onItem, content) => `<${group} ${onGroup}>
    <${item} ng-repeat="id in ['a', 'b', 'c']" ng-init="isOpen = $first" is-open="isOpen" heading="{{id}}" ${onItem}
      >${content}</${item}></${group}>`;
  const shown = (view) => [...'abc'].filter((name) => isVisible(view.panel(name))).join('');

  describeLooks(`the content of ${group}`, () => {
    describe('hidden-content', () => {
      const CONTENT = `<${item}-heading>{{id}}{{page.n}}</${item}-heading><b>{{page.n}}</b>
        <input ng-if="true" name="{{id}}" ng-model="page.values[id]" required />`;
      const start = (fate, onItem = '') => {
        const form = `<form name="page.form">${markup(`hidden-content="${fate}"`, onItem, CONTENT)}</form>`;
        const view = show(form, { page: { n: 1, values: { b: 'x' } } });
        const field = view.find('input');
        view.header('b').click();
        view.set({ n: 2 });
        return { ...view, field, text: () => view.panel('a').textContent.trim() };
      };

      it('keeps hidden content live by default', () => expect(start('').text()).to.equal('2'));

      it('rests suspended content, but not its heading, and wakes it as it was', () => {
        const view = start('suspend');
        expect([view.text(), view.header('a').textContent.trim()]).to.eql([canSuspend() ? '1' : '2', 'a2']);
        view.header('a').click();
        expect([view.text(), view.find('input')]).to.eql(['2', view.field]);
      });

      it('leaves a suspended field in its form, valid or not as it was last seen', () => {
        const view = start('suspend');
        view.set({ values: { a: 'x', b: 'x' } });
        expect(view.page.form.$valid).to.equal(!canSuspend());
        view.header('a').click();
        expect(view.page.form.$valid).to.equal(true);
      });

      it('destroys content, takes its fields out of the form, and links it afresh', () => {
        const view = start('destroy');
        expect([view.panel('a').childNodes.length, view.page.form.$valid]).to.eql([0, true]);
        view.header('a').click();
        expect([view.text(), view.page.form.$valid, view.find('input') === view.field]).to.eql(['2', false, false]);
      });

      it('leaves nothing behind of what it destroys', () => {
        const view = start('destroy');
        assertNoLeaks(() => {
          view.header('a').click();
          return { destroy: () => view.header('b').click() };
        });
      });

      it('passes on the focus of what it destroys', () => {
        const view = start('destroy');
        view.find('input').focus();
        view.header('a').click();
        expect(document.activeElement.hasAttribute('aria-controls')).to.equal(true);
      });

      for (const fate of ['suspend', 'destroy']) {
        it(`keeps eager content live under ${fate}`, () => expect(start(fate, 'eager').text()).to.equal('2'));
      }

      it('follows a change', () => {
        const view = start("{{page.fate || 'suspend'}}");
        view.set({ fate: 'keep' });
        expect(view.text()).to.equal('2');
        view.set({ fate: 'destroy' });
        expect([view.text(), warnings()]).to.eql(['', []]);
      });
    });

    describe('in a form that is submitted', () => {
      const FIELD = '<input name="{{id}}" ng-model="page.values[id]" required />';
      const start = (onForm, { content = FIELD, onGroup = '', onItem = '', values = { a: 'x' } } = {}) =>
        show(
          `<form ${onForm} id="form" ng-submit="log.push('sent'); page.isEmptied && (page.values = {})">
            ${markup(onGroup, `eager ${onItem}`, content)}<button id="draft" formnovalidate>Draft</button>
          </form><button id="send" form="form">Send</button>`,
          { page: { values } },
        );

      it('shows the first invalid field in time for the browser to focus it', async () => {
        const view = start('');
        await click(view.find('#send'));
        expect([shown(view), document.activeElement.name, view.logged()]).to.eql(['b', 'b', '']);
      });

      it('shows it for Enter in a field', async () => {
        const view = start('');
        view.find('#draft').remove();
        view.find('input').focus();
        await keys('Enter');
        expect([shown(view), document.activeElement.name]).to.eql(['b', 'b']);
      });

      for (const onForm of ['', 'novalidate']) {
        it(`shows it for requestSubmit() ${onForm}`, () => {
          const view = start(onForm, { values: { a: 'x', b: 'x' } });
          view.find('form').requestSubmit();
          expect(shown(view)).to.equal('c');
        });

        it(`stays if the first invalid field is on screen ${onForm}`, () => {
          const view = start(onForm, { values: {} });
          view.find('#send').click();
          expect(shown(view)).to.equal('a');
        });

        it(`opens what is around it, at any depth ${onForm}`, () => {
          const inner = `<kin-tabs ng-if="$last"><kin-tab heading="x"></kin-tab><kin-tab heading="y" eager>
            <kin-accordion><kin-panel heading="z" eager>${FIELD}</kin-panel></kin-accordion></kin-tab></kin-tabs>`;
          const view = start(onForm, { content: inner });
          view.find('#send').click();
          expect([shown(view), view.expanded().slice(-1), isVisible(view.find('input'))]).to.eql(['c', 'z', true]);
        });
      }

      it('shows a field that only AngularJS finds invalid', () => {
        const content = '<input ng-model="page.values[id]" ng-maxlength="1" />';
        const view = start('', { content, values: { c: 'long' } });
        view.find('#send').click();
        expect(shown(view)).to.equal('c');
      });

      it('shows a field that was suspended', () => {
        const form = `<form novalidate>${markup('hidden-content="suspend"', '', FIELD)}<button id="send"></button></form>`;
        const view = show(form);
        view.header('b').click();
        view.find('#send').click();
        expect(shown(view)).to.equal('a');
      });

      it('judges a debounced field by what was typed', () => {
        const content = FIELD.replace('required', 'required ng-model-options="{updateOn: \'submit\'}"');
        const view = start('novalidate', { content, values: { b: 'x' } });
        angular.element(view.find('input')).val('x').triggerHandler('change');
        view.find('#send').click();
        expect(shown(view)).to.equal('c');
      });

      it('stays for a valid form that ng-submit empties', () => {
        const view = start('novalidate', { values: { a: 'x', b: 'x', c: 'x' } });
        view.header('c').click();
        view.set({ isEmptied: true });
        view.find('#send').click();
        expect([shown(view), view.logged()]).to.eql(['c', 'sent']);
      });

      it('stays for formnovalidate, and for checkValidity()', () => {
        const view = start('');
        view.find('form').checkValidity();
        view.find('#draft').click();
        view.find('input').focus();
        view.find('form').checkValidity();
        expect([shown(view), view.logged()]).to.eql(['a', 'sent']);
      });

      it('opens nothing that is disabled', () => {
        const view = start('novalidate', { onItem: 'is-disabled="id === \'b\'"' });
        view.find('#send').click();
        expect(shown(view)).to.equal('a');
      });

      if (group === 'kin-tabs') {
        it('tells on-change, and does not ask before-change', () => {
          const view = start('', { onGroup: 'before-change="false" on-change="log.push($key)"' });
          view.find('#send').click();
          expect([shown(view), view.logged()]).to.eql(['b', '1']);
        });
      }
    });

    const slots = [`${item}-heading`, ...(item === 'kin-panel' ? ['kin-panel-actions'] : [])];
    for (const slot of slots) {
      for (const content of [`<span ${slot}>x</span>`, `<p data-${slot}>x</p>`, `<div><${slot}>x</${slot}></div>`]) {
        it(`reports ${content} before it is ever shown, and still shows the content`, () => {
          const errors = logErrors();
          const view = show(`<${group}><${item} heading="a"></${item}>
            <${item}>${content}{{log.length || log.push('linked')}}</${item}></${group}>`);
          expect([errors.length, view.logged()]).to.eql([1, '']);
          expect(errors[0]).to.contain(`Write it as a <${slot}> element, directly inside <${item}>`);
          view.findAll('[aria-controls]')[1].click();
          expect(view.logged()).to.equal('linked');
        });
      }
    }

    it('takes a heading with a prefix, or under ng-if', () => {
      const view = show(markup('', '', `<data-${item}-heading ng-if="true">{{id}}!</data-${item}-heading>`));
      expect(view.header('b').textContent.trim()).to.equal('b!');
    });

    it("sends a child in it to the author's own list", () => {
      defineFamily();
      const inner = '<kin-tabs><kin-tab heading="x"><my-item id="{{id}}2"></my-item></kin-tab></kin-tabs>';
      const view = show(`<my-list>${markup('', '', `<my-item id="{{id}}"></my-item>${inner}`)}</my-list>`);
      view.header('b').click();
      expect(ids(view.controller('myList'))).to.equal('a a2 b b2');
    });

    it('takes for its own no other child that names it', () => {
      defineFamily();
      const view = show(markup('kin-name="widget"', '', '<my-item kin-parent="widget"></my-item>'));
      expect([view.controller(group).children.length, view.controller('myItem').parent]).to.eql([3, null]);
    });

    it('links on a scope of its own that inherits from the page', () => {
      const view = show(markup('', '', '<p ng-init="mine = id; page.depth = $parent.id">{{mine}}</p>'));
      expect([view.find('p').textContent, view.scope.mine]).to.eql(['a', undefined]);
      // In a tab, `$parent` is the scope of the tab's own element.
      expect(view.page.depth).to.equal(item === 'kin-tab' ? 'a' : undefined);
    });

    it('works with strict component bindings', function () {
      if (angular.version.minor < 6) this.skip();
      angular.mock.module(['$compileProvider', (provider) => void provider.strictComponentBindingsEnabled(true)]);
      const view = show(`<${group}><${item}><${item}-heading>a</${item}-heading>Text</${item}></${group}>`);
      view.header('a').click();
      expect(view.panel('a').textContent.trim()).to.equal('Text');
    });
  });
}
