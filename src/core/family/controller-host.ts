import { Host } from '../../shared/host/host';

/** The host of a parent or a child. */
export class ControllerHost extends Host {
  /** Whether the constructor has returned, and AngularJS has set the bindings. */
  isBound = false;
  /** The controller's own `$onInit`. */
  onInit?: (...args: unknown[]) => unknown;
}
