// What is a member.
import { safe } from '../../shared/forms';
import { attributeOf, childrenOf, isSlot, matches, shadowOf, styleOf } from '../browser/dom';
import { isNative, isNegative } from '../browser/focusable';
import { isFaceOfField } from '../guesses/popups';
import { GUARD } from '../marks';

const WIDGET_ROLES =
  /(^|\s)(button|checkbox|columnheader|combobox|gridcell|link|menuitem(checkbox|radio)?|option|radio|row|rowheader|scrollbar|searchbox|separator|slider|spinbutton|switch|tab|textbox|treeitem)(\s|$)/i;

/** Text and sections, which get `tabindex="-1"` so that a script can send a screen reader there. */
const PASSIVE =
  'h1,h2,h3,h4,h5,h6,p,label,legend,main,section,article,aside,nav,header,footer,form,fieldset,dialog,' +
  '[role=heading],[role=alert],[role=status],[role=log],[role=main],[role=region],[role=tabpanel],[role$=dialog]';

/** What a scan cannot read from the DOM. */
export interface Roles {
  isCoordinator(element: HTMLElement): boolean;
  /** Whether `focus-node` or `default-focused` says that an element is meant to be a member. */
  isMeant(element: HTMLElement): boolean;
  /** Whether a `focus-include` picks an element. */
  isIncluded(element: HTMLElement): boolean;
  /** Whether what is in an element keeps the Tab stops that its author gave it. */
  keepsTabStops(element: HTMLElement): boolean;
  ownTabindex(element: HTMLElement): string | null;
}

/** Finds one coordinator's members, in the order in which they are rendered. */
export class Scan {
  readonly members: HTMLElement[] = [];
  /** Members in a layer or a native `focusgroup`. */
  readonly layered = new Set<HTMLElement>();
  /** Members that `focus-include` has picked. */
  readonly included = new Set<HTMLElement>();
  /** Elements with `tabindex="-1"` that are members only for as long as they wrap none. */
  readonly wrappers: HTMLElement[] = [];
  /** What else has to be observed to hear of changes to the members: shadow roots, and the hosts of slots. */
  readonly beyond = new Set<Node>();
  /** The tags that may yet be defined as custom elements, and so get shadow roots. */
  readonly tags = new Set<string>();
  /** Whether the scan kept to one DOM tree, with no shadow root or slot. */
  isPlain = true;

  constructor(private readonly roles: Roles) {}

  inside(element: HTMLElement, isInLayer = false): this {
    const shadow = shadowOf(element);
    const { localName } = safe(element);
    if (shadow) this.crossInto(shadow);
    else if (localName.includes('-')) this.tags.add(localName);
    if (isSlot(element)) this.crossInto((element.getRootNode() as Partial<ShadowRoot>).host);
    for (const child of childrenOf(element)) this.from(child, isInLayer);
    return this;
  }

  from(element: HTMLElement, isInOuterLayer = false): this {
    const isInLayer = isInOuterLayer || this.roles.keepsTabStops(element);
    const place = this.members.length;
    const isCoordinator = this.roles.isCoordinator(element);
    if (!isCoordinator) this.inside(element, isInLayer);
    const isIncluded = !isCoordinator && this.roles.isIncluded(element) && !this.isForMouseAlone(element);
    if (isIncluded) this.included.add(element);
    if (isCoordinator || isIncluded || this.isMember(element, this.members.length > place)) {
      this.members.splice(place, 0, element);
      if (isInLayer) this.layered.add(element);
    }
    return this;
  }

  private crossInto(node: Node | undefined): void {
    this.isPlain = false;
    if (node) this.beyond.add(node);
  }

  private isForMouseAlone(element: HTMLElement): boolean {
    return isNegative(this.roles.ownTabindex(element)) && isFaceOfField(element);
  }

  private isMember(element: HTMLElement, wrapsMembers: boolean): boolean {
    if (isNative(element) || this.roles.isMeant(element)) return true;
    const tabindex = this.roles.ownTabindex(element);
    if (tabindex === null || matches(element, `[${GUARD}]`)) return false;
    if (wrapsMembers && shadowOf(element)?.delegatesFocus) return false;
    if (!isNegative(tabindex) || WIDGET_ROLES.test(attributeOf(element, 'role') ?? '')) return true;
    // A box that scrolls is given tabindex="-1" to take it out of the Tab order, where the browser would put it.
    if (matches(element, PASSIVE) || /auto|scroll/.test(styleOf(element).overflow)) return false;
    if (this.isForMouseAlone(element)) return false;
    this.wrappers.push(element);
    return !wrapsMembers;
  }
}
