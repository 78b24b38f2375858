// The README's examples: for each its code, its markup, and the steps in the comment below that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

const readme = readFileSync(join(root, 'README.md'), 'utf8');

function exampleUnder(heading) {
  const section = readme.split('\n## ').find((text) => text.startsWith(heading));
  const [, markup, steps] = /^```html\n(.*?)^```\s*<!-- test: (.*?) -->/ms.exec(section);
  return { code: /^```ts\n(.*?)^```/ms.exec(section)?.[1], markup, steps };
}

export const classes = exampleUnder('Extend a base class');
export const keyboard = exampleUnder('Add an attribute');
export const pattern = exampleUnder('Copy a pattern');

export const { code, markup, steps } = classes;

/** The code as it is written with script tags: what it imports comes from the globals. */
export const codeWithoutModules = code
  .replace(/^import angular from 'angular';$/m, '/// <reference types="angular-kin" />')
  .replace(/^import (\w+), \{(.*?)\} from 'angular-kin\/core';$/ms, (_, module, names) =>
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

export async function followSteps(page, example = classes) {
  page.setDefaultTimeout(15000);
  for (const step of example.steps.split('; ')) {
    const [verb, ...words] = step.split(' ');
    await STEPS[verb](page, words.join(' '));
  }
}
