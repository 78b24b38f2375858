import { directiveName } from '../../shared/host/directive-name';
import { kinError } from '../../shared/errors';
import { familyOf } from '../family/family';
import { memberOf } from '../family/member';
import { forEachController } from '../lookup/lookup';

interface Candidate {
  readonly name: string;
  readonly controller: object;
}

type Preference = (candidate: Candidate) => boolean;

/** AngularJS puts these on an element for its tag alone. */
const isImplicit = (name: string): boolean => name === 'form' || name === 'select';
/** These serve an element whose main controller is likely to be another. */
const isHelper = (name: string): boolean => /^(ng(?!Controller)[A-Z]|focus(Node|Coordinator)$)/.test(name);

/** What makes a controller the obvious one, strongest first. */
function preferencesFor(node: Node): Preference[] {
  const tag = directiveName(node.nodeName.toLowerCase());
  return [
    ({ name }) => name === tag && !isImplicit(name),
    ({ controller }) => !!(familyOf(controller) ?? memberOf(controller)),
    ({ name }) => !isImplicit(name) && !isHelper(name),
    () => true,
  ];
}

/** The controller that `kin-name` or `kin-ref` means: the one in `kin-controller`, else the obvious one. */
export function pickController(node: Node, written = ''): object {
  const candidates: Candidate[] = [];
  forEachController(node, (controller, name) => {
    if (name !== 'kinParent') candidates.push({ name, controller });
  });
  if (!candidates.length) {
    throw kinError('nocontroller', 'has no controller. Move the attribute to an element with one.', node);
  }

  const wanted = written.trim();
  const isWanted: Preference = ({ name }) => name === wanted || name === directiveName(wanted);
  const preference = (wanted ? [isWanted] : preferencesFor(node)).find((prefers) => candidates.some(prefers));
  const [chosen, rival] = preference ? candidates.filter(preference) : [];
  const choice = `Choose with kin-controller: ${candidates.map(({ name }) => name).join(', ')}.`;
  if (rival) throw kinError('ambiguous', `has several controllers. ${choice}`, node);
  if (!chosen) throw kinError('nocontroller', `has no controller "${wanted}". ${choice}`, node);
  return chosen.controller;
}
