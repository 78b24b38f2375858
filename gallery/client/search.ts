import type angular from 'angular';
import { siteUrl } from './dom';
import type { Entry } from './search-index';

function isShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented) return false;
  if (event.ctrlKey || event.metaKey) return event.key === 'k';
  const [target] = event.composedPath();
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
  return event.key === '/' && !isTyping;
}

class Search {
  static $inject = ['$scope', '$element'];
  readonly urlOf = siteUrl;
  query = '';
  results: Entry[] = [];
  status = '';
  private search?: (query: string) => Entry[];
  private loading?: Promise<void>;

  constructor(
    private readonly $scope: angular.IScope,
    private readonly $element: JQLite,
  ) {
    document.addEventListener('keydown', (event) => {
      if (!isShortcut(event)) return;
      event.preventDefault();
      this.open();
    });
  }

  private get dialog(): HTMLDialogElement {
    return this.$element.find('dialog')[0] as HTMLDialogElement;
  }

  open(): void {
    this.dialog.showModal();
    this.dialog.querySelector('input')?.select();
    if (!this.search) this.loading = this.load().then(() => void this.$scope.$apply());
  }

  close(): void {
    this.dialog.close();
  }

  /** A click on the backdrop is a click on the dialog itself. */
  closeIfOutside({ target }: Event): void {
    if (target === this.dialog) this.close();
  }

  update(): void {
    if (!this.search) return;
    this.results = this.search(this.query);
    const count = this.results.length;
    if (!this.query) this.status = '';
    else this.status = count ? `${count} ${count > 1 ? 'results' : 'result'}` : `Nothing matches “${this.query}”.`;
  }

  async goToFirst(): Promise<void> {
    await this.loading;
    const [first] = this.results;
    if (!first || !this.dialog.open) return;
    this.close();
    location.assign(siteUrl(first.url));
  }

  private async load(): Promise<void> {
    try {
      const [{ createSearch }, response] = await Promise.all([
        import(/* webpackChunkName: "search" */ './search-index'),
        fetch(siteUrl('assets/search.json')),
      ]);
      this.search = createSearch((await response.json()) as Entry[]);
      this.update();
    } catch {
      this.status = 'The search index did not load.';
    }
  }
}

export const searchComponent: angular.IComponentOptions = {
  controller: Search,
  transclude: true,
  template: `
    <button class="search-button" aria-label="Search" aria-keyshortcuts="/ Control+K" ng-click="$ctrl.open()">
      <ng-transclude></ng-transclude><span>Search</span><kbd aria-hidden="true">/</kbd>
    </button>
    <dialog aria-label="Search" ng-click="$ctrl.closeIfOutside($event)">
      <form role="search" ng-submit="$ctrl.goToFirst()" focus-coordinator direction="vertical">
        <input aria-label="Search the site" placeholder="Search the guide, the examples and the API"
               autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"
               ng-model="$ctrl.query" ng-change="$ctrl.update()">
        <ul>
          <li ng-repeat="result in $ctrl.results track by result.url">
            <a ng-href="{{$ctrl.urlOf(result.url)}}" ng-click="$ctrl.close()">
              <b>{{result.title}}</b> <small>{{result.where}}</small> <span>{{result.text}}</span>
            </a>
          </li>
        </ul>
      </form>
      <div class="pane-bar"><span class="label" role="status">{{$ctrl.status}}</span><button ng-click="$ctrl.close()">Close</button></div>
    </dialog>`,
};
