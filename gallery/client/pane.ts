import { emitter } from 'angular-kin';
import { find } from './dom';
import type { Editor } from './editor';

const COPIED_MS = 1500;

/** A block of code, which the reader can copy and, in a sample, edit. */
export class Pane {
  readonly changes = emitter();
  readonly language: string;
  private readonly listing: HTMLElement;
  private editor?: Editor;

  constructor(readonly element: HTMLElement) {
    this.language = element.dataset.language ?? '';
    this.listing = find(element, 'pre');
  }

  get text(): string {
    return this.editor?.text ?? this.listing.textContent;
  }

  get isEdited(): boolean {
    return this.text !== this.listing.textContent;
  }

  async copy(button: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text);
      button.textContent = 'Copied';
    } catch {
      // There is no clipboard over plain HTTP, or without leave.
      if (this.editor) this.editor.selectAll();
      else window.getSelection()?.selectAllChildren(this.listing);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), COPIED_MS);
  }

  async editOrReset(button: Element): Promise<void> {
    if (this.editor) {
      this.editor.reset();
      return;
    }
    const { Editor } = await import(/* webpackChunkName: "editor" */ './editor');
    if (this.listing.hidden) return;
    this.listing.hidden = true;
    button.textContent = 'Reset';
    this.editor = new Editor(this.element, this.listing.textContent, this.language, () => this.changes.emit());
  }
}
