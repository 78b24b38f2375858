import { kinError } from '../errors';
import { hostOf } from '../host/host';
import { controllersOn, directiveName } from '../host/lookup';
import { firstOf } from '../lists';

/** The controller that `kin-name` or `kin-ref` means: the one in `kin-controller`, else the obvious one. */
export function pickController(node: Node, written: string | undefined): object {
  const wanted = written?.trim();
  const controllers = controllersOn(node);
  controllers.delete('kinParent');
  const names = Array.from(controllers.keys());

  const preferences: ((name: string) => unknown)[] = wanted
    ? [(name) => name === wanted || name === directiveName(wanted)]
    : [
        (name) => name === directiveName(node.nodeName.toLowerCase()) && name !== 'form' && name !== 'select',
        (name) => hostOf(controllers.get(name))?.family ?? hostOf(controllers.get(name))?.member,
        (name) => !/^(ng(?!Controller)[A-Z]|focus(Node|Coordinator)$|(form|select)$)/.test(name),
        () => true,
      ];
  const [name, rival] = firstOf(preferences, (prefers) => names.some(prefers) && names.filter(prefers)) ?? [];
  const choice = `Choose with kin-controller: ${names.join(', ')}.`;
  if (rival) throw kinError('ambiguous', `has several controllers. ${choice}`, node);
  if (!name) {
    throw kinError(
      'nocontroller',
      `has no controller${names.length ? ` "${String(wanted)}". ${choice}` : '. Move the attribute to an element with one.'}`,
      node,
    );
  }
  return controllers.get(name) as object;
}
