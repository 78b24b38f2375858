import { expect } from 'chai';
import { openPage, useBrowser } from './page.mjs';

const TABS = {
  'jQuery’s plug-in': `
    <ul class="nav nav-tabs">
      <li class="active"><a href="#a" data-toggle="tab">Green</a></li><li><a data-target="#b" data-toggle="tab">Black</a></li>
    </ul>
    <div class="tab-content"><div id="b" class="tab-pane">Assam</div><div id="a" class="tab-pane active">Sencha</div></div>`,
  'ui-bootstrap': `<uib-tabset><uib-tab heading="Green">Sencha</uib-tab><uib-tab heading="Black">Assam</uib-tab></uib-tabset>`,
  'ng-class': `
    <ul class="nav nav-pills" ng-init="tea = {}">
      <li ng-repeat="name in ['Green', 'Black']" ng-class="{active: $index === (tea.at || 0)}">
        <a href="" ng-click="tea.at = $index">{{name}}</a>
      </li>
    </ul>
    <div class="tab-content"><p ng-repeat="n in [0, 1]" class="tab-pane" ng-class="{active: n === (tea.at || 0)}">Tea</p></div>`,
  'our own pattern': `<kin-tabs activation="manual"><kin-tab heading="Green">A</kin-tab><kin-tab heading="Black">B</kin-tab></kin-tabs>`,
};

const menu = (attributes = '') =>
  `<ul class="dropdown-menu" ${attributes}><li><a href="/a">Packed</a></li><li class="divider"></li></ul>`;

const DROPDOWNS = {
  'jQuery’s plug-in': `<div class="dropdown"><a data-toggle="dropdown">Mark <b class="caret"></b></a>${menu('role="menu"')}</div>`,
  'ui-bootstrap': `<div uib-dropdown><a href uib-dropdown-toggle>Mark</a>${menu('uib-dropdown-menu')}</div>`,
  'ng-class': `<div class="btn-group" ng-class="{open: on}"><span class="dropdown-toggle" ng-click="on = !on">Mark</span>${menu()}</div>`,
};

const COLLAPSES = {
  'jQuery’s plug-in':
    '<a data-toggle="collapse" data-target="#more">More</a><div id="more" class="collapse">Text</div>',
  'ui-bootstrap': `<nav class="navbar"><a class="navbar-toggle" style="display: block" ng-click="on = !on">More</a>
    <div uib-collapse="!on">Text</div></nav>`,
  'ng-class': `<div class="panel"><h4 class="panel-title"><a ng-click="on = !on">More</a></h4>
    <div class="panel-collapse collapse" ng-class="{in: on}">Text</div></div>`,
};

const ALL = ['jquery', 'plugins', 'ui.bootstrap', 'kin', 'kin.bootstrap'];
const withLine = (markup) => `<div focus-coordinator direction="none" focus-tab="all" focus-include>${markup}</div>`;

