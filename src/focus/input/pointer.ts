// `focus-hover`: a pointer that moves over a member focuses it.
import { firstOf } from '../../shared/lists';
import { activeElement, targetOf } from '../browser/dom';
import { listen, type Stop } from '../../shared/zone';
import type { Focuser } from '../keeping/focuser';
import type { Layers } from '../layers/layers';
import type { Coordinator } from '../tree/coordinator';
import type { FocusTree } from '../tree/tree';

export class Pointer {
  private readonly listeners = new Map<Coordinator, Stop>();
  private lastPlace?: string;

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
  ) {}

  /** Only a coordinator that asks for it has a listener. */
  set(coordinator: Coordinator, isOn: boolean): void {
    this.listeners.get(coordinator)?.();
    if (isOn)
      this.listeners.set(
        coordinator,
        listen(coordinator.element, 'mousemove', (event) => this.onMove(event)),
      );
    else this.listeners.delete(coordinator);
  }

  private onMove(event: MouseEvent): void {
    // Some browsers send a move when content scrolls under a resting pointer.
    const place = [event.screenX, event.screenY, event.clientX, event.clientY].join();
    if (place === this.lastPlace) return;
    this.lastPlace = place;

    const { tree, focuser, layers } = this;
    const chain = tree.chainOf(targetOf(event) ?? null);
    const member = chain.find((element) => tree.membershipOf(element));
    const nearest = firstOf(tree.coordinatorsIn(chain), (other) => other.options.hover !== undefined && other);
    const isDragging = event.buttons > 0;
    if (!member || tree.coordinators.has(member) || isDragging || member === activeElement(tree.document)) return;
    if (!nearest?.options.hover || nearest.declaration.settings.isPaused) return;
    if (focuser.entries(layers.boundary).of(member)) focuser.focus(member, { cause: 'pointer' });
  }
}
