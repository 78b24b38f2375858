import { setHidden } from '../../shared/non-enumerable';
import type { Host } from '../../shared/host/host';
import { reportClash } from './clash';
import { declaredFor, isParentBound, parentBindingOfScope } from './declared';
import { familyOf } from './family';

/**
 * A child's `parent` property. `require` writes it first, and then the library does.
 *
 * But it may be a binding of that name. Then it is never written, since `=` would pass that on to the caller's model.
 */
export class ParentField {
  private isBinding = false;

  constructor(
    private readonly child: { parent?: object | null },
    private readonly host: Host,
  ) {
    // A scope that is made a child has its bindings already. Before AngularJS 1.6 a controller has too.
    if (child === host.scope) this.noteBinding(parentBindingOfScope(host.scope));
    else if ('parent' in child) this.noteBinding(declaredFor(child, host).parentBinding);
    // Left undefined until $onInit, to tell "no require" from an optional one that found nothing.
    if (!('parent' in child)) setHidden(child, 'parent', undefined);
    else if (child.parent === null) this.show(undefined);
  }

  noteBinding(binding: string | undefined): void {
    this.isBinding ||= isParentBound(binding, this.host.node);
  }

  /** Takes the property over at `$onInit`, and returns what `require` bound to it. A bound parent counts as that. */
  claim(): object | null | undefined {
    const { parent } = this.child;
    this.show(null);
    return this.hasClash() ? undefined : parent;
  }

  reportClash(): void {
    if (this.hasClash()) reportClash(this.child, 'parent', 'binding');
  }

  show(parent: object | null | undefined): void {
    if (!this.isBinding) this.child.parent = parent;
  }

  private hasClash(): boolean {
    return this.isBinding && !familyOf(this.child.parent);
  }
}
