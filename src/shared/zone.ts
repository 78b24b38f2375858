// In an Angular hybrid, zone.js runs change detection after whatever was set up inside Angular's zone.
// Every listener, observer and timer of ours is set up here, outside it.

import { isForm } from './forms';
export interface Zone {
  readonly parent: Zone | null;
  run<Result>(task: () => Result): Result;
}

const zones = (): { current: Zone; root: Zone } | undefined =>
  (window as { Zone?: { current: Zone; root: Zone } }).Zone;

function outside<Result>(task: () => Result): Result {
  const root = zones()?.root;
  return root ? root.run(task) : task();
}

/** The zone that the caller runs in, unless that is the root or there is no zone.js. */
export function currentZone(): Zone | undefined {
  const zone = zones()?.current;
  return zone?.parent ? zone : undefined;
}

/** Undoes what the call that returned it set up. */
export type Stop = () => void;

export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  phase: 'capture' | 'bubble' | 'passive' = 'capture',
): Stop {
  // A form's field may hide its addEventListener.
  const methods = isForm(target) ? window.EventTarget.prototype : target;
  const options = phase === 'passive' ? { capture: true, passive: true } : phase === 'capture';
  outside(() => methods.addEventListener.call(target, type, listener as EventListener, options));
  return () => methods.removeEventListener.call(target, type, listener as EventListener, options);
}

export function stopAll(stops: Stop[]): void {
  for (const stop of stops.splice(0)) stop();
}

export function createObserver(callback: (records: MutationRecord[]) => void): MutationObserver {
  return outside(() => new window.MutationObserver(callback));
}

/** Nothing in a browser that has no such observer. */
export function createResizeObserver(callback: () => void): ResizeObserver | undefined {
  return 'ResizeObserver' in window ? outside(() => new window.ResizeObserver(callback)) : undefined;
}

export function nextFrame(task: () => void): Stop {
  // jsdom draws no frames.
  if (!(window as Partial<Window>).requestAnimationFrame) return after(0, task);
  const frame = outside(() => window.requestAnimationFrame(task));
  return () => window.cancelAnimationFrame(frame);
}

export function after(ms: number, task: () => void): Stop {
  const timer = outside(() => window.setTimeout(task, ms));
  return () => window.clearTimeout(timer);
}

/** Runs `task` once `promise` resolves; by default, after the running script. */
export function soon(task: () => void, promise?: Promise<unknown>): void {
  outside(() => void (promise ?? Promise.resolve()).then(task));
}
