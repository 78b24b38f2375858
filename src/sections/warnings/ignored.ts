// Markup that has come over from ui-bootstrap or AngularJS Material, and would do nothing here.
import type * as angular from 'angular';
import { directiveName } from '../../shared/host/directive-name';
import type { Host } from '../../shared/host/host';
import type { KinController } from '../../shared/messages/owner';
import { hostOfOwner } from '../../core/controller-tools/owner';
import { peekAtContent } from '../../core/content/slots';
import { warnOnce } from './warn';

/** Names of attributes, as AngularJS normalises them, and what to say. `NAME` is the attribute as it is written. */
type Advice = readonly [RegExp, string];

const DISABLED: Advice = [/^(disabled?|ngDisabled)$/, 'Write is-disabled.'];
const LABEL: Advice = [/^label$/, 'Write heading.'];
const MATERIAL: Advice = [/^md[A-Z]/, 'It has no counterpart here: remove it, or use CSS.'];
const TEMPLATE: Advice = [/^templateUrl$/, 'Replace the template: see "Another look" in docs/own-widgets.md.'];

const ADVICE: Record<'tabs' | 'tab' | 'accordion' | 'panel', readonly Advice[]> = {
  tabs: [
    [/^mdSelected$/, 'Write active.'],
    [/^type$/, 'Write list-class, as in list-class="nav-pills".'],
    [/^(justified|mdStretchTabs)$/, 'Write list-class, as in list-class="nav-justified".'],
    [/^vertical$/, 'Write orientation="vertical".'],
    [/^mdEnableDisconnect$/, 'Write hidden-content="suspend".'],
    [/^mdAutoselect$/, 'Set active to the key of the new tab.'],
    TEMPLATE,
    MATERIAL,
  ],
  tab: [
    [/^(active|mdActive)$/, 'Give each tab a key, and bind active on the element around the tabs.'],
    [/^index$/, 'Write key.'],
    [/^(select|mdOnSelect)$/, 'Write on-select.'],
    [/^(deselect|mdOnDeselect)$/, 'Write on-deselect.'],
    [/^(classes|mdTabClass)$/, 'Write item-class, or header-class.'],
    [
      /^(title|href|ngHref|ng(Click|Dblclick|Mouse.+|Focus|Blur)|uiS(ref|tate).*|(uibT|bsT|t)ooltip.*|(uibP|bsP|p)opover.*)$/,
      'It lands on the panel. For the header, write header-NAME.',
    ],
    DISABLED,
    LABEL,
    TEMPLATE,
    MATERIAL,
  ],
  accordion: [[/^closeOthers$/, 'Write multiple, which means the opposite.'], TEMPLATE, MATERIAL],
  panel: [
    [/^panelClass$/, 'Write class or header-class.'],
    [/^openClass$/, 'Write ng-class, with the expression of is-open.'],
    [/^(open|active|expanded)$/, 'Write is-open.'],
    DISABLED,
    LABEL,
    TEMPLATE,
    MATERIAL,
  ],
};

const OTHER_HEADING = /^((uibT|t)abHeading|(uibA|a)ccordionHeading|mdTabLabel)$/;

function warnOfOne(host: Host, what: string, advice: string): void {
  warnOnce(host, 'ignored', `ignores ${what}. ${advice}`);
}

/**
 * Warns of each attribute that ui-bootstrap or AngularJS Material would obey on such an element, and
 * gives the spelling to use. One that the controller binds is left alone, so call this in `$onInit`.
 */
export function warnOfIgnored(
  owner: KinController,
  $attrs: angular.IAttributes,
  element: 'tabs' | 'tab' | 'accordion' | 'panel',
): void {
  const host = hostOfOwner(owner);
  const spellings = $attrs.$attr as Record<string, string>;
  for (const name of Object.keys(spellings)) {
    const advice = name in owner ? undefined : ADVICE[element].find(([names]) => names.test(name));
    if (!advice) continue;
    const written = (spellings[name] ?? name).replace(/^(x|data)[:_-]/, '');
    warnOfOne(host, written, advice[1].replace('NAME', written));
  }
  for (const handler of [$attrs['onSelect'], $attrs['onDeselect']] as (string | undefined)[]) {
    const local = handler && /\$(event|selectedIndex)\b/.exec(handler);
    if (local) warnOfOne(host, local[0], 'To refuse a change, write before-change on the element around the tabs.');
  }
}

/** For a section with no heading: reports one that is misplaced, or is another library's. */
export function explainMissingHeading(host: Host, $transclude: angular.ITranscludeFunction): void {
  peekAtContent($transclude, (nodes) => {
    const elements = nodes.filter((node): node is Element => node instanceof Element);
    for (const { localName, attributes } of elements) {
      const names = [localName, ...Array.from(attributes, ({ name }) => name)];
      const other = names.find((name) => OTHER_HEADING.test(directiveName(name)));
      if (other) warnOfOne(host, other, `Write a <${(host.node as Element).localName}-heading> element.`);
    }
  });
}
