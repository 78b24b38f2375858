// `kin-focus-invalid`: a submit with errors focuses the first invalid field on screen.
import angular from 'angular';
import { safe } from '../shared/forms';
import { after, listen, type Stop } from '../shared/zone';
import { activeElement, all, hasFocus, is } from './dom';

/** The names of what is wrong with a field. The class `ng-invalid` comes late under ngAnimate, so the model is asked. */
function errorsOf(field: HTMLElement): string[] {
  const model = angular.element(field).data('$ngModelController') as angular.INgModelController | undefined;
  if (model) return Object.keys(model.$error);
  return is(field, 'input:invalid,select:invalid,textarea:invalid') ? ['required'] : [];
}

/** A widget's `ng-model` may be on a wrapper, so what is inside is tried too. What is hidden or disabled refuses. */
function tryFocus(field: HTMLElement): boolean {
  return [field].concat(all(field, '*')).some((element) => {
    safe(element).focus();
    return hasFocus(element);
  });
}

export function focusInvalid(scope: angular.IScope, $element: JQLite): void {
  const form = $element[0] as HTMLElement;
  let cancel: Stop | undefined;

  function onSubmit({ target, submitter }: SubmitEvent): void {
    if (!safe(target as HTMLElement).contains(form) || submitter?.hasAttribute('formnovalidate')) return;
    // A debounced field is not validated until this, which AngularJS is about to do.
    ($element.controller('form') as angular.IFormController | undefined)?.$commitViewValue();
    const hadErrors = all(form, '*').some((field) => errorsOf(field).length);
    const focused = activeElement();
    // The app may find more faults as it submits. But if it empties a form that was valid, what is now missing is none.
    const isFault = (error: string): boolean => hadErrors || error !== 'required';

    cancel = after(0, () => {
      const hasAppMovedFocus = !hasFocus(focused) && !hasFocus(window.document.body);
      if (!hasAppMovedFocus) all(form, '*').some((field) => errorsOf(field).some(isFault) && tryFocus(field));
    });
  }

  // On the window, so as to see the form before `ng-submit` does.
  const stop = listen(window, 'submit', onSubmit);
  const end = (): void => {
    stop();
    cancel?.();
  };
  scope.$on('$destroy', end);
  $element.on('$destroy', end);
}
