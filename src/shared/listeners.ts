// The browser does not tell which listeners an element has, but jqLite and jQuery each keep a record of their own.
import angular from 'angular';

export type Listener = (event: JQueryEventObject) => unknown;

/** With a `selector`, jQuery calls the listener for the descendants that match it. */
export interface Binding {
  readonly handler: Listener;
  readonly selector?: string;
}

/** jqLite or jQuery. AngularJS reads `_data` on either, from 1.5 to 1.8. */
interface Recorder {
  _data(target: EventTarget): { events?: Partial<Record<string, (Listener | Binding)[]>> } | undefined;
}

export function bindingsOn(target: EventTarget, type: string, library: unknown = angular.element): Binding[] {
  const recorded = (library as Recorder)._data(target)?.events?.[type] ?? [];
  return recorded.map((entry) => (typeof entry === 'function' ? { handler: entry } : entry));
}
