import { hostOfOwner } from '../core/controller-tools/owner';
import { holdsFocus, passFocus } from '../core/controller-tools/pass-focus';
import { successors } from '../shared/lists';
import type { KinController } from '../shared/messages/owner';
import { listen, stopAll, type Stop } from '../shared/zone';
import { enabledHeaderOf, partsOf } from './parts';

/** Keeps focus among a parent's headers, as the one that has it moves, goes or is disabled. */
export class HeaderFocus<Child> {
  /** What had focus when no header was left to take it. Focus comes back with the next, unless the user has moved. */
  private leftAt?: Element;
  private readonly stops: Stop[] = [];

  /** `listed` gives the children that have a header. */
  constructor(
    private readonly parent: KinController,
    private readonly listed: () => readonly Child[],
  ) {
    hostOfOwner(parent).onEnd(() => this.stopWaiting());
  }

  /** Call it before the headers of `changing` are drawn again. Focus then stays, or goes to the nearest other. */
  keep(changing: readonly Child[]): void {
    const before = this.listed();
    if (!holdsFocus(hostOfOwner(this.parent).node as Element)) return;
    for (const child of changing) {
      const header = partsOf(child)?.headerElement;
      if (header && holdsFocus(header)) passFocus(this.parent, header, () => this.heirsOf(child, header, before));
    }
  }

  /** Call it when a header may have come, or been enabled. */
  resume(selected: () => Child | undefined): void {
    const focused = this.leftAt?.ownerDocument.activeElement;
    if (focused) passFocus(this.parent, focused, () => [selected(), ...this.listed()].map(enabledHeaderOf));
  }

  private heirsOf(child: Child, header: HTMLElement, before: readonly Child[]): HTMLElement[] {
    const now = this.listed();
    const kept = now.filter((other) => other === child && enabledHeaderOf(child));
    // Focus may be on a control in the heading, and needs no help if it is still there.
    if (kept.length && holdsFocus(header)) return [];
    const heirs = kept.concat(successors(before, before.indexOf(child), now)).map(enabledHeaderOf);
    if (!heirs.some(Boolean)) this.waitAt(header);
    return heirs.filter((heir) => !!heir);
  }

  private waitAt(header: Element): void {
    this.leftAt = header;
    for (const type of ['focus', 'mousedown'] as const) {
      this.stops.push(listen(header.ownerDocument, type, () => this.stopWaiting()));
    }
  }

  private stopWaiting(): void {
    this.leftAt = undefined;
    stopAll(this.stops);
  }
}
