// Focus's side of the contract with widgets that have keys of their own.
import angular from 'angular';
import type { FocusForWidgets } from '../shared/focus-contract';
import { listen } from '../shared/zone';
import { documentOf } from './browser/dom';
import { FocusPage } from './page';
import { Registration } from './registration';
import type { Service } from './service';

export function focusForWidgets({ settings }: Service): FocusForWidgets {
  return {
    admit(widget, element, scope) {
      const registration = Registration.of(scope, angular.element(element), settings);
      const onKeyDown = (event: KeyboardEvent): void => registration.page.keyboard.onKeyDownAt(element, event);
      registration.declaration.widget = widget;
      registration.commit();
      registration.host.onEnd(listen(element, 'keydown', onKeyDown, 'bubble'));
    },
    isUnderRoot(element) {
      const { tree, roots } = FocusPage.of(documentOf(element));
      return roots.governs(tree.chainOf(element));
    },
    isPaused: () => settings.isPaused,
  };
}
