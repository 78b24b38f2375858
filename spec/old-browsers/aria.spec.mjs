import { expect } from 'chai';
import { inEachBrowser } from './browsers.mjs';

const PAGE = `
  <a kin-skip>Skip</a>
  <main kin-view view-title="$heading">
    <h1>Teas</h1>
    <ul class="nav nav-tabs" ng-init="tea = { name: 'a' }">
      <li ng-repeat="name in ['a', 'b']" ng-class="{active: name === tea.name}"><a ng-click="tea.name = name">{{name}}</a></li>
    </ul>
    <div class="form-group"><label>Town</label><input></div>
  </main>`;

inEachBrowser('kin.aria', ({ scenario, evaluate, start, press }) => {
  scenario('gives roles, names, keys, a title and a ring', async () => {
    await evaluate(() => {
      window.modules = ['kin.aria', ['kinAriaProvider', (aria) => void aria.bootstrap3()]];
    });
    await start(PAGE);
    expect((await press('Tab', 'Enter', 'Tab', 'ArrowRight', 'Enter')).slice(2)).to.eql(['a', 'b', 'b']);
    const read = () => [
      document.querySelector('[role=tab][aria-selected=true]').textContent,
      document.getElementById(document.querySelector('input').getAttribute('aria-labelledby')).textContent,
      document.title,
      getComputedStyle(document.activeElement).outlineWidth,
    ];
    expect(await evaluate(read)).to.eql(['b', 'Town', 'Teas', '3px']);
  });
});
