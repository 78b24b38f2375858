import type * as angular from 'angular';
import { setHidden } from '../../shared/non-enumerable';
import type { Host } from '../../shared/host/host';
import type { KinController } from '../../shared/messages/owner';
import { Hiding } from './hiding';
import { revealOnInvalidSubmit } from './invalid-fields';
import { hostOfOwner } from '../controller-tools/owner';
import { applyNow } from '../controller-tools/timing';

/** What becomes of content that is hidden. Before AngularJS 1.7.1, `suspend` is as `keep`. */
export type HiddenContent = 'keep' | 'suspend' | 'destroy';

/** How a panel stands now. */
export interface PanelState {
  readonly isShown: boolean;
  /** Eager content is linked while it is hidden, and always kept. */
  readonly isEager: boolean;
  /** Whether the browser's find-in-page may reveal hidden content that is linked. */
  readonly isFindable: boolean;
  readonly whenHidden: HiddenContent;
}

/** `$suspend` and `$resume` came with AngularJS 1.7.1. */
type ContentScope = Pick<angular.IScope, '$destroy'> & Partial<Pick<angular.IScope, '$suspend' | '$resume'>>;

/** The transcluded content of a panel. It links on first display, and ends with its owner. */
export class PanelContent {
  declare private readonly host: Host;
  declare private readonly $element: JQLite;
  declare private readonly hiding: Hiding;
  /** Set while the content is linked. */
  declare private scope: ContentScope | undefined;
  private state: PanelState = { isShown: false, isEager: false, isFindable: false, whenHidden: 'keep' };
  private isInForm = false;

  /**
   * `$element` takes the content, and is hidden from now until an `update` shows it. `reveal` is called,
   * in a digest, when the hidden content is needed: it holds the first invalid field of a submitted
   * form, or what find-in-page has found.
   */
  constructor(
    owner: KinController,
    $element: JQLite,
    private readonly $transclude: angular.ITranscludeFunction,
    private readonly reveal: () => void,
  ) {
    setHidden(this, 'host', hostOfOwner(owner));
    setHidden(this, '$element', $element);
    setHidden(this, 'hiding', new Hiding(this.element));
    setHidden(this, 'scope', undefined);
    this.draw();
  }

  /** Shows or hides the element, and links, suspends, resumes or destroys the content to suit. */
  update(state: PanelState): void {
    const fate = state.isShown || state.isEager ? 'live' : state.whenHidden;
    this.state = state;
    if (fate === 'destroy') this.unlink();
    // Content that measures itself as it links must be on screen by then.
    this.draw();
    if (this.host.ended) return;
    if (fate === 'live' && !this.scope) this.link();
    if (fate === 'suspend') this.scope?.$suspend?.();
    else this.scope?.$resume?.();
    this.joinForm();
  }

  private get element(): HTMLElement {
    return this.$element[0] as HTMLElement;
  }

  private draw(): void {
    const { isShown, isFindable } = this.state;
    if (isShown) this.hiding.set('shown');
    else this.hiding.set(isFindable && this.scope ? 'until-found' : 'hidden');
  }

  private link(): void {
    this.element.addEventListener('beforematch', this.onFound);
    this.$transclude((nodes, scope) => {
      this.scope = scope;
      if (nodes) this.$element.append(nodes);
    });
    this.host.onEnd(this.destroyScope);
    this.draw();
  }

  private unlink(): void {
    if (!this.scope) return;
    this.destroyScope();
    this.$element.empty();
  }

  /** The element may be put in its form only after the content has linked. */
  private joinForm(): void {
    if (this.isInForm || !this.scope || !this.element.closest('form')) return;
    this.isInForm = true;
    revealOnInvalidSubmit(this.element, { host: this.host, reveal: () => this.revealIfHidden() });
  }

  private revealIfHidden(): void {
    if (!this.state.isShown) this.reveal();
  }

  private readonly destroyScope = (): void => {
    this.scope?.$destroy();
    this.scope = undefined;
  };

  private readonly onFound = (): void => {
    applyNow(this.host, () => this.revealIfHidden());
    // The browser removes `hidden` next, even if the app has refused to show the panel.
    setTimeout(() => this.draw());
  };
}
