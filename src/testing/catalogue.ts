// Every module and directive that the page has defined, loaded or not. Only error messages use it.
import angular from 'angular';

interface ModuleRecord {
  _invokeQueue: [provider: string, method: string, args: ArrayLike<unknown>][];
}

/** AngularJS has no list of its modules. It does look each name up on a private object, which a getter can catch. */
function allModules(): Record<string, ModuleRecord | null> {
  const probe = '$kinProbe';
  let modules = {};
  Object.defineProperty(Object.prototype, probe, {
    configurable: true,
    get(this: object) {
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- the receiver is what is wanted
      return (modules = this);
    },
  });
  try {
    angular.module(probe);
  } finally {
    Reflect.deleteProperty(Object.prototype, probe);
  }
  return modules;
}

export function moduleNames(): string[] {
  return Object.keys(allModules());
}

/** The module of each directive and component, by directive name. */
export function directiveModules(): Map<string, string> {
  const found = new Map<string, string>();
  angular.forEach(allModules(), (module, moduleName) => {
    for (const [, method, args] of module?._invokeQueue ?? []) {
      if (method !== 'directive' && method !== 'component') continue;
      const names = typeof args[0] === 'string' ? [args[0]] : Object.keys(args[0] as object);
      for (const name of names) found.set(name, moduleName);
    }
  });
  return found;
}
