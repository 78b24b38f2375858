// An example's page.
import type * as inspector from 'angular-kin/inspector';
import { find, onToggle } from './dom';
import { Stage } from './stage';
import { startExample } from './start';

declare global {
  interface Window {
    kinInspector?: typeof inspector;
  }
}

/** Shows a screen of a fixed size at the width that there is. */
function scaleToFit(element: HTMLElement, frame: HTMLIFrameElement, width: number, height: number): void {
  element.style.aspectRatio = `${width} / ${height}`;
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
  new ResizeObserver(() => (frame.style.transform = `scale(${element.clientWidth / width})`)).observe(element);
}

/** The address bar shows the framed app's route, so that it can be linked to. Only the frame adds to the history. */
function shareRoute(guest: Window): void {
  const showRoute = (): void => history.replaceState(null, '', guest.location.hash || location.pathname);
  guest.addEventListener('hashchange', showRoute);
  window.addEventListener('hashchange', () => {
    if (guest.location.hash !== location.hash) guest.location.replace(guest.location.pathname + (location.hash || '#'));
  });
  showRoute();
}

function showInFrame(element: HTMLElement): HTMLIFrameElement {
  const { title = '', width, height } = element.dataset;
  const frame = new Stage(element).show({ title, src: `app.html${location.hash}` });
  if (width) scaleToFit(element, frame, Number(width), Number(height));
  frame.addEventListener('load', () => frame.contentWindow && shareRoute(frame.contentWindow));
  return frame;
}

export function showExample(): void {
  const framed = document.getElementById('framed');
  const frame = framed && showInFrame(framed);
  if (!frame) startExample(find(document, '#demo'));

  let closeInspector: (() => void) | undefined;
  onToggle(find(document, '#inspect'), 'aria-pressed', (isOn) => {
    // The inspector must run beside the copy of the library that it inspects.
    const { kinInspector, document: shown } = frame?.contentWindow ?? window;
    const container = find(document, '#inspector');
    closeInspector?.();
    closeInspector = isOn ? kinInspector?.showInspector({ root: find(shown, '#demo'), container }) : undefined;
  });
}
