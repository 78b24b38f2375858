// After a change of route, takes focus to the new view's heading, and keeps the document's title in step with that.
import type * as angular from 'angular';
import { safe } from '../../shared/forms';
import type { App } from '../../shared/host/app';
import { createObserver, listen, stopAll, type Stop } from '../../shared/zone';
import { activeElement, all, closest, directive, hasFocus, is, isShown, textIn } from '../dom';
import { Departure, isFocusLost } from './departure';
import { onRouteChange } from './routers';
import { visit } from './visit';

/** Gives the document's title for the text of a heading. */
export type Titler = (heading: string) => unknown;

const ROUTER_VIEW = `ui-view,ng-view,${directive('ui-view')},${directive('ng-view')}`;

function headingIn(view: Element): HTMLElement | undefined {
  return all(view, 'h1,h2,h3,h4,h5,h6,[role=heading]').find((heading) => isShown(heading) && textIn(heading));
}

function showsRing(element: Element): boolean {
  try {
    // jsdom cannot scroll.
    return 'scrollIntoView' in element && is(element, ':focus-visible');
  } catch {
    // A browser that lacks the selector always shows one.
    return true;
  }
}

export class Views {
  /** The elements that have `kin-view`. */
  private readonly marked = new Map<HTMLElement, Titler | undefined>();
  /** Both routers make a new element for each new content, so one that is not in here has just changed. */
  private readonly seen = new WeakSet<Element>();
  private readonly observer = createObserver(() => this.update());
  /** The view that changed last. */
  private current?: HTMLElement;
  /** The last route's. There is none during the first load. */
  private path?: string;
  /** Set while focus is ours to move: the element that it may be taken from. */
  private holder?: Element;
  private leave?: Stop;

  constructor(private readonly app: App) {
    const departure = new Departure(app);
    onRouteChange(
      app.injector,
      () => departure.begin(),
      () => this.whenDrawn(() => this.arrive(departure.end())),
    );
    const standBack = (): void => (this.holder = undefined);
    const listeners = departure.listen().concat(
      listen(window, 'focusin', standBack),
      listen(window, 'mousedown', standBack),
      // An app may start with no route. The first one is then the user's doing, and no part of the first load.
      listen(window, 'click', () => departure.from ?? (this.path ??= '')),
    );
    app.root.$on('$destroy', () => {
      stopAll(listeners);
      this.observer.disconnect();
      this.leave?.();
    });
  }

  add(view: HTMLElement, scope: angular.IScope, titler?: Titler): void {
    this.marked.set(view, titler);
    scope.$on('$destroy', () => this.marked.delete(view));
    // It may come after its route, as in an ng-include.
    this.whenDrawn(() => this.update());
  }

  /** For the skip link. */
  focusMain(): void {
    const view = this.shownViews()[0] ?? all(window.document, `main,[role=main],${ROUTER_VIEW}`).find(isShown);
    if (view) this.focus(view);
  }

  /** Finds the heading, which may have come, gone or changed its text. */
  update(): void {
    this.observer.disconnect();
    const view = (this.current = this.findCurrent());
    if (!view) return;
    const heading = headingIn(view);
    this.moveFocus(heading ?? view, view);
    const titled = closest(view, directive('view-title'));
    // A nested view with no heading of its own goes by the one around it.
    if (titled) this.writeTitle(titled, heading ?? headingIn(titled));
    else if (!this.holder) return;

    // Until there is a heading, one may come anywhere. After that, only it and the way down to it matter.
    const own = { childList: true, attributeFilter: ['class', 'style', 'hidden'] };
    for (let above = heading; above && above !== view;)
      this.observer.observe((above = safe(above).parentElement as HTMLElement), own);
    this.observer.observe(heading ?? view, { ...own, subtree: true, characterData: true });
  }

  /** After `ng-show` has set its classes, and before the module `kin.focus` can hand on the focus of a link that is gone. */
  private whenDrawn(task: () => void): void {
    this.app.afterDigest(() => this.app.afterNextDigest(task));
  }

  private arrive(mayTakeFocus: boolean): void {
    const path = this.app.injector.get('$location').path();
    if (this.path !== undefined && path !== this.path) this.holder = mayTakeFocus ? activeElement() : undefined;
    // A view may tidy the query while focus still waits on it for a heading.
    else if (this.holder !== this.current) this.holder = undefined;
    this.path = path;
    this.update();
  }

  private shownViews(): HTMLElement[] {
    return all(window.document, directive('kin-view')).filter((view) => this.marked.has(view) && isShown(view));
  }

  /** The outermost view that is new, be it nested. If that is empty, as on the way back to a parent, the one around it. */
  private findCurrent(): HTMLElement | undefined {
    const marked = this.shownViews();
    const views = marked.reduce<HTMLElement[]>((list, view) => list.concat(view, all(view, ROUTER_VIEW)), []);
    const fresh = views.filter((view) => !this.seen.has(view) && isShown(view));
    fresh.forEach((view) => this.seen.add(view));
    const kept = this.current && isShown(this.current) ? this.current : undefined;
    return fresh.find(headingIn) ?? fresh.find((view) => safe(view).firstElementChild) ?? kept ?? marked[0];
  }

  private moveFocus(target: HTMLElement, view: HTMLElement): void {
    const { holder } = this;
    if (!holder || hasFocus(target) || !(hasFocus(holder) || (!isShown(holder) && isFocusLost()))) return;
    // Scrolling is the router's business, but whoever uses keys must see where focus is.
    this.focus(target, { preventScroll: true });
    if (target !== view && showsRing(target)) target.scrollIntoView({ block: 'nearest' });
    this.holder = target;
  }

  private focus(element: HTMLElement, options?: FocusOptions): void {
    if (!hasFocus(element)) this.leave = visit(element, options);
  }

  private writeTitle(view: HTMLElement, heading?: HTMLElement): void {
    const titler = this.marked.get(view);
    const write = (): void => {
      const title = titler?.(heading ? textIn(heading) : '');
      if (title && typeof title === 'string' && title !== window.document.title) window.document.title = title;
    };
    this.app.attempt([write]);
  }
}
