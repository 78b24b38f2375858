// Random pages, and their markup with and without our attributes.
//
// A page is `{ tag, attributes, blocks, dialog }`. A block is `{ kind, id, attributes, blocks }`, and a dialog is
// `{ shownBy, attributes, blocks }`. `attributes` holds ours alone, so the bare page is the same without them.
import fc from 'fast-check';

const WORDS = 'Some words that a reader may want to select and copy.';

/** `ours` is the block's attributes, and `clickable` those that make an element with `ng-click` a member. */
const LEAVES = {
  text: ({ id }) => `<p id="${id}">${WORDS}</p>`,
  gap: ({ id }) => `<p id="${id}" class="gap">${WORDS}</p>`,
  field: ({ id, ours }) =>
    `<input id="${id}" ng-model="m.${id}" ng-init="m.${id} = 'some text'" ng-disabled="m.isLocked"${ours}>`,
  // A script cannot read the caret of this one.
  email: ({ id, ours }) => `<input id="${id}" type="email" value="a@example.com"${ours}>`,
  textarea: ({ id, ours }) => `<textarea id="${id}" rows="3"${ours}>one&#10;two</textarea>`,
  label: ({ id }) => `<label id="${id}-label" for="${id}">Name</label> <input id="${id}" value="Ann">`,
  checkbox: ({ id }) => `<label id="${id}-label"><input id="${id}" type="checkbox"> Agree</label>`,
  radios: ({ id }) => [1, 2].map((n) => `<input id="${id}-${n}" type="radio" name="${id}">`).join(' '),
  select: ({ id }) => `<select id="${id}" size="3"><option>a<option>b<option>c</select>`,
  slider: ({ id }) => `<input id="${id}" type="range">`,
  details: ({ id }) => `<details id="${id}"><summary id="${id}-summary">More</summary>${WORDS}</details>`,
  link: ({ id }) => `<a id="${id}" href="" ng-click="hit('${id}')">Link</a>`,
  button: ({ id }) => `<button id="${id}" ng-click="hit('${id}')" ng-disabled="m.isLocked">Delete</button>`,
  hiding: ({ id }) => `<button id="${id}" ng-click="m.isHidden = true" ng-hide="m.isHidden">Dismiss</button>`,
  busy: ({ id }) => `<button id="${id}" ng-click="m.busy.${id} = true" ng-disabled="m.busy.${id}">Save</button>`,
  busyCheckbox: ({ id }) =>
    `<input id="${id}" type="checkbox" ng-click="m.busy.${id} = true" ng-disabled="m.busy.${id}">`,
  opener: ({ id }) => `<button id="${id}" ng-click="m.isOpen = true">Open</button>`,
  clickable: ({ id, clickable }) => `<div id="${id}" ng-click="hit('${id}')"${clickable}>${WORDS}</div>`,
  clickableRow: ({ id, clickable }) =>
    `<div id="${id}" ng-click="hit('${id}')"${clickable}>Row <input id="${id}-box" type="checkbox"> ` +
    `<a id="${id}-link" href="">Link</a> end</div>`,
  list: ({ id, clickable }) =>
    `<div ng-repeat="row in m.rows" id="${id}-{{row.id}}" ng-click="hit(row.id)"${clickable}>Row ` +
    `<button id="${id}-{{row.id}}-edit" ng-click="m.isOpen = true">Edit</button> ` +
    `<button id="${id}-{{row.id}}-remove" ng-click="m.rows.splice($index, 1)">Remove</button> end</div>`,
  windowed: ({ id }) =>
    `<div id="${id}" class="scroller" windowed><div class="window" ng-style="{paddingTop: shown[0] * 30 + 'px'}">` +
    `<button ng-repeat="row in shown" id="${id}-{{row}}">Row {{row}}</button></div></div>`,
};

const SHOWN_BY = {
  'ng-if': 'class="backdrop" ng-if="m.isOpen"',
  'ng-show': 'class="backdrop" ng-show="m.isOpen"',
  fading: 'class="backdrop fade" ng-class="{in: m.isOpen}"',
};

/** Tab stops around the page and the dialog, so that a Tab out of either lands on the page, and scrolls nothing. */
const edge = (id) => `<a id="${id}" class="edge" href="">.</a>`;

export const has = (part, attribute) => Boolean(part?.attributes?.includes(attribute));
export const flatten = (blocks = []) => blocks.flatMap((block) => [block, ...flatten(block.blocks)]);
export const partsOf = (page) => [page, page.dialog ?? {}, ...flatten(page.blocks), ...flatten(page.dialog?.blocks)];
export const isCoordinator = (part) => /focus-(coordinator|root|trap)/.test(part.attributes ?? '');

