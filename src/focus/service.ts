import { kinError } from '../shared/errors';
import { hide } from '../shared/non-enumerable';
import { matches } from './browser/dom';
import { FocusPage } from './page';
import { AppSettings } from './settings';
import { pickNamed } from './tree/names';
import type { FocusProvider, FocusService } from './types';

/** `kinFocus` as the directives use it. */
export interface Service extends FocusService {
  readonly settings: AppSettings;
}

/** The app's documents, with the one that has focus first. That of a frame comes before the one that holds the frame. */
function pagesOf({ documents }: AppSettings): FocusPage[] {
  const pages = Array.from(new Set([window.document, ...Array.from(documents)]), (other) => FocusPage.of(other));
  const hasFocus = ({ tracker }: FocusPage): boolean => {
    const { element } = tracker.position;
    return !!element && !matches(element, 'iframe');
  };
  return pages.filter(hasFocus).concat(pages.filter((page) => !hasFocus(page)));
}

function focusByName(page: FocusPage, name: string): boolean {
  const { tree, tracker, focuser, layers } = page;
  page.catchUp();
  const entries = focuser.entries(layers.boundary);
  const enter = (element: HTMLElement): boolean => focuser.enter(element, { cause: 'app' }, entries);
  return !!pickNamed(tree, name, tracker.position.chain, enter);
}

function pause(settings: AppSettings): () => void {
  let isOver = false;
  settings.pauses++;
  return () => {
    if (isOver) return;
    isOver = true;
    settings.pauses--;
    for (const page of pagesOf(settings)) page.batch.request();
  };
}

/** A template may hand over a number, as `kinFocus.focus(film.id)` does. */
function asText(name: string | number): string {
  return String(name).trim();
}

function createService(settings: AppSettings): Service {
  const service: Service = {
    settings,
    press: (key) => !!pagesOf(settings)[0]?.keyboard.press(key),
    focus: (name) => pagesOf(settings).some((page) => focusByName(page, asText(name))),
    pause: () => pause(settings),
    forget: (name) => settings.trails.forget(name === undefined ? name : asText(name)),
  };
  hide(service, 'settings');
  return service;
}

export function focusProvider(): FocusProvider & { $get(): Service } {
  const settings = new AppSettings();
  return {
    mapKeys: (bindings) => settings.keyMap.bind(bindings),
    longPressTime(ms) {
      if (!(typeof ms === 'number' && ms > 0 && isFinite(ms))) {
        throw kinError('badvalue', `longPressTime() takes a number of milliseconds above 0, not ${String(ms)}.`);
      }
      settings.longPressMs = ms;
    },
    $get: () => createService(settings),
  };
}
