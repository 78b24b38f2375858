import { activeElement } from '../browser/dom';
import { isDisabled, isShown } from '../browser/focusable';
import { after } from '../../shared/zone';

/**
 * The moment between a blur and the focus that follows it. Nothing has focus then, and yet it is not lost: to focus
 * anything would cancel the user's move.
 */
export class Transit {
  /** Where focus is going, or where it came from if that is not known. If this element goes, focus is lost after all. */
  private element?: HTMLElement;

  constructor(
    private readonly document: Document,
    private readonly onTimeout: () => void,
  ) {}

  get isUnderWay(): boolean {
    const { element } = this;
    return !!element && !activeElement(this.document) && isShown(element) && !isDisabled(element);
  }

  begin(element: HTMLElement): void {
    this.element = element;
  }

  end(): void {
    this.element = undefined;
  }

  /** No event tells that focus has arrived in another window, or nowhere. It has by the next task. */
  endWithTask(): void {
    after(0, () => {
      this.end();
      this.onTimeout();
    });
  }
}
