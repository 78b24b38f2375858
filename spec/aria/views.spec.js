import angular from 'angular';
import { expect } from 'chai';
import { service, settled } from '../support/app';
import { buttons, byId, focused, focusedSoon, keys } from '../support/keyboard';
import { load, read, start } from './support';

const PAGES = {
  one: `<h1 id="one">One</h1><button id="go" ng-click="go('/two')">Go</button>`,
  two: `${buttons('first')}<h1 ng-show="false">Hidden</h1><h2 id="two">Two <i ng-show="false">more</i></h2>`,
  late: `${buttons('first')}<h1 id="wait" ng-if="isWaiting">Wait</h1><h1 id="late" ng-if="name">{{name}}</h1>`,
  slow: '<h1 id="slow">Slow</h1>',
};

const ROUTERS = {
  ngRoute: {
    view: 'ng-view',
    provider: '$routeProvider',
    add: (routes, name, route) => routes.when(`/${name}`, route),
    otherwise: ['$routeProvider', (routes) => void routes.otherwise('/one')],
  },
  'ui.router': {
    view: 'ui-view',
    provider: '$stateProvider',
    add: (states, name, route) => states.state(name, { url: `/${name}?q`, ...route }),
    otherwise: ['$urlRouterProvider', (urls) => void urls.otherwise('/one')],
  },
};

const go = (url) => void service('$location').url(url);

async function visit(url) {
  service('$rootScope').$apply(() => go(url));
  await settled();
  return focused();
}

for (const [router, { view, provider, add, otherwise }] of Object.entries(ROUTERS)) {
  describe(`kin-view with ${router}`, () => {
    const { title } = document;
    let change, gate;

    beforeEach(async () => {
      const wait = ['$q', ($q) => (gate = $q.defer()).promise];
      const addAll = (routes) => {
        for (const [name, template] of Object.entries(PAGES))
          add(routes, name, { template, resolve: name === 'slow' ? { wait } : {} });
      };
      load(undefined, 'kin', router, otherwise, [provider, addAll]);
      document.activeElement.blur();
      change = await start(
        `<div focus-coordinator direction="none" focus-tab="all" focus-include>
          <a id="skip" kin-skip>Skip</a>${buttons('nav other')}
          <div id="view" ${view} kin-view view-title="$heading + ' | ' + shop"></div>
        </div>`,
        { go, shop: 'Tea' },
      );
    });
    afterEach(() => void (document.title = title));

    it('sets the title at first load, and leaves focus alone', () => {
      expect([document.title, focused()]).to.eql(['One | Tea', 'body']);
    });

    it('leads from a control in the view to the new heading, and leaves no tabindex', async () => {
      byId('go').focus();
      expect([await keys('Enter'), document.title]).to.eql(['two', 'Two | Tea']);
      await keys('Shift+Tab');
      expect([focused(), read('tabindex', 'two view')]).to.eql(['first', '- -']);
    });

    it('leaves focus alone when only the query changes', async () => {
      byId('nav').focus();
      expect(await visit('/one?q=1')).to.equal('nav');
      expect(await visit('/two?q=1')).to.equal('two');
    });

    it('waits on the view for a heading that comes late, and follows one that is replaced', async () => {
      expect(await visit('/late')).to.equal('view');
      await change({ isWaiting: true });
      expect([focused(), read('tabindex', 'view')]).to.eql(['wait', '-']);
      await change({ isWaiting: false, name: '{{1 + 1}}' });
      expect([focused(), document.title]).to.eql(['late', '{{1 + 1}} | Tea']);
      await change({ name: 'Bo' });
      expect(document.title).to.equal('Bo | Tea');
    });

    it('does not take focus back for a late heading', async () => {
      await visit('/late');
      await keys('Tab');
      await change({ name: 'Ann' });
      expect([focused(), document.title]).to.eql(['first', 'Ann | Tea']);
      byId('first').blur();
      await change({ name: '', isWaiting: true });
      expect(focused()).to.equal('body');
    });

    it('waits for a slow route, and stands back if focus has moved meanwhile', async () => {
      for (const [meanwhile, end] of [
        ['nav', 'slow'],
        ['other', 'other'],
      ]) {
        await visit('/one');
        byId('nav').focus();
        expect(await visit('/slow')).to.equal('nav');
        byId(meanwhile).focus();
        gate.resolve();
        await change();
        expect(focused()).to.equal(end);
      }
    });

    it('goes to the heading though the link was hidden while the route loaded', async () => {
      byId('go').focus();
      await visit('/slow');
      byId('go').hidden = true;
      expect(await focusedSoon('other')).to.equal('other');
      gate.resolve();
      await change();
      expect(focused()).to.equal('slow');
    });

    it('is where kin-skip leads', async () => {
      byId('skip').focus();
      expect(await keys('Enter', 'Tab')).to.equal('view go');
      expect([service('$location').url(), read('tabindex', 'view')]).to.eql(['/one', '-']);
    });
  });
}

describe('kin-view', () => {
  for (const inner of ['ui-view', 'ui-view kin-view']) {
    it(`goes to the heading of what has changed, in a nested <div ${inner}>`, async () => {
      const states = (provider) =>
        void provider
          .state('home', { url: '/', template: '' })
          .state('teas', { url: '/teas', template: `<h1 id="teas">Teas</h1>${buttons('list')}<div ${inner}></div>` })
          .state('teas.one', { url: '/:id', template: `${buttons('first')}<h2 id="tea">Tea</h2>` });
      load(undefined, 'ui.router', ['$stateProvider', states]);
      go('/');
      await start('<div ui-view kin-view></div>');
      const trail = [];
      for (const url of ['/teas/1', '/teas/2', '/teas', '/teas/1']) trail.push(await visit(url));
      expect(trail).to.eql(['teas', 'tea', 'teas', 'tea']);
    });
  }

  it('goes to the heading of the first route, if the user chose that', async () => {
    load(undefined, 'ngRoute', ['$routeProvider', (routes) => void routes.when('/one', { template: PAGES.one })]);
    await start(`<button id="nav" ng-click="go('/one')">Go</button><div ng-view kin-view></div>`, { go });
    byId('nav').focus();
    expect(await keys('Enter')).to.equal('one');
  });

  it('leaves focus where the new view has put it', async () => {
    const takeFocus = () => (_scope, element) => element[0].focus();
    const routes = (provider) =>
      void provider
        .when('/form', { template: '<h1>Form</h1><input id="field" take-focus>' })
        .otherwise({ template: 'x' });
    angular.mock.module(['$compileProvider', (provider) => void provider.directive({ takeFocus })]);
    load(undefined, 'ngRoute', ['$routeProvider', routes]);
    await start('<div ng-view kin-view></div>');
    expect(await visit('/form')).to.equal('field');
  });
});
