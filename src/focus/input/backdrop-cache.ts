import { findBackdrop } from '../browser/backdrop';
import { boxOf } from '../browser/boxes';
import { attributeOf } from '../browser/dom';
import { after, createObserver, type Stop } from '../../shared/zone';
import { FOCUSED_CLASS } from '../marks';

const CHANGES = {
  subtree: true,
  childList: true,
  attributeFilter: ['class', 'style', 'hidden', 'open'],
  attributeOldValue: true,
};

/** Styles alone can bring up a backdrop, which no observer sees, so an answer is kept no longer than this. */
const LIFETIME_MS = 200;

function isOurMark({ target, attributeName, oldValue }: MutationRecord): boolean {
  const withoutMark = (classes: string | null): string => (classes ?? '').replace(FOCUSED_CLASS, '').trim();
  return attributeName === 'class' && withoutMark(oldValue) === withoutMark(attributeOf(target as Element, 'class'));
}

/**
 * To look for a backdrop, the browser must first get the whole page ready to paint. On a large page that costs ten times
 * the rest of a key, so keys in quick succession share one answer, until the page changes.
 */
export class BackdropCache {
  private known?: { readonly screen: HTMLElement | undefined; readonly backdrop: HTMLElement | undefined };
  private readonly observer = createObserver((records) => this.note(records));
  private stopTimer?: Stop;

  constructor(private readonly document: Document) {}

  /** The backdrop over a root, or over the viewport if there is none. */
  over(screen: HTMLElement | undefined): HTMLElement | undefined {
    this.note(this.observer.takeRecords());
    if (this.known && this.known.screen === screen) return this.known.backdrop;
    this.forget();
    this.known = { screen, backdrop: findBackdrop(this.document, screen && boxOf(screen)) };
    this.observer.observe(this.document, CHANGES);
    this.stopTimer = after(LIFETIME_MS, () => this.forget());
    return this.known.backdrop;
  }

  forget(): void {
    this.known = undefined;
    this.observer.disconnect();
    this.stopTimer?.();
  }

  private note(records: MutationRecord[]): void {
    if (!records.every(isOurMark)) this.forget();
  }
}
