import { kinError } from '../../shared/errors';
import { familyOf } from '../family/family';
import type { Class } from '../lookup/match';
import type { KinController } from '../../shared/messages/owner';
import { hostOfOwner } from './owner';

/**
 * For a parent whose panels hold other people's markup: it has no children but instances of `type`, and
 * its hooks hear of no others. Another child joins a parent further up. Where there is none, it is left
 * without a parent, with a warning in place of an error. Call it in the constructor; it defines `acceptsChild`.
 */
export function acceptOnly(parent: KinController, type: Class<object>): void {
  const { node } = hostOfOwner(parent);
  const family = familyOf(parent);
  if (!family)
    throw kinError('notparent', 'must extend ParentController or call asParent() before acceptOnly().', node);
  family.onlyType = type;
  family.controller.acceptsChild = (child) => child instanceof type;
}
