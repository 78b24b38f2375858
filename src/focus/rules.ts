// Focus's side of the contract with the rules of `kin.aria`.
import type * as angular from 'angular';
import { appOf } from '../shared/host/app';
import type { FocusForRules } from '../shared/rules-contract';
import { plainAttribute } from './browser/dom';
import { columnsIn, directionIn } from './directives';
import { FocusPage } from './page';
import type { Service } from './service';
import { Declaration, type Layout } from './tree/declaration';

function layoutOf(element: HTMLElement): Layout {
  return {
    direction: directionIn(plainAttribute(element, 'direction'), element),
    columns: columnsIn(plainAttribute(element, 'focus-columns'), element),
    wraps: () => (plainAttribute(element, 'focus-wrap') ?? 'false') !== 'false',
    hasTypeahead: () => false,
  };
}

export function focusForRules({ settings }: Service, root: angular.IScope): FocusForRules {
  return {
    declare(element, isNode, isCoordinator) {
      const page = FocusPage.of(window.document);
      // The element may have focus directives too, or be a widget with keys of its own. What those say holds.
      const written = page.tree.declarations.get(element);
      const declaration = written ?? new Declaration(element, settings, appOf(root));
      const before = { isNode: declaration.isNode, layout: declaration.layout };
      if (isCoordinator && !declaration.widget) declaration.layout ??= layoutOf(element);
      declaration.isNode ||= isNode;
      page.update(declaration);
      return () => {
        if (page.tree.declarations.get(element) !== declaration) return;
        page.remove(declaration);
        if (written) page.update(Object.assign(written, before));
      };
    },
  };
}
