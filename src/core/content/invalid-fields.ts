// When a form is submitted, the panels around its first invalid field show themselves.
import type * as angular from 'angular';
import type { Host } from '../../shared/host/host';
import { controllersOn } from '../lookup/lookup';
import { applyNow } from '../controller-tools/timing';

export interface Revealable {
  readonly host: Host;
  reveal(): void;
}

const FIELDS = 'input, select, textarea';

function firstInvalidModel(form: Element): Element | undefined {
  // The class ng-invalid comes late under ngAnimate, so the controllers are asked.
  return Array.from(form.querySelectorAll('*')).find((element) => {
    const model = controllersOn(element).get('ngModel') as angular.INgModelController | undefined;
    return model?.$invalid;
  });
}

function isUserInvalid(field: Element): boolean {
  try {
    return field.matches(':user-invalid');
  } catch {
    // Older browsers do not know the selector.
    return false;
  }
}

/** The panels of one document that stand in a form. It listens for as long as there are any. */
class FormPanels {
  private readonly panels = new Map<Element, Revealable>();
  /** The submit button that is being clicked. Enter in a field clicks one too. */
  private clicked?: HTMLButtonElement | HTMLInputElement;

  // In the capture phase: `invalid` does not bubble, and ng-submit may empty a form that was valid.
  private readonly listeners: Record<string, (event: Event) => void> = {
    click: (event) => this.onClick(event.target as Partial<Element>),
    invalid: (event) => this.onInvalid(event.target as HTMLInputElement),
    submit: (event) => this.onSubmit(event as SubmitEvent),
  };

  constructor(private readonly document: Document) {}

  add(element: Element, panel: Revealable): void {
    if (!this.panels.size) this.listen('addEventListener');
    this.panels.set(element, panel);
    panel.host.onEnd(() => {
      this.panels.delete(element);
      if (!this.panels.size) this.listen('removeEventListener');
    });
  }

  private listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of Object.keys(this.listeners)) {
      this.document[method](type, this.listeners[type] as EventListener, true);
    }
  }

  private onClick(target: Partial<Element>): void {
    const button = target.closest?.<HTMLButtonElement | HTMLInputElement>('button, input');
    if (button?.type !== 'submit' && button?.type !== 'image') return;
    this.clicked = button;
    setTimeout(() => (this.clicked = undefined));
  }

  /** The browser's own validation. It goes on to focus the field, which must be on screen by then. */
  private onInvalid(field: HTMLInputElement): void {
    const { form } = field;
    if (!form || form.querySelector('input:invalid, select:invalid, textarea:invalid') !== field) return;
    const isClicked = this.clicked?.form === form;
    this.clicked = undefined;
    const panels = this.panelsAround(field);
    if (isClicked || this.isSubmittedByScript(field, panels)) reveal(panels);
  }

  /**
   * `requestSubmit()` and `checkValidity()` send the same event, and only the first is a submit. It
   * marks fields `:user-invalid`. That mark stays, so a check in a digest or while typing is ruled out.
   */
  private isSubmittedByScript(field: Element, panels: Revealable[]): boolean {
    const isTyping = !!this.document.activeElement?.matches(FIELDS);
    return isUserInvalid(field) && !isTyping && !panels.some(({ host }) => host.app.isDigesting());
  }

  /** The browser has found no fault, or was told not to look. AngularJS may still have one. */
  private onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const button = event.submitter ?? this.clicked;
    this.clicked = undefined;
    if (button?.hasAttribute('formnovalidate')) return;
    // A debounced field is not validated until this, which AngularJS is about to do.
    (controllersOn(form).get('form') as angular.IFormController | undefined)?.$commitViewValue();
    const field = firstInvalidModel(form);
    if (field) reveal(this.panelsAround(field));
  }

  /** Outermost first. */
  private panelsAround(field: Element): Revealable[] {
    const around: Revealable[] = [];
    for (let element: Element | null = field; element; element = element.parentElement) {
      const panel = this.panels.get(element);
      if (panel) around.unshift(panel);
    }
    return around;
  }
}

function reveal(panels: Revealable[]): void {
  for (const panel of panels) applyNow(panel.host, () => panel.reveal());
}

const byDocument = new WeakMap<Document, FormPanels>();

/** Has `panel` revealed when `element` holds the first invalid field of a submitted form, until its host ends. */
export function revealOnInvalidSubmit(element: Element, panel: Revealable): void {
  const { ownerDocument } = element;
  const panels = byDocument.get(ownerDocument) ?? new FormPanels(ownerDocument);
  byDocument.set(ownerDocument, panels);
  panels.add(element, panel);
}
