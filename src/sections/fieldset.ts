import type { Host } from '../shared/host/host';
import { ancestorsOf } from '../shared/host/nodes';
import { createObserver } from '../shared/zone';
import { applyNow } from '../core/controller-tools/timing';

/** Whether a widget stands in a `<fieldset disabled>`, which disables every `<button>` in it. */
export class FieldsetWatch {
  private static readonly byHost = new WeakMap<Host, FieldsetWatch>();

  isDisabled: boolean;

  private readonly listeners = new Set<() => void>();
  private observer?: MutationObserver;

  private constructor(private readonly host: Host) {
    this.isDisabled = this.isDisabledNow();
    // This changes when a fieldset is disabled or enabled, and when the widget is put in one.
    const readState = (): unknown => {
      const nearest = this.element.closest('fieldset');
      return nearest && (this.isDisabledNow() || nearest);
    };
    host.onEnd(host.scope.$watch(readState, () => this.catchUp()));
    host.onEnd(() => this.observer?.disconnect());
  }

  /** All of a widget's headers share one, and so one watcher. */
  static of(host: Host): FieldsetWatch {
    const watch = FieldsetWatch.byHost.get(host) ?? new FieldsetWatch(host);
    FieldsetWatch.byHost.set(host, watch);
    return watch;
  }

  /** Calls `listener` in a digest for each change, until the function that it returns is called. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private get element(): Element {
    return this.host.node as Element;
  }

  private isDisabledNow(): boolean {
    return !!this.element.closest('fieldset[disabled]');
  }

  private catchUp(): void {
    this.observeFieldsets();
    if (this.isDisabled === this.isDisabledNow()) return;
    this.isDisabled = !this.isDisabled;
    for (const listener of Array.from(this.listeners)) listener();
  }

  /** A script may disable a fieldset outside any digest. */
  private observeFieldsets(): void {
    for (const fieldset of ancestorsOf(this.element).filter(({ nodeName }) => nodeName === 'FIELDSET')) {
      this.observer ??= createObserver(() => {
        if (this.isDisabled !== this.isDisabledNow()) applyNow(this.host, () => this.catchUp());
      });
      this.observer.observe(fieldset, { attributes: true, attributeFilter: ['disabled'] });
    }
  }
}
