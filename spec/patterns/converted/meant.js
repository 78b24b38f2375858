// The differences that are meant, under the names that the guide gives them. Whatever else differs is a fault.
//
// `ours` is given the `step`, the new `active` that it `asked` for, the state `before` it, and both states after it. If the difference
// applies, it gives what our page must have in place of theirs. With `parts`, the two pages have gone different ways:
// only what it gives is compared, and the play ends. Each `example` is a template and steps that show the difference.
import { isEqual } from './twin';

const tab = (id, more = '') =>
  `<uib-tab index="'${id}'" heading="${id}" select="log('select ${id}', page.active)"
            deselect="log('deselect ${id}', page.active)" ${more}><p>${id}</p></uib-tab>`;
const tabs = (onA, onB) => `<uib-tabset active="page.active">${tab('a', onA)}${tab('b', onB)}${tab('c')}</uib-tabset>`;

const group = (id) => `<div uib-accordion-group heading="${id}" is-open="open.${id}"><p>${id}</p></div>`;

const without = ({ handlers }, ...calls) => ({ handlers: handlers.filter((call) => !calls.includes(call)) });
const showsOneOf = ({ shown }, ids) => ids.includes(shown[0]);
const setsActive = ({ asked }) => asked !== undefined;

export const MEANT = {
  'The selected tab is clicked': {
    example: [tabs(), 'click a'],
    ours: ({ step, before: { shown }, theirs }) =>
      step === `click ${shown}` && without(theirs, `deselect ${shown}`, `select ${shown}`),
  },
  'A disabled tab or group is clicked': {
    example: [tabs('', `disable="true" ng-click="log('click b')"`), 'click b'],
    ours: ({ step, theirs }) => theirs.disabled.some((id) => step === `click ${id}`) && { handlers: [] },
  },
  'The selected tab is removed': {
    example: [tabs('', 'ng-if="!gone.b"'), 'click b', 'gone.b = true'],
    ours({ before, theirs }) {
      const gone = before.tabs.filter((id) => !theirs.tabs.includes(id));
      return showsOneOf(before, gone) && without(theirs, ...gone.flatMap((id) => [`deselect ${id}`, `select ${id}`]));
    },
  },
  'The selected tab is hidden': {
    example: [tabs('ng-show="!hidden.a"'), 'hidden.a = true'],
    parts: true,
    ours: (play) => !setsActive(play) && showsOneOf(play.theirs, play.theirs.hidden) && {},
  },
  'The first tab is hidden': {
    example: [tabs('ng-show="!hidden.a"'), 'click b', 'hidden.a = true'],
    ours({ theirs, ours }) {
      const isByPlace = (match) => /li \+ li|:first-child/.test(match);
      const matches = [...theirs.matches.filter((match) => !isByPlace(match)), ...ours.matches.filter(isByPlace)];
      return theirs.hidden.includes(theirs.tabs[0]) && { matches: matches.sort() };
    },
  },
  'A disabled tab is next in line': {
    example: [tabs('disable="true"')],
    parts: true,
    ours: (play) =>
      !setsActive(play) &&
      !isEqual(play.before.shown, play.theirs.shown) &&
      showsOneOf(play.theirs, play.theirs.disabled) &&
      {},
  },
  '`active` names a disabled or hidden tab': {
    example: [tabs('', 'disable="true"'), "page.active = 'b'"],
    warns: 'nokey',
    parts: true,
    ours: (play) => setsActive(play) && showsOneOf(play.theirs, [...play.theirs.disabled, ...play.theirs.hidden]) && {},
  },
  '`active` names no tab': {
    example: [tabs('', 'ng-if="false"'), "page.active = 'b'"],
    parts: true,
    ours({ asked, theirs }) {
      const hasCome = theirs.indexes.includes(asked);
      return asked != null && (!hasCome || theirs.isNull) && { active: asked, ...(!hasCome && { shown: [] }) };
    },
  },
  '`active` is `null`, as when no tab is left': {
    example: [tabs(), 'page.active = null'],
    parts: true,
    ours: ({ asked, theirs }) => (asked === undefined ? theirs.isNull : asked === null) && {},
  },
  'A handler reads `active`': {
    example: [tabs(), 'click b'],
    ours: ({ ours }) => ({ seenByHandlers: ours.seenByHandlers.map(() => ours.active) }),
  },
  'Tabs are repeated, or come late': {
    example: [tabs('ng-if="true"')],
    parts: true,
    ours({ markup, asked, before, theirs }) {
      const startsOnFirstToCome =
        asked === undefined && !before.tabs.length && theirs.tabs.indexOf(theirs.shown[0]) > 0;
      const isReordered = ({ panes, tabs }) => !isEqual(panes, tabs);
      const hasNewcomer = theirs.tabs.some((id) => !before.tabs.includes(id));
      const hasOtherSuccessor =
        (isReordered(before) || hasNewcomer) && before.shown.length > 0 && !showsOneOf(before, theirs.tabs);
      const hasOtherNumbers =
        !markup.includes('index=') && (isReordered(theirs) || theirs.indexes.some((index, place) => index !== place));
      return (startsOnFirstToCome || hasOtherSuccessor || hasOtherNumbers) && {};
    },
  },
  'A tab assigns a model with no dot': {
    example: [`<uib-tabset><uib-tab heading="a"><p>a {{b}}</p></uib-tab><uib-tab heading="b"><p ng-init="b = 1">b</p>`],
    parts: true,
    ours: ({ markup }) => markup.includes('ng-init="b =') && { shown: ['a'] },
  },
  'Two groups open at once': {
    example: [`<uib-accordion>${group('a')}${group('b')}</uib-accordion>`, 'open.a = open.b = true'],
    parts: true,
    ours({ before, theirs, ours }) {
      const opened = new Set([...theirs.expanded, ...ours.expanded].filter((id) => !before.expanded.includes(id)));
      const showsBoth = theirs.shown.length > theirs.expanded.length;
      return (opened.size === 2 || showsBoth) && ours.expanded.length === 1 && {};
    },
  },
  'A group has no colour class': {
    example: [`<uib-accordion>${group('a')}</uib-accordion>`],
    ours: ({ theirs, ours }) => {
      const isAdded = (match) =>
        match.includes('.panel-default') && theirs.colourless.includes(/: (\w+)/.exec(match)[1]);
      return theirs.colourless.length && { matches: [...theirs.matches, ...ours.matches.filter(isAdded)].sort() };
    },
  },
};
