import type { App } from '../host/app';

// Focus moves both inside and outside digests. There is no public way to ask which; ngFocus and
// ngBlur read the same field.
function isDigesting(app: App | undefined): boolean {
  return !!app?.root.$$phase;
}

/** Runs application code and then a digest, so that the next key finds the page up to date. */
export function applying(app: App, ...tasks: (() => void)[]): void {
  app.attempt([...tasks, () => void app.root[isDigesting(app) ? '$evalAsync' : '$apply']()]);
}

/** `ng-click` starts a digest of its own, so a click waits for the running one to end. */
export function click(app: App | undefined, element: HTMLElement): void {
  if (isDigesting(app)) void Promise.resolve().then(() => element.click());
  else element.click();
}