export function markupOf(page, isOurs) {
  const oursOf = ({ attributes }) => (isOurs && attributes ? ` ${attributes}` : '');
  const indent = (lines) => lines.map((line) => `  ${line}`);

  function linesOf(block, ancestors) {
    if (block.blocks) {
      const look = block.kind === 'scroller' ? ' class="scroller"' : '';
      return [`<div id="${block.id}"${look}${oursOf(block)}>`, ...inside(block, ancestors), '</div>'];
    }
    const isNode = has(block, 'focus-node') && ancestors.some(isCoordinator);
    const isMember = isNode || ancestors.some((part) => has(part, 'focus-include'));
    const byHand = isMember ? ` tabindex="0" click-by-key="${isNode ? 'node' : 'included'}"` : '';
    const clickable = isOurs ? (isNode ? ' focus-node' : '') : byHand;
    return [LEAVES[block.kind]({ id: block.id, ours: oursOf(block), clickable })];
  }

  const inside = (part, ancestors) => indent(part.blocks.flatMap((block) => linesOf(block, [...ancestors, part])));

  const dialogLines = (dialog) => [
    edge('before-dialog'),
    `<div id="backdrop" ${SHOWN_BY[dialog.shownBy]}>`,
    `  <div id="dialog" class="dialog" role="dialog"${oursOf(dialog)}>`,
    '    <button id="close" ng-click="m.isOpen = false">Close</button>',
    ...indent(inside(dialog, [page])),
    '  </div>',
    '</div>',
    edge('after-dialog'),
  ];

  const on = (tag) => (page.tag === tag ? oursOf(page) : '');
  return [
    `<body${on('body')}>`,
    edge('first'),
    `<main id="main"${on('main')}>`,
    '  <button id="open" ng-click="m.isOpen = true">Open</button>',
    ...inside(page, []),
    ...indent(page.dialog ? dialogLines(page.dialog) : []),
    '</main>',
    edge('last'),
    '</body>',
  ].join('\n');
}

const oneOf = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((words) => words.filter(Boolean).join(' '));
const sometimes = (text) => oneOf('', '', text);
const anyDirection = oneOf('', ...['horizontal', 'vertical', 'grid', 'spatial'].map((way) => `direction="${way}"`));

/** The kinds of page, by what their coordinators say. The fewer keys they take, the more must agree. */
export const STYLES = {
  'with any attributes': {
    options: joined(
      fc.oneof({ arbitrary: anyDirection, weight: 5 }, fc.constant('direction="none"')),
      ...['focus-wrap', 'focus-scroll="center"', 'focus-tab="all"', 'focus-include'].map(sometimes),
    ),
    field: sometimes('focus-disabled'),
  },
  'with focus-tab="all"': {
    options: joined(anyDirection, oneOf('focus-tab="all"'), oneOf('', 'focus-include')),
    field: oneOf(''),
  },
  'with direction="none" focus-tab="all"': {
    options: joined(oneOf('direction="none" focus-tab="all"'), oneOf('', 'focus-include')),
    field: oneOf(''),
  },
};

function numbered(page) {
  let count = 0;
  const number = (part) => ({
    ...part,
    ...(part.kind && { id: `${part.kind}${++count}` }),
    ...(part.blocks && { blocks: part.blocks.map(number) }),
  });
  return { ...number(page), dialog: page.dialog && number(page.dialog) };
}

export function pages({ options, field }) {
  const coordinator = (...names) => joined(oneOf(...names), options);
  const leafOf = (kinds, attributes) => fc.record({ kind: oneOf(...kinds), attributes });
  const leaf = fc.oneof(
    { weight: 2, arbitrary: leafOf(['field', 'email', 'textarea'], field) },
    { weight: 3, arbitrary: leafOf(['clickable', 'clickableRow', 'list', 'list'], oneOf('', 'focus-node')) },
    { weight: 4, arbitrary: leafOf(['text', 'gap', 'gap', 'busy', 'button', 'windowed'], oneOf('')) },
    { weight: 5, arbitrary: leafOf(Object.keys(LEAVES), oneOf('')) },
  );
  const blocks = (depth) =>
    fc.array(depth ? fc.oneof({ weight: 3, arbitrary: leaf }, group(depth - 1)) : leaf, { minLength: 2, maxLength: 5 });
  const group = (depth) =>
    fc.record({
      kind: oneOf('group', 'scroller'),
      attributes: fc.oneof(oneOf(''), coordinator('focus-coordinator')),
      blocks: blocks(depth),
    });
  const dialog = fc.record({
    shownBy: oneOf(...Object.keys(SHOWN_BY)),
    attributes: fc.oneof(oneOf(''), { weight: 4, arbitrary: coordinator('focus-trap', 'focus-trap', 'focus-root') }),
    blocks: blocks(1),
  });
  const outermost = fc.oneof(
    fc.record({ tag: oneOf('body'), attributes: coordinator('focus-coordinator', 'focus-root') }),
    fc.record({ tag: oneOf('main'), attributes: coordinator('focus-coordinator', 'focus-root', 'focus-trap') }),
  );
  return fc
    .tuple(outermost, blocks(2), fc.option(dialog, { freq: 3 }))
    .map(([outer, content, popup]) => numbered({ ...outer, blocks: content, dialog: popup }));
}