describe('kin.aria in the accessibility tree', () => {
  useBrowser();

  for (const [driver, markup] of Object.entries(TABS)) {
    it(`gives roles and arrows to the tabs of ${driver}`, async () => {
      const { tree, keys, audit } = await openPage(`${markup}<button>After</button>`, ALL);
      const tabs = (shown) => [
        ...['Green', 'Black'].map((name) => `tab "${name}" selected=${name === shown}`),
        `tabpanel "${shown}"`,
      ];
      // The plug-in writes aria-expanded on its tabs.
      const read = async () =>
        (await tree('tab tabpanel listitem link')).map((node) => node.replace(/ expanded=\w+/, ''));
      expect(await read()).to.eql(tabs('Green'));
      expect(await keys('Tab', 'ArrowLeft', 'ArrowRight', 'End')).to.eql(['Green', 'Black', 'Green', 'Black']);
      expect(await read()).to.eql(tabs('Green'));
      await keys('Space');
      expect(await read()).to.eql(tabs('Black'));
      expect(await audit()).to.eql([]);
    });
  }

  for (const [driver, markup] of Object.entries(DROPDOWNS)) {
    it(`opens a dropdown of ${driver} with Enter, and with Space`, async () => {
      const { page, tree, keys, audit } = await openPage(markup, ALL);
      const toggle = (isOpen) => [`button "Mark" expanded=${isOpen} hasPopup=menu`];
      expect(await tree('button')).to.eql(toggle(false));
      await keys('Tab', 'Enter');
      expect([await tree('button'), await audit()]).to.eql([toggle(true), []]);
      await page.getByText('Mark').click();
      expect(await tree('button')).to.eql(toggle(false));
      await keys('Space');
      expect(await tree('button')).to.eql(toggle(true));
    });
  }

  for (const [driver, markup] of Object.entries(COLLAPSES)) {
    it(`says whether a collapse of ${driver} is open`, async () => {
      const { page, tree, keys, audit } = await openPage(withLine(markup), ALL);
      expect(await tree('button')).to.eql(['button "More" expanded=false']);
      await keys('Tab', 'Enter');
      await page.locator('.in').waitFor();
      expect([await tree('button'), await audit()]).to.eql([['button "More" expanded=true'], []]);
    });
  }

  it('keeps a nav of links as links, and marks the current one', async () => {
    const { page, tree } = await openPage(
      `<ul class="nav nav-tabs"><li class="active"><a href="#/a">Orders</a></li><li class="disabled"><a href="#/b">Teas</a></li></ul>
      <ul uib-pagination ng-model="at" total-items="20" direction-links="false"></ul>
      <ul class="pagination" role="group"><li>Of two</li></ul>`,
      ['ui.bootstrap'],
    );
    expect(await tree('tab tablist link')).to.eql([
      'link "Orders"',
      'link "Teas" disabled=true',
      'link "1"',
      'link "2"',
    ]);
    expect(await tree('listitem')).to.have.length(2);
    await page.getByText('2').click();
    expect(await page.locator('[aria-current=page]').allTextContents()).to.eql(['Orders', '2']);
  });

  it('names a modal by its title, however it is opened', async () => {
    const { page, tree, keys } = await openPage(
      `<a data-toggle="modal" data-target="#ask">Ask</a>
      <div id="ask" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
        <span class="close" data-dismiss="modal">Close</span><h4 class="modal-title">Sure?</h4>
      </div></div></div>`,
      ALL,
    );
    await keys('Tab', 'Enter');
    expect(await tree('dialog')).to.eql(['dialog "Sure?" modal=true']);
    expect(await keys('Tab')).to.eql(['Close']);
    await keys('Enter');
    expect(await tree('dialog')).to.eql([]);

    await page.evaluate(() => {
      const template = '<div class="modal-header"><h3>New order</h3></div><button>Save</button>';
      window.injector.get('$uibModal').open({ template, animation: false });
      window.injector.get('$rootScope').$digest();
      window.injector.get('kinAnnouncer').announce('Two fields are empty');
    });
    await page.locator('.modal [aria-live] div').waitFor({ state: 'attached' });
    expect(await tree('dialog StaticText')).to.include.members([
      'dialog "New order" modal=true',
      'StaticText "Two fields are empty"',
    ]);
  });

  it('reads buttons, bars, alerts and icons', async () => {
    const { page, tree, audit } = await openPage(
      `<button class="btn" ng-class="{active: on}" ng-click="on = !on"><i class="glyphicon glyphicon-bold"></i>Bold</button>
      <label class="btn" uib-btn-checkbox ng-model="on">Gift</label><button class="btn disabled">Send</button>
      <div class="progress"><div class="progress-bar" ng-style="{width: on ? '75%' : '20%'}">Upload</div></div>
      <div class="alert alert-danger" ng-if="on">Failed</div>`,
      ['ui.bootstrap'],
    );
    const read = () => tree('button progressbar alert');
    const nodes = (isOn, value) => [
      `button "Bold" pressed=${isOn}`,
      `button "Gift" pressed=${isOn}`,
      'button "Send" disabled=true',
      `progressbar "Upload" value=${value}`,
    ];
    expect(await read()).to.eql(nodes(false, 20));
    await page.getByText('Bold').click();
    expect([await read(), await audit()]).to.eql([[...nodes(true, 75), 'alert ""'], []]);
  });

  it('adds no Tab stop inside a control, or around one', async () => {
    const { keys, audit } = await openPage(
      `<kin-tabs><kin-tab heading="Green" on-close="x()">A</kin-tab></kin-tabs>
      <button>Send <i data-toggle="tooltip">now</i></button><span data-toggle="tooltip">or <a href="/a">wait</a></span>
      <table data-toggle="table"><tr><td>Cell</td></tr></table><b data-toggle="popover">Why?</b>`,
      ['kin', 'kin.bootstrap'],
    );
    expect(await keys('Tab', 'Tab', 'Tab', 'Tab', 'Tab')).to.eql(['Green', 'A', 'Send now', 'wait', 'Why?']);
    expect(await audit()).to.eql([]);
  });

  it('lets a later rule give an icon a meaning, or take tabs back', async () => {
    const { tree } = await openPage(`<i class="glyphicon glyphicon-ok"></i>${TABS['ng-class']}`, [], (app) =>
      app.config((kinAriaProvider) => {
        kinAriaProvider.rules({ '.glyphicon-ok': { role: 'img', 'aria-label': 'Paid' }, '.nav': { role: null } });
      }),
    );
    expect(await tree('image tab tabpanel link')).to.eql(['image "Paid"', 'link "Green"', 'link "Black"']);
  });

  it('ties a field to its label, its help and its error', async () => {
    const { page, tree, audit } = await openPage(
      `<div class="form-group" ng-class="{'has-error': town}">
        <label>Town</label><div><input ng-model="town"></div><p class="help-block">In Britain.</p>
        <p class="help-block" ng-if="town">Unknown.</p><p class="help-block" ng-show="false">Too long.</p>
      </div>
      <div class="form-group"><label>Extras</label><label><input type="checkbox"> Gift</label></div>
      <div class="form-group"><label>Wrong</label><input aria-label="Own"></div>`,
      [],
    );
    expect(await tree('textbox checkbox')).to.eql(['textbox "Town" (In Britain.)', 'checkbox "Gift"', 'textbox "Own"']);
    await page.getByLabel('Town').fill('x');
    expect((await tree('textbox'))[0]).to.equal('textbox "Town" (In Britain. Unknown.) invalid=true');
    expect(await audit()).to.eql([]);
  });

  const ROWS = withLine(`<table><tr ng-click="n = n + 1"><td><a href="/a">Open</a></td></tr></table>
    <div ng-click="n = n + 1" ng-init="n = 0">Add {{n}}</div>`);

  for (const [title, uses, setUp] of [
    ['in the place of ngAria', ['kin']],
    [
      'beside ngAria',
      ['kin', 'ngAria'],
      (app) => app.config(($ariaProvider) => $ariaProvider.config({ bindRoleForClick: false })),
    ],
  ]) {
    it(`leaves a row a row, and clicks a button once, ${title}`, async () => {
      const { tree, keys, audit } = await openPage(ROWS, uses, setUp);
      await keys('Tab', 'Tab', 'Tab', 'Enter', 'Space');
      expect([await tree('button'), await audit()]).to.eql([['button "Add 2"'], []]);
    });
  }

  it('yields to the roles of ngAria as it comes', async () => {
    expect(await (await openPage(ROWS, ['ngAria'])).audit()).to.eql(['nested-interactive']);
  });

  it('shows the skip link only with focus, rings what a theme does not, and keeps the hash', async () => {
    const { page, keys } = await openPage(
      `<style>#top #nav a:focus { outline: none !important; box-shadow: none !important }</style>
      <a href="#main" kin-skip>Skip</a><div id="top"><p id="nav"><a href="#!/b">Next</a></p></div><main id="main" ng-view kin-view></main>`,
      ['ngRoute'],
      (app) =>
        app.config(($routeProvider) => {
          $routeProvider.when('/a', { template: 'A' }).when('/b', { template: '<h1>B</h1>' }).otherwise('/a');
        }),
    );
    const widthOfLink = async () => (await page.getByText('Skip').boundingBox()).width;
    expect(await widthOfLink()).to.equal(1);
    await keys('Tab');
    expect(await widthOfLink()).to.be.above(30);
    expect([await keys('Enter', 'Shift+Tab'), new URL(page.url()).hash]).to.eql([['A', 'Next'], '#!/a']);
    expect(await page.evaluate(() => getComputedStyle(document.activeElement).outline)).to.match(/solid 3px/);
    await keys('Enter');
    await page.locator('h1:focus').waitFor();
    await page.goBack();
    await page.locator('main:focus').waitFor();
  });

  it('sets up nothing in Angular’s zone', async () => {
    const { page, tree } = await openPage('<p id="p"></p>', ['zone'], (app) => {
      window.tasks = [];
      const onInvokeTask = (delegate, _current, target, task, ...rest) => {
        window.tasks.push(task.source);
        return delegate.invokeTask(target, task, ...rest);
      };
      window.appZone = window.Zone.current.fork({ name: 'angular', onInvokeTask });
      const role = () => (window.Zone.current.name === 'angular' ? 'note' : 'status');
      app.config((kinAriaProvider) => void kinAriaProvider.rules({ '.x': { role } }));
    });
    await page.evaluate(() => {
      window.tasks.length = 0;
      window.appZone.run(() => {
        document.getElementById('p').className = 'x';
        window.injector.get('kinAnnouncer').announce('Saved');
      });
    });
    await page.locator('[aria-live] div').waitFor({ state: 'attached' });
    expect([await tree('status note'), await page.evaluate(() => window.tasks)]).to.eql([['status ""'], []]);
  });
});
