// Random ui-bootstrap templates, each with steps to play on it. A step is `click ID`, or an expression to apply.
import fc from 'fast-check';

const LETTERS = ['a', 'b', 'c', 'd'];
const maybe = (...choices) => fc.constantFrom('', ...choices);
const seldom = (...choices) => fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, fc.constantFrom(...choices));
const attributes = (...each) => fc.tuple(...each).map((all) => all.filter(Boolean).join(' '));

/** In a child's markup, `ID` stands for the expression that gives its id. `ROWS` is the list of those that it repeats. */
const PRESENCE = maybe('', 'ng-if="!gone[ID]"', 'ng-show="!hidden[ID]"', 'ng-repeat="id in ROWS"');
const CONTENT = fc.constantFrom('', '<input ng-model="text[ID]" required>', '<i ng-init="log(\'link \' + ID)"></i>');

const TAB = {
  tag: 'uib-tab',
  headingTag: 'uib-tab-heading',
  attributes: attributes(
    PRESENCE,
    maybe('disable="off[ID]"'),
    maybe(`select="log('select ' + ID, page.active)"`),
    maybe(`deselect="log('deselect ' + ID, page.active)"`),
    seldom(`ng-click="log('click ' + ID)"`),
    seldom('class="pull-right"', 'classes="pull-right marked"', `classes="{{marked[ID] ? 'marked' : 'plain'}}"`),
  ),
};

const GROUP = {
  tag: 'div uib-accordion-group',
  headingTag: 'uib-accordion-heading',
  attributes: attributes(
    PRESENCE,
    maybe('is-open="open[ID]"', 'is-open="open[ID]"'),
    maybe('is-disabled="off[ID]"'),
    seldom(`ng-click="log('click ' + ID)"`),
    maybe(
      'class="panel-default"',
      'class="panel-danger marked"',
      `ng-class="marked[ID] ? 'panel-info' : 'panel-default'"`,
    ),
  ),
};

function children({ tag, headingTag, attributes }, more = '') {
  const write = ([written, content, hasHeadingElement], index) => {
    const letter = LETTERS[index];
    const heading = hasHeadingElement
      ? `><${headingTag}><b>{{ID}}</b>{{marked[ID] ? '!' : ''}}</${headingTag}>`
      : ` heading="{{ID}}{{marked[ID] ? '!' : ''}}">`;
    return `\n<${tag} ${more} ${written}${heading}<p>{{ID}}</p>${content}</${tag.split(' ')[0]}>`
      .replaceAll('ROWS', `rows.${letter}`)
      .replaceAll('ID', written.includes('ng-repeat') ? 'id' : `'${letter}'`);
  };
  const child = fc.tuple(attributes, CONTENT, fc.boolean());
  return fc.array(child, { minLength: 1, maxLength: LETTERS.length }).map((all) => all.map(write).join(''));
}

const tabs = fc
  .tuple(
    attributes(
      maybe('active="page.active"', 'active="page.active"', 'active="page.active"'),
      seldom('type="pills"'),
      seldom('justified="true"'),
      seldom('vertical="true"'),
      maybe('class="boxed"'),
    ),
    fc.oneof(children(TAB, 'index="ID"'), children(TAB, 'index="numberOf(ID)"'), children(TAB)),
  )
  .map(([written, inner]) => `<uib-tabset ${written}>${inner}\n</uib-tabset>`);

const accordions = fc
  .tuple(attributes(maybe('close-others="false"'), maybe('class="boxed"')), children(GROUP))
  .map(([written, inner]) => `<uib-accordion ${written}>${inner}\n</uib-accordion>`);

/** Only what a template has: its ids, and the models that it reads. */
function stepsFor(markup) {
  const repeated = LETTERS.filter((letter) => markup.includes(`rows.${letter}`));
  const ids = LETTERS.flatMap((letter) => {
    if (repeated.includes(letter)) return [`${letter}1`, `${letter}2`];
    return markup.includes(`'${letter}'`) ? letter : [];
  });
  const keyOf = (id, position) => {
    if (!markup.includes('index=')) return position;
    return markup.includes('numberOf') ? `numberOf('${id}')` : `'${id}'`;
  };
  const flags = ['gone', 'hidden', 'off', 'open', 'marked', 'text'].flatMap((flag) =>
    ids
      .filter((id) => markup.includes(`${flag}[${id.length > 1 ? 'id' : `'${id}'`}]`))
      .map((id) => `${flag}.${id} = ${flag}.${id} ? '' : 'yes'`),
  );
  const rows = repeated.flatMap((letter) =>
    ['', '1', '2', '12', '21', '312'].map(
      (order) => `rows.${letter} = [${Array.from(order, (digit) => `'${letter}${digit}'`)}]`,
    ),
  );
  const actives = markup.includes('active="') ? [...ids.map(keyOf), 'null'].map((key) => `page.active = ${key}`) : [];
  const change = fc.oneof(
    ...[flags, flags, rows, actives].filter(({ length }) => length).map((all) => fc.constantFrom(...all)),
  );
  const changes = (minLength) => fc.array(change, { minLength, maxLength: 2 }).map((all) => all.join('; '));
  const click = fc.constantFrom(...ids.map((id) => `click ${id}`));
  return fc.record({
    markup: fc.constant(markup),
    start: changes(0),
    steps: fc.array(fc.oneof(click, changes(1)), { maxLength: 10, size: 'max' }),
  });
}

export const PLAYS = { tabs: tabs.chain(stepsFor), accordions: accordions.chain(stepsFor) };

/** What a template's scope starts with. Numbers have gaps, and rise with the ids. */
export const newModel = () => ({
  ...Object.fromEntries(['page', 'gone', 'hidden', 'off', 'open', 'marked', 'text'].map((name) => [name, {}])),
  rows: Object.fromEntries(LETTERS.map((letter) => [letter, [`${letter}1`, `${letter}2`]])),
  numberOf: (id) => parseInt(id.padEnd(2, '0'), 16),
});
