import { kinError } from '../errors';
import { hostOf, type Host } from '../host/host';
import type { KinController } from '../messages/owner';

export function hostOfOwner(owner: KinController): Host {
  const host = hostOf(owner);
  if (!host) throw kinError('badowner', 'The owner must be a parent or a child controller.');
  return host;
}
