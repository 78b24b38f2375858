// The editor and the compiler, which load at the first Edit.
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { EditorView, minimalSetup } from 'codemirror';
import { siteUrl } from './dom';

export { compile } from '../compile.mjs';

/** Chromium keeps the colour of text that is typed over in a style attribute, which the policy would report. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
  return true;
}

export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly original: string,
    language: string,
    onChange: () => void,
  ) {
    // In a shadow root, CodeMirror adopts its styles. In a document it adds a <style>, which the policy forbids.
    const host = parent.appendChild(document.createElement('div'));
    const root = host.attachShadow({ mode: 'open' });
    // The stylesheet is in the cache, and the editor takes its colours from it.
    root.appendChild(
      Object.assign(document.createElement('link'), { rel: 'stylesheet', href: siteUrl('assets/code.css') }),
    );
    host.className = 'editor';
    this.view = new EditorView({
      root,
      parent: root,
      doc: original.replace(/\n$/, ''),
      // Tab is not bound, so it leaves the editor.
      extensions: [
        minimalSetup,
        lineNumbers(),
        language === 'html' ? html() : javascript({ typescript: language === 'ts' }),
        syntaxHighlighting(classHighlighter),
        bracketMatching(),
        indentOnInput(),
        EditorView.lineWrapping,
        EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
        EditorView.contentAttributes.of({ 'aria-label': `Source of the sample (${language})`, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
    this.view.focus();
  }

  get text(): string {
    return `${this.view.state.doc.toString()}\n`;
  }

  /** It is an edit like any other, so Undo brings the reader's text back. */
  reset(): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: this.original.replace(/\n$/, '') },
    });
  }

  selectAll(): void {
    this.view.dispatch({ selection: { anchor: 0, head: this.view.state.doc.length } });
    this.view.focus();
  }
}
