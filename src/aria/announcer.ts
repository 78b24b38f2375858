import type * as angular from 'angular';
import { kinError } from '../shared/errors';
import { safe } from '../shared/forms';
import { after, type Stop } from '../shared/zone';
import { all, closest, is, isShown } from './dom';

/** `polite` waits until the screen reader is quiet, and `assertive` interrupts it. */
export type Politeness = 'polite' | 'assertive';

/** The service `kinAnnouncer`. */
export interface KinAnnouncer {
  /** Has a screen reader say the text. The default is `polite`. */
  announce(text: string, politeness?: Politeness): void;
}

interface Message {
  readonly text: string;
  readonly politeness: Politeness;
}

/** A screen reader ignores a live region that comes with its text, so a new one stays empty for this long. */
const NOTICE_MS = 100;
/** A message in a dialog that closes within this time may have been cut off, and is said again outside. */
const HEARD_MS = 500;
/** After this a message is removed, so that nobody comes upon it when reading the page. */
const KEEP_MS = 7000;

const POLITENESS = ['polite', 'assertive'];
const UNSEEN = 'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip:rect(0,0,0,0);white-space:nowrap';

const isExposed = (element: Element): boolean => isShown(element) && !closest(element, '[aria-hidden=true],[inert]');

/** A modal dialog silences all that is outside it, so a message must be in it. */
function placeToSpeak(): HTMLElement {
  const { body, activeElement } = window.document;
  const dialogs = all(body, 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true]').filter(isExposed);
  const withFocus = dialogs.filter((dialog) => safe(dialog).contains(activeElement));
  return withFocus.pop() ?? dialogs.filter((dialog) => is(dialog, 'dialog,[aria-modal=true]')).pop() ?? body;
}

export function createAnnouncer($rootScope: angular.IRootScopeService): KinAnnouncer {
  const { document } = window;
  const waiting: Message[] = [];
  const timers = new Set<Stop>();
  /** Holds a live region for each politeness. */
  let speaker: HTMLElement | undefined;
  let hasEnded = false;

  function wait(ms: number, task: () => void): void {
    const stop = after(ms, () => {
      timers.delete(stop);
      task();
    });
    timers.add(stop);
  }

  /** Returns whether the speaker was already where it can be heard. */
  function placeSpeaker(): boolean {
    const place = placeToSpeak();
    if (speaker?.parentNode === place && !is(speaker, '[aria-hidden],[inert]')) return true;
    speaker?.remove();
    speaker = document.createElement('div');
    speaker.style.cssText = UNSEEN;
    POLITENESS.forEach((name) => speaker?.appendChild(document.createElement('div')).setAttribute('aria-live', name));
    safe(place).appendChild(speaker);
    return false;
  }

  /** Each message is a new element, so none replaces another, and a repeat is a change like any other. */
  function say(message: Message): void {
    const line = document.createElement('div');
    line.textContent = message.text;
    speaker?.children[POLITENESS.indexOf(message.politeness)]?.appendChild(line);
    wait(HEARD_MS, () => isExposed(line) || !isExposed(document.body) || enqueue(message));
    wait(KEEP_MS, () => line.remove());
  }

  function sayWaiting(): void {
    if (placeSpeaker()) waiting.splice(0).forEach(say);
    else wait(NOTICE_MS, sayWaiting);
  }

  function enqueue(message: Message): void {
    // Not at once: the script that announces may be about to open or close a dialog.
    if (waiting.push(message) === 1) wait(0, sayWaiting);
  }

  $rootScope.$on('$destroy', () => {
    hasEnded = true;
    timers.forEach((stop) => stop());
    speaker?.remove();
  });

  return {
    announce(text, politeness = 'polite') {
      if (!/string|number/.test(typeof text) || !POLITENESS.includes(politeness))
        throw kinError('badvalue', 'announce takes a text, and then "polite", "assertive" or nothing.');
      if (text !== '' && !hasEnded) enqueue({ text, politeness });
    },
  };
}
