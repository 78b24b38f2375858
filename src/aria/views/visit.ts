import { safe } from '../../shared/forms';
import { listen, type Stop } from '../../shared/zone';
import { hasFocus, is } from '../dom';

/** Focuses an element that is no control, with a `tabindex` that lasts until focus leaves or the result is called. */
export function visit(element: HTMLElement, options?: FocusOptions): Stop {
  let isLent = !is(element, '[tabindex]');
  const leave = (): void => {
    stopListening();
    if (isLent) safe(element).removeAttribute('tabindex');
    isLent = false;
  };
  // When the whole window loses focus, the element keeps it.
  const stopListening = listen(element, 'blur', () => hasFocus(element) || leave());
  if (isLent) safe(element).setAttribute('tabindex', '-1');
  safe(element).focus(options);
  if (!hasFocus(element)) leave();
  return leave;
}
