// The header and the panel behind a `Section`, and what ties them together.
import type * as angular from 'angular';
import { behind } from '../core/family/facade';
import { memberOf } from '../core/family/member';
import type { Host } from '../shared/host/host';
import type { KinController } from '../shared/messages/owner';
import { hostOfOwner } from '../core/controller-tools/owner';
import { passFocus } from '../core/controller-tools/pass-focus';
import { afterBindings, afterDigest } from '../core/controller-tools/timing';
import { Header } from './header';
import { isUnderRoot } from './keys/focus';
import { Panel } from './panel';
import { keepInPlace } from './scrolling';
import { applySectionClasses } from './section-classes';
import { isAnySliding } from './slide';
import type { SectionOptions, SectionState } from './state';
import { warnOfLazyFields } from './warnings/lazy-fields';

const ROLES = { tab: 'tabpanel', step: 'group', disclosure: 'region' };

export const CONTROLS = 'a[href], button, input:not([type=hidden]), select, textarea, [focus-node], [data-focus-node]';

const byOwner = new WeakMap<object, SectionParts>();

export function partsOf(owner: unknown): SectionParts | undefined {
  return byOwner.get(behind(owner as object));
}

export function enabledHeaderOf(owner: unknown): HTMLElement | undefined {
  const parts = partsOf(owner);
  return parts?.header.state.isDisabled ? undefined : parts?.headerElement;
}

export class SectionParts {
  readonly header: Header;
  readonly host: Host;
  private panel?: Panel;
  /** The panel's element, unless its author has given it a name. */
  private labelled?: HTMLElement;
  /** The panel's element, if it is a Tab stop by our doing. */
  private tabStop?: HTMLElement;
  /** Set once the template has been asked for the classes of the owner's element. */
  private markShown?: (isShown: boolean) => void;
  private hasShown = false;

  constructor(
    readonly owner: KinController,
    private readonly $attrs: angular.IAttributes,
    $transclude: angular.ITranscludeFunction,
    private readonly options: SectionOptions,
    private readonly id: string,
  ) {
    this.host = hostOfOwner(owner);
    this.header = new Header(this.host, $attrs, $transclude, options, id);
    byOwner.set(owner, this);
    if ('headerId' in $attrs) $attrs.$observe('headerId', (written?: string) => this.setHeaderId(written));
    if ('itemClass' in $attrs) $attrs.$observe('itemClass', (written?: string) => this.setItemClasses(written));
    warnOfLazyFields(this.host, $attrs, () => this.isLazyByDefault());
    if (options.type === 'disclosure') this.host.node.addEventListener('click', (event) => this.onClick(event), true);
  }

  /** The template of a disclosure may draw the header by hand, with no `headerDirective`. */
  get headerElement(): HTMLElement | undefined {
    const { header, host, options } = this;
    if (header.element || options.type !== 'disclosure') return header.element;
    return (host.node as Element).querySelector<HTMLElement>(`[aria-controls="${this.id}"]`) ?? undefined;
  }

  setPanel($element: JQLite, $attrs: angular.IAttributes, $transclude: angular.ITranscludeFunction): void {
    this.describePanel($element[0] as HTMLElement, $attrs);
    this.panel = new Panel(this.owner, $element, $transclude, () => this.reveal());
    if (this.options.type !== 'disclosure') return;
    this.update(this.header.state);
    if (!this.header.element) afterBindings(this.owner, () => this.serveHandDrawnHeader());
  }

  update(state: SectionState): void {
    const { header, panel } = this;
    const isDisclosure = this.options.type === 'disclosure';
    const isClosing = header.state.isShown && !state.isShown;
    // Among tabs, focus goes to the header of the next one, which only the parent knows.
    if (isDisclosure && isClosing && panel) passFocus(this.owner, panel.element, () => [this.headerElement]);
    if (this.tabStop && state.isShown && !header.state.isShown) this.suitToRemote(this.tabStop);
    this.hasShown ||= state.isShown;
    this.markShown ??= this.takeClasses();
    this.markShown?.(state.isShown);
    header.state = state;
    header.draw();
    panel?.update(state, isDisclosure && !state.isDisabled);
  }

  /** The template that asks for them is a disclosure's own, on its panel. Otherwise it is the parent's, around the panels. */
  private takeClasses(): SectionParts['markShown'] {
    const { host, panel } = this;
    const widget = this.options.type === 'disclosure' ? host : memberOf(this.owner)?.family?.host;
    if (!widget || !panel) return undefined;
    const source = panel.element.closest('[section-class]');
    return source && widget.node.contains(source) ? applySectionClasses(host, this.$attrs, source) : () => undefined;
  }

  /** Gives the panel its role, its name and its id, unless the author wrote them. */
  private describePanel(element: HTMLElement, $attrs: angular.IAttributes): void {
    const { type } = this.options;
    if (!('role' in $attrs)) element.setAttribute('role', ROLES[type]);
    if (type === 'tab' && !('tabindex' in $attrs)) this.tabStop = element;
    this.tabStop?.setAttribute('tabindex', '0');
    if (!('ariaLabel' in $attrs || 'ariaLabelledby' in $attrs)) this.labelled = element;
    this.labelled?.setAttribute('aria-labelledby', this.header.id);
    const setId = (written?: string): void => {
      element.id = this.header.controls = written || this.id;
      this.header.draw();
    };
    if ('id' in $attrs) $attrs.$observe('id', setId);
    else setId();
  }

  /** Under a `focus-root`, arrows that stop on a whole panel would go on past it, and miss the controls inside. */
  private suitToRemote(panel: HTMLElement): void {
    afterDigest(this.owner, () => {
      if (!isUnderRoot(this.host, panel)) return;
      if (panel.querySelector(CONTROLS)) panel.removeAttribute('tabindex');
      else panel.tabIndex = 0;
    });
  }

  private setHeaderId(written: string | undefined): void {
    this.header.id = written || `${this.id}-header`;
    this.header.draw();
    this.labelled?.setAttribute('aria-labelledby', this.header.id);
  }

  /** Whether the content is unlinked, though its author has said nothing of what is to become of hidden content. */
  private isLazyByDefault(): boolean {
    const { isEager, whenHidden = 'keep' } = this.header.state;
    return !this.hasShown && isEager === undefined && whenHidden === 'keep';
  }

  private setItemClasses(written = ''): void {
    this.header.itemClasses = written;
    this.header.draw();
  }

  private serveHandDrawnHeader(): void {
    const element = this.header.element ? undefined : this.headerElement;
    if (element) this.header.passAttributesTo(element, this.host);
  }

  /** Opening a disclosure that the app has hidden would show nothing, and might close another. */
  private reveal(): void {
    const isDisclosure = this.options.type === 'disclosure';
    if (isDisclosure && getComputedStyle(this.host.node as Element).display === 'none') return;
    this.options.reveal();
  }

  /** A panel above may close as this one opens, and would take the header off the screen. */
  private onClick(event: Event): void {
    const header = this.headerElement;
    if (header?.contains(event.target as Node)) keepInPlace(this.owner, header, () => isAnySliding(this.host.app));
  }
}
