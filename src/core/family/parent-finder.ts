import { kinError, tagOf } from '../../shared/errors';
import { perApp } from '../../shared/host/app';
import { hostOf, type Host } from '../../shared/host/host';
import { findAncestor, matchesOn } from '../lookup/lookup';
import type { Class } from '../lookup/match';
import { ancestorsOf } from '../../shared/host/nodes';
import { declaredFor, type Declared, type Requirement } from './declared';
import { familyOf, type Family } from './family';
import { noParentError } from './no-parent';
import { fencedOff, isSurelyParent, lookUp, mayBeParent } from './requirements';

interface ChildStatics {
  parentType?: Class<object>;
  parentOptional?: boolean;
}

/** Elements whose children take their parent from elsewhere (`kin-parent`), with who it is now. */
export const parentSources = new WeakMap<Node, () => object | null>();

const warnedOf = perApp(() => new WeakSet<Requirement>());

/** The family of a controller that the child at `node` is to join. */
function requireFamily(parent: object, node: Node): Family {
  const family = familyOf(parent);
  if (family) return family;
  const holdsParent = (other: Node): boolean => matchesOn(other, { where: (held) => held === parent }).length > 0;
  const holder = [node, ...ancestorsOf(node)].find(holdsParent);
  throw kinError(
    'notparent',
    `cannot join ${holder ? tagOf(holder) : 'a parent'}, whose controller must extend ParentController or call asParent().`,
    node,
  );
}

/** Says which parent a child should have now. */
export class ParentFinder {
  /** What `require` bound to `parent`: a controller, `null` for none, or `undefined` if it binds nothing there. */
  required?: object | null;
  /** The parent that took the child by hand. */
  registeredWith?: Family;

  private knownDeclared?: Declared;

  constructor(
    private readonly child: object,
    private readonly host: Host,
  ) {}

  /** Whether `kin-parent` decides, so that the child's place does not matter. */
  get isNamed(): boolean {
    return parentSources.has(this.host.node);
  }

  /** Known from `$onInit` on. */
  get declared(): Declared {
    this.knownDeclared ??= declaredFor(this.child, this.host);
    return this.knownDeclared;
  }

  find(): Family | undefined {
    const source = parentSources.get(this.host.node);
    const parent = source ? source() : (this.given() ?? this.search());
    return parent ? requireFamily(parent, this.host.node) : undefined;
  }

  /** Whether the child can do without a parent. */
  isOptional(): boolean {
    const { child, declared, host } = this;
    if (this.isNamed) return true;
    if (declared.needsParent) return false;
    if (this.required !== undefined) return true;
    const isMissedParent = (each: Requirement): boolean => mayBeParent(each) && !lookUp(each, host.node);
    // A branch may be the root. And AngularJS has already refused a child that misses a mandatory `require`.
    return this.statics.parentOptional ?? (!!familyOf(child) || declared.requirements.some(isMissedParent));
  }

  /** Throws `[kin:noparent]`, or warns of it where a parent tolerates strays. */
  reportMissing(): void {
    const { node, app } = this.host;
    const kind = this.parentRequirement()?.name ?? this.statics.parentType;
    const error = noParentError(node, kind);
    const isTolerated = !kind && !!findAncestor(node, { where: (other) => familyOf(other)?.onlyType });
    if (!isTolerated) throw error;
    app.injector.get('$log').warn(error.message);
  }

  private get statics(): ChildStatics {
    return this.child.constructor as ChildStatics;
  }

  private parentRequirement(): Requirement | undefined {
    return this.declared.requirements.find(({ key }) => key === 'parent');
  }

  private given(): object | null | undefined {
    const isAlive = (parent?: object | null): boolean => !!parent && !hostOf(parent)?.ended;
    return [this.registeredWith?.controller, this.required].find(isAlive);
  }

  private search(): object | null {
    const { node } = this.host;
    if (this.required !== undefined) {
      // AngularJS looks only once, perhaps before the element is attached.
      const requirement = this.parentRequirement();
      return requirement ? lookUp(requirement, node) : null;
    }
    const { parentType } = this.statics;
    const parent = parentType ? findAncestor(node, parentType) : this.searchByRequire();
    const isFenced = parent && this.declared.requirements.some((each) => fencedOff(each, node).includes(parent));
    return isFenced ? null : parent;
  }

  /** A string, an array and the key `parent` name the parent. Any other key may be there only to read it. */
  private searchByRequire(): object | null {
    const { child, host } = this;
    const naming = this.declared.requirements.filter(({ key }) => key === undefined || key === 'parent');
    const named = naming
      .map((requirement) => this.parentAbove(requirement))
      // `acceptOnly` would only throw the child out again.
      .filter((family) => family && !(family.onlyType && family.declines(child)));
    if (named.length) return findAncestor(host.node, { where: (other) => named.includes(familyOf(other)) });
    return naming.some((requirement) => this.missesParent(requirement)) ? null : this.searchNearest();
  }

  private searchNearest(): object | null {
    const isWilling = (other: object): boolean => familyOf(other)?.declines(this.child) === false;
    const parent = findAncestor(this.host.node, { where: isWilling });
    const family = familyOf(parent);
    if (family?.host.isBound && !family.controller.acceptsChild) this.warnIfAnotherIsRequired(family);
    return parent;
  }

  private parentAbove(requirement: Requirement): Family | undefined {
    const family = familyOf(lookUp(requirement, this.host.node));
    return family?.host.node === this.host.node ? undefined : family;
  }

  /**
   * Whether `requirement` is for a parent, and finds none, so that the child joins no other. When `'?^myList'` finds
   * nothing, only a definition of `myList` whose class extends `ParentController` shows that a parent was meant. As in
   * AngularJS, `element.data('$myListController', null)` hides that parent from the children inside the element.
   */
  private missesParent(requirement: Requirement): boolean {
    const { host } = this;
    if (lookUp(requirement, host.node)) return false;
    return isSurelyParent(requirement, host) || fencedOff(requirement, host.node).some(familyOf);
  }

  private warnIfAnotherIsRequired(joined: Family): void {
    const { node, app } = this.host;
    const { requirements } = this.declared;
    const families = requirements.map((requirement) => this.parentAbove(requirement));
    if (families.includes(joined)) return;
    requirements.forEach((requirement, index) => {
      const other = families[index];
      if (!other || warnedOf(app).has(requirement) || other.declines(this.child)) return;
      warnedOf(app).add(requirement);
      const message =
        `requires "${requirement.name}" at ${tagOf(other.host.node)}, but joins the nearer ${tagOf(joined.host.node)}. ` +
        `Say which is its parent, with require: { parent: '^^${requirement.name}' } or a static parentType.`;
      app.injector.get('$log').warn(kinError('otherparent', message, node).message);
    });
  }
}
