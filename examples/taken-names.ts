// An app's copy of a pattern keeps the module's name, unless it was given a prefix. AngularJS replaces a module
// without a word, so patterns.ts imports this first, to learn which names are taken.
import angular from 'angular';

function isDefined(name: string): boolean {
  try {
    return !!angular.module(name);
  } catch {
    return false;
  }
}

const taken = ['kin.tabs', 'kin.accordion', 'kin.bootstrap'].filter(isDefined);

/** Makes each module that has replaced another say so, in any app that loads it. */
export function warnOfReplaced(): void {
  for (const name of taken) {
    const message =
      `[kin:replaced] angular-kin/patterns has replaced the module "${name}". ` +
      'If that was your copy, make it again with --prefix.';
    angular.module(name).run(['$log', ($log: angular.ILogService) => $log.warn(message)]);
  }
}
