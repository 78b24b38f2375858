import type * as angular from 'angular';
import { kinError } from '../shared/errors';
import { FOCUS_FOR_RULES } from '../shared/rules-contract';
import { appOf } from '../shared/host/app';
import { soon } from '../shared/zone';
import { BOOTSTRAP_RULES } from './bootstrap/rules';
import { BUTTON_RULES } from './buttons';
import { RuleKeeper } from './rules/keeper';
import { isForFocus, parseRules } from './rules/rule';
import type { AriaRules } from './rules/types';
import type { Views } from './views/views';

/** `kinAriaProvider`, for a `config` block. */
export interface KinAriaProvider {
  /** Adds rules. A later rule wins over an earlier one, and an attribute that the page sets wins over all. */
  rules(map: AriaRules): KinAriaProvider;
  /** Adds the rules for Bootstrap 3's markup. */
  bootstrap3(): KinAriaProvider;
}

/** The service `kinAria`. */
export interface KinAria {
  /** Asks the rules' functions again, and `view-title` too, as after a change of language. */
  refresh(): void;
}

export const VIEWS = '$$kinViews';

export function ariaProvider(): KinAriaProvider & angular.IServiceProvider {
  let rules = parseRules(BUTTON_RULES);
  /** An attribute of focus that the app's own rules set. Bootstrap's do without, if focus is not loaded. */
  let needsFocus: string | undefined;

  function start($rootScope: angular.IRootScopeService, views: Views): KinAria {
    const app = appOf($rootScope);
    if (needsFocus && !app.injector.has(FOCUS_FOR_RULES))
      throw kinError('nomodule', `A rule sets ${needsFocus}, which needs the module "kin" or "kin.focus".`);
    let keeper: RuleKeeper | undefined;
    let hasEnded = false;
    const refresh = (): void => {
      if (hasEnded || !keeper) return;
      keeper.refresh();
      views.update();
    };
    // Not yet: the page is still a template, and `ng-repeat` would copy our attributes as if they were the page's own.
    soon(() => {
      if (!hasEnded) (keeper = new RuleKeeper(rules, app.injector)).refresh();
    });
    $rootScope.$on('$destroy', () => {
      hasEnded = true;
      keeper?.end();
    });
    return { refresh: () => (app.isDigesting() ? soon(refresh) : refresh()) };
  }

  const provider: KinAriaProvider & angular.IServiceProvider = {
    rules(map) {
      const added = parseRules(map);
      added.forEach(({ attributes }) => (needsFocus ??= Object.keys(attributes).find(isForFocus)));
      rules = rules.concat(added);
      return provider;
    },
    bootstrap3() {
      rules = rules.concat(parseRules(BOOTSTRAP_RULES));
      return provider;
    },
    $get: ['$rootScope', VIEWS, start],
  };
  return provider;
}
