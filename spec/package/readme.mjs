// The README's first example: its code, its markup, and the steps in the comment below that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

const readme = readFileSync(join(root, 'README.md'), 'utf8');

export const [, code] = /^```ts\n(.*?)^```/ms.exec(readme);
export const [, markup, steps] = /^```html\n(.*?)^```\s*<!-- test: (.*?) -->/ms.exec(readme);

/** The code as it is written with script tags: what it imports comes from the globals. */
export const codeWithoutModules = code
  .replace(/^import angular from 'angular';$/m, '/// <reference types="angular-kin" />')
  .replace(/^import (\w+), \{(.*?)\} from 'angular-kin';$/ms, (_, module, names) =>
    [`const ${module} = kin.default;`, ...names.match(/\w+/g).map((name) => `import ${name} = kin.${name};`)].join(
      '\n',
    ),
  );

const STEPS = {
  click: (page, text) => page.getByText(text, { exact: true }).click(),
  press: (page, key) => page.keyboard.press(key),
  see: (page, text) =>
    page.waitForFunction((text) => document.body.innerText.replace(/\s+/g, ' ').includes(text), text),
  focus: (page, text) => page.waitForFunction((text) => document.activeElement.textContent === text, text),
};

export async function followSteps(page) {
  page.setDefaultTimeout(15000);
  for (const step of steps.split('; ')) {
    const [verb, ...words] = step.split(' ');
    await STEPS[verb](page, words.join(' '));
  }
}
