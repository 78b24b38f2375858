// A section's header. It has no watcher, as a page may have very many: the section tells it when to draw.
import angular from 'angular';
import type { Host } from '../shared/host/host';
import type { Lifetime } from '../shared/messages/owner';
import { applyNow } from '../core/controller-tools/timing';
import {
  linkHeaderAttributes,
  makesLink,
  needsClick,
  readHeaderAttributes,
  type HeaderAttribute,
} from './header-attributes';
import { listenToHeader } from './header-input';
import { focusIn } from './keys/focus';
import type { SectionOptions, SectionState } from './state';
import { warnOnce } from './warnings/warn';

/** CSS selectors for the parts inside a header, in a widget's template. */
export interface HeaderParts {
  /** What takes the heading. Without one, the heading goes first in the header. */
  readonly label?: string;
  /** The close control. It is taken out of a header that cannot be closed. */
  readonly close?: string;
}

/** One element that shows the header. A template may have several, as for a strip and a menu. */
interface View {
  readonly element: HTMLElement;
  /** Not used beside a heading from a slot. */
  readonly text: Text;
  /** The attribute that says whether the panel shows, and its value when it does. */
  readonly mark: readonly [string, string];
  /** Whether `tabindex` is ours to set: the element is no Tab stop without it, and the template gave it none. */
  readonly needsTabindex: boolean;
  classes: string;
  itemClasses: string;
}

/** `null` removes the attribute. Even the same value would have the browser check the element's styles again. */
function setAttribute(element: HTMLElement, name: string, value: string | null): void {
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

function markFor(type: SectionOptions['type'], element: HTMLElement): View['mark'] {
  if (type === 'disclosure') return ['aria-expanded', 'true'];
  if (type === 'step') return ['aria-current', 'step'];
  // ARIA forbids aria-selected on a button or a menu item.
  const isTab = element.getAttribute('role') === 'tab' || !!element.closest('[role=tablist]');
  return [isTab ? 'aria-selected' : 'aria-current', 'true'];
}

function partOf(element: HTMLElement, selector: string | undefined): Element | null {
  return selector && element.firstElementChild ? element.querySelector(selector) : null;
}

/** The element around a header, if it has one to itself, as in a list. */
function itemAround(header: HTMLElement): Element {
  const parent = header.parentElement;
  return parent?.matches('li, [role=presentation]') ? parent : header;
}

function replaceClasses(element: Element, before: string, now: string): void {
  angular.element(element).removeClass(before).addClass(now);
}

export class Header {
  id: string;
  /** From `item-class`. */
  itemClasses = '';
  state: SectionState = { isShown: false };
  readonly isLink: boolean;

  private readonly attributes: readonly HeaderAttribute[];
  private views: View[] = [];

  constructor(
    readonly host: Host,
    $attrs: angular.IAttributes,
    private readonly $transclude: angular.ITranscludeFunction,
    private readonly options: SectionOptions,
    /** The id of the panel. */
    public controls: string,
  ) {
    this.id = `${controls}-header`;
    this.attributes = readHeaderAttributes(host, $attrs);
    this.isLink = this.attributes.some(makesLink);
  }

  /** The element that has the id and takes focus: the one that is a tab, else the first. */
  get element(): HTMLElement | undefined {
    return (this.views.find(({ mark }) => mark[0] === 'aria-selected') ?? this.views[0])?.element;
  }

  /** Makes `element` show this header until `life` ends. */
  addView(element: HTMLElement, life: Lifetime, parts: HeaderParts): void {
    const view: View = {
      element,
      text: element.ownerDocument.createTextNode(''),
      mark: markFor(this.options.type, element),
      needsTabindex: !element.matches('button, [href], [tabindex], [focus-node]'),
      classes: '',
      itemClasses: '',
    };
    this.listen(element, partOf(element, parts.close));
    this.placeHeading(partOf(element, parts.label) ?? element, view.text, life);
    this.views.push(view);
    life.onEnd(() => {
      this.views = this.views.filter((other) => other !== view);
      // It may stay on screen while it is animated out.
      element.removeAttribute('id');
      this.draw();
    });
    this.draw();
    this.passAttributesTo(element, life);
  }

  passAttributesTo(element: HTMLElement, life: Lifetime): void {
    linkHeaderAttributes(this.host, this.attributes, element, life);
  }

  draw(): void {
    const main = this.element;
    for (const view of this.views) {
      setAttribute(view.element, 'id', view.element === main ? this.id : null);
      this.drawContent(view);
      this.drawState(view);
    }
  }

  /** Call it when a key has selected the section without pressing its header. */
  warnOfMissedClick(): void {
    const missed = this.attributes.find(needsClick);
    if (!missed) return;
    const advice = 'Move it to on-select, or write activation="manual" on the element around the tabs.';
    warnOnce(this.host, 'noclick', `was selected by an arrow key, which does not run header-${missed.name}. ${advice}`);
  }

  private drawContent(view: View): void {
    const heading = this.state.heading ?? '';
    const classes = this.state.headerClass ?? '';
    // Even the same text would have the whole strip laid out again.
    if (view.text.data !== heading) view.text.data = heading;
    if (view.classes !== classes) replaceClasses(view.element, view.classes, classes);
    if (view.itemClasses !== this.itemClasses)
      replaceClasses(itemAround(view.element), view.itemClasses, this.itemClasses);
    view.classes = classes;
    view.itemClasses = this.itemClasses;
  }

  private drawState({ element, mark: [name, value], needsTabindex }: View): void {
    const { isShown, isDisabled } = this.state;
    setAttribute(element, 'aria-controls', this.controls);
    setAttribute(element, name, isShown ? value : 'false');
    if (needsTabindex) setAttribute(element, 'tabindex', isDisabled ? null : '0');
    if (!isDisabled && !element.hasAttribute('aria-disabled')) return;
    setAttribute(element, 'aria-disabled', String(!!isDisabled));
    setAttribute(element, 'disabled', isDisabled ? '' : null);
  }

  private placeHeading(label: Element, text: Text, life: Lifetime): void {
    if (!this.$transclude.isSlotFilled('heading')) {
      label.insertBefore(text, label.firstChild);
      return;
    }
    const attach = (nodes?: JQLite, headingScope?: angular.IScope): void => {
      if (nodes) angular.element(label).prepend(nodes);
      life.onEnd(() => headingScope?.$destroy());
    };
    this.$transclude(attach, undefined, 'heading');
  }

  private listen(element: HTMLElement, closeControl: Element | null): void {
    const { host, options, isLink } = this;
    const whenEnabled = (action: () => void) => (): void => {
      if (!this.state.isDisabled && !host.ended) applyNow(host, action);
    };
    if (closeControl && !options.close) angular.element(closeControl).remove();
    listenToHeader(element, options.close ? closeControl : null, {
      isDisabled: () => !!this.state.isDisabled,
      isPaused: () => !!focusIn(host)?.isPaused(),
      activate: whenEnabled(() => options.activate()),
      close: options.close && whenEnabled(options.close),
      isLink,
    });
  }
}
