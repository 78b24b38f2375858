import { kinError, tagOf } from '../errors';
import { hostOf, type Host } from '../host/host';
import { findAncestor, matchesOn } from '../host/lookup';
import { ancestorsOf } from '../host/nodes';
import { familyOf, type Family } from './family';
import { needOfClass, needOfRequire, noParentError, type Need } from './need';

/** Elements whose children take their parent from elsewhere (`kin-parent`), with who it is now. */
export const parentSources = new WeakMap<Node, () => object | null>();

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
  /** What `require` bound: a controller, `null` for none, or `undefined` with no `require`. */
  required?: object | null;
  /** The parent that took the child by hand. */
  registeredWith?: Family;

  constructor(
    private readonly child: object,
    private readonly host: Host,
  ) {}

  /** Whether `kin-parent` decides, so that the child's place does not matter. */
  get isNamed(): boolean {
    return parentSources.has(this.host.node);
  }

  find(): Family | undefined {
    const source = parentSources.get(this.host.node);
    const parent = source ? source() : (this.given() ?? this.search());
    return parent ? requireFamily(parent, this.host.node) : undefined;
  }

  /** Throws, if the child cannot do without a parent. */
  assertOptional(): void {
    const need = this.isNamed ? undefined : this.need();
    if (!need || need.isOptional) return;
    const { node, app } = this.host;
    const error = noParentError(node, need);
    const isTolerated = !need.kind && !!findAncestor(node, { where: (other) => familyOf(other)?.toleratesStrays });
    if (!isTolerated) throw error;
    app.injector.get('$log').warn(error.message);
  }

  private given(): object | null | undefined {
    return [this.registeredWith?.controller, this.required].find((parent) => parent && !hostOf(parent)?.ended);
  }

  private need(): Need | undefined {
    return this.required === undefined ? needOfClass(this.child) : needOfRequire(this.child, this.host);
  }

  private search(): object | null {
    const need = this.need();
    if (!need) return null;
    const isWilling = (other: object): boolean => familyOf(other)?.declines(this.child) === false;
    return findAncestor(this.host.node, need.kind ?? { where: isWilling });
  }
}
