// The script of every page of the site.
import angular from 'angular';
import { tabsModule } from 'angular-kin/patterns';
import { find, findAll, onToggle } from './dom';
import { showExample } from './example';
import { Pane } from './pane';
import { Sample } from './sample';
import { searchComponent } from './search';
import { start } from './start';

/** Each is an app of its own, since an example is one too, and apps cannot nest. */
const APPS = '#top, #menu, #cards, #exports, #source';

const panes = new WeakMap<HTMLElement, Pane>();

function paneOf(element: HTMLElement): Pane {
  const pane = panes.get(element) ?? new Pane(element);
  panes.set(element, pane);
  return pane;
}

/** One listener serves all panes, since those in tabs come into the page late. */
function onPaneClick({ target }: Event): void {
  if (!(target instanceof HTMLButtonElement)) return;
  const element = target.closest<HTMLElement>('.code');
  if (element && target.matches('.copy')) void paneOf(element).copy(target);
  if (element && target.matches('.edit')) void paneOf(element).editOrReset(target);
}

function setUpMenu(menu: HTMLElement): void {
  const toggle = find(document, '#menu-toggle');
  onToggle(toggle, 'aria-expanded', (isOn) => menu.classList.toggle('open', isOn));
  menu.addEventListener('click', ({ target }) => {
    if (menu.matches('.open') && target instanceof Element && target.closest('a')) toggle.click();
  });
  const current = menu.querySelector<HTMLElement>('[aria-current]');
  if (current) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
}

const siteModule = angular.module('site', [tabsModule]).component('siteSearch', searchComponent).name;
for (const element of findAll(APPS)) start(element, [siteModule]);
findAll('#menu').forEach(setUpMenu);
document.addEventListener('click', onPaneClick);

// The address is left alone, since an example's router may own it.
find(document, '.skip').addEventListener('click', (event) => {
  event.preventDefault();
  find(document, '#content').focus();
});

for (const element of findAll('[data-blocks]')) {
  const names = element.dataset.blocks?.split(' ') ?? [];
  new Sample(
    element,
    names.map((name) => paneOf(find(document, `[data-block="${name}"]`))),
  );
}
if (document.querySelector('.example')) showExample();
