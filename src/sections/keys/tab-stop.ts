import { plainName } from '../../shared/key-map';
import { listen } from '../../shared/zone';
import type { Choosable } from '../choice';
import { CONTROLS } from '../parts';
import type { HeaderRow } from './header-row';

/** Makes a row of headers one Tab stop: the header that has focus, or else the one where focus enters. */
export function keepOneTabStop<Child extends Choosable>(row: HeaderRow<Child>): void {
  const { host, list } = row;
  let focused: Child | undefined;
  let stop: HTMLElement | undefined;

  const wanted = (): HTMLElement | undefined => row.enabledHeaderOf(focused) ?? row.entry;
  const place = (): void => {
    const header = wanted();
    if (header === stop) return;
    stop?.setAttribute('tabindex', '-1');
    header?.setAttribute('tabindex', '0');
    stop = header;
  };
  const follow = ({ type, target }: FocusEvent): void => {
    focused = type === 'focus' ? row.childAround(target as HTMLElement) : undefined;
    place();
  };
  // A heading may gain a button or a link at any time. So they are looked for just before the browser follows Tab.
  const skipControlsInHeadings = (event: KeyboardEvent): void => {
    if (plainName(event) !== 'tab') return;
    for (const child of row.choice.listed) {
      const controls = row.headerOf(child)?.querySelectorAll<HTMLElement>(`${CONTROLS}, [tabindex]`) ?? [];
      for (const control of Array.from(controls)) if (control.tabIndex >= 0) control.tabIndex = -1;
    }
  };

  host.scope.$watch(wanted, place);
  host.onEnd(listen(list, 'focus', follow));
  host.onEnd(listen(list, 'blur', follow));
  host.onEnd(listen(list.ownerDocument, 'keydown', skipControlsInHeadings));
}
