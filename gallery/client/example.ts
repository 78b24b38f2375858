// An example's page.
import type * as inspector from 'angular-kin/inspector';
import { find, findAll, onToggle } from './dom';
import { Stage } from './stage';
import { startExample } from './start';

declare global {
  interface Window {
    kinInspector?: typeof inspector;
  }
}

/**
 * An app puts things at its own edges, such as a notice at its foot, so all of it must be in the window. The stylesheet
 * sizes it by what stands above it. If the window is too short for that, or has been scrolled, Tab brings it into view.
 */
function keepWhole(pane: HTMLElement, element: HTMLElement, stage: Stage): void {
  const measure = (): void => pane.style.setProperty('--above', `${element.getBoundingClientRect().top + scrollY}px`);
  measure();
  window.addEventListener('resize', measure);
  stage.messages.on(({ type }) => type === 'tab' && element.scrollIntoView({ block: 'nearest' }));
}

/** Shows a screen of a fixed size at the width that there is. */
function scaleToFit(element: HTMLElement, frame: HTMLIFrameElement, width: number, height: number): void {
  element.parentElement?.style.setProperty('--shape', `${width} / ${height}`);
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
  new ResizeObserver(() => (frame.style.transform = `scale(${element.clientWidth / width})`)).observe(element);
}

/** The address bar shows the framed app's route, so that it can be linked to. Only the frame adds to the history. */
function shareRoute(guest: Window): void {
  const showRoute = (): void => history.replaceState(null, '', guest.location.hash || location.pathname);
  const followRoute = (): void => {
    if (guest.location.hash !== location.hash) guest.location.replace(guest.location.pathname + (location.hash || '#'));
  };
  guest.addEventListener('hashchange', showRoute);
  // This takes the place of the handler for the frame before.
  window.onhashchange = followRoute;
  showRoute();
}

function showInFrame(element: HTMLElement, stage: Stage, page: string): HTMLIFrameElement {
  const { title = '', width, height } = element.dataset;
  const frame = stage.show({ title, src: page + location.hash });
  if (width) scaleToFit(element, frame, Number(width), Number(height));
  frame.addEventListener('load', () => frame.contentWindow && shareRoute(frame.contentWindow));
  return frame;
}

/** For an app in two forms: the buttons Before and After. */
function offerForms(show: (page: string) => void): void {
  const buttons = findAll('button[data-page]');
  for (const button of buttons) {
    button.addEventListener('click', () => {
      const { page = '' } = button.dataset;
      for (const other of buttons) other.setAttribute('aria-pressed', String(other === button));
      find(document, '#alone').setAttribute('href', page);
      show(page);
    });
  }
}

/** Sets up the button Inspector. Returns a function to call when the example has started again. */
function offerInspector(getWindow: () => Window): () => void {
  let isOpen = false;
  let close: (() => void) | undefined;
  const update = (): void => {
    // The inspector must run beside the copy of the library that it inspects.
    const { kinInspector, document: shown } = getWindow();
    const root = shown.getElementById('demo') ?? shown.body;
    close?.();
    close = isOpen ? kinInspector?.showInspector({ root, container: find(document, '#inspector') }) : undefined;
  };
  onToggle(find(document, '#inspect'), 'aria-pressed', (isOn) => {
    isOpen = isOn;
    update();
  });
  return update;
}

export function showExample(): void {
  const framed = document.getElementById('framed');
  if (!framed) {
    startExample(find(document, '#demo'));
    offerInspector(() => window);
    return;
  }
  const stage = new Stage(framed);
  const wholeApp = framed.closest<HTMLElement>('.whole-app');
  if (wholeApp) keepWhole(wholeApp, framed, stage);
  const updateInspector = offerInspector(() => stage.frame?.contentWindow ?? window);
  const show = (page: string): void => showInFrame(framed, stage, page).addEventListener('load', updateInspector);
  show('app.html');
  offerForms(show);
}
