import { kinError } from '../../shared/errors';
import { hostOf, type Host } from '../../shared/host/host';
import type { KinController } from '../../shared/messages/owner';

export function hostOfOwner(owner: KinController): Host {
  const host = hostOf(owner);
  if (!host) throw kinError('badowner', 'The owner must be a parent or a child controller.');
  return host;
}
