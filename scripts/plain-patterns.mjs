// Makes each pattern into one ES5 script that people can read and edit, for `angular-kin add --js`.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import { root } from './build/paths.mjs';

/** The compiler drops blank lines and keeps comments. */
const BLANK_LINE = '// (blank line)';

/** In place of the compiler's own helper, which is written for no reader. */
const INHERIT = `function inherit(Class, Base) {
  Object.setPrototypeOf(Class, Base);
  Object.setPrototypeOf(Class.prototype, Base.prototype);
}`;

const parse = (path, text = readFileSync(path, 'utf8')) =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);

function valueImports(file) {
  return file.statements.filter((node) => ts.isImportDeclaration(node) && !node.importClause.isTypeOnly);
}

/** A file and those that it imports from its folder, each after what it needs. */
function withDependencies(file, found = new Map()) {
  const path = file.fileName;
  for (const { moduleSpecifier } of valueImports(file)) {
    const other = join(dirname(path), `${moduleSpecifier.text}.ts`);
    if (moduleSpecifier.text.startsWith('.') && !found.has(other)) withDependencies(parse(other), found);
  }
  return found.set(path, file);
}

/** The script's name for each part of the library that a pattern imports. */
const PARTS = { 'angular-kin/core': 'core', 'angular-kin/sections': 'sections' };

/** What the files import from the library, as variables. Both parts have the core's module. */
function libraryVariables(files) {
  const lines = files.flatMap(valueImports).flatMap(({ moduleSpecifier, importClause: { name, namedBindings } }) => {
    const part = PARTS[moduleSpecifier.text];
    if (!part) return [];
    return [
      ...(name ? [`var ${name.text} = 'kin.core';`] : []),
      ...(namedBindings?.elements ?? []).map(({ name: { text } }) => `var ${text} = ${part}.${text};`),
    ];
  });
  return [...new Set(lines)].sort().join('\n');
}

/** The files are about to share one scope. */
function refuseClashes(files) {
  const names = files
    .flatMap((file) => file.statements)
    .flatMap((node) => node.declarationList?.declarations ?? [node])
    .flatMap((node) => node.name?.text ?? []);
  const clash = names.find((name, index) => names.indexOf(name) !== index);
  if (clash) throw new Error(`Two files in ${dirname(files[0].fileName)} declare "${clash}". Rename one.`);
}

/** The text for a node that would not compile to a readable part of a script as it stands. */
function rewritten(node) {
  if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || node.kind === ts.SyntaxKind.ExportKeyword)
    return '';
  if (ts.isNoSubstitutionTemplateLiteral(node) && node.text.includes('\n')) {
    const lines = node.text.replace(/^\n/, '').replace(/^ {2}/gm, '').split('\n');
    return `[\n${lines.map((line) => JSON.stringify(line)).join(',\n')}\n].join('\\n')`;
  }
  // A field with no value would vanish, and its comment with it.
  if (ts.isPropertyDeclaration(node) && !node.initializer && node.jsDoc) return `${node.name.text} = undefined;`;
  if (ts.isExportAssignment(node)) return `${node.expression.getText().replace(/\.name$/, '')};`;
  return undefined;
}

function asScript(file) {
  let text = '';
  let done = 0;
  const visit = (node) => {
    const replacement = rewritten(node);
    if (replacement === undefined) return void ts.forEachChild(node, visit);
    // An interface goes with its own comment, and leaves those above that.
    text += file.text.slice(done, node.getStart(file, ts.isInterfaceDeclaration(node))) + replacement;
    done = node.end;
  };
  visit(file);
  return text + file.text.slice(done);
}

function lower(script) {
  const marked = script.trim().replace(/\n\s*\n/g, `\n${BLANK_LINE}\n`);
  const compilerOptions = { target: 'ES5', noEmitHelpers: true, ignoreDeprecations: '6.0' };
  return ts
    .transpileModule(marked, { compilerOptions })
    .outputText.replace(/^"use strict";\n/, '')
    .replaceAll(BLANK_LINE, '')
    .replaceAll('/** @class */ ', '')
    .replaceAll('__extends(', 'inherit(');
}

/** `source` is the text of the pattern's entry file, which differs from look to look. */
export async function plainScript(pattern, source) {
  const files = [...withDependencies(parse(join(root, 'examples', pattern, `${pattern}.ts`), source)).values()];
  refuseClashes(files);
  const parts = files.map((file) => `// ---- ${basename(file.fileName, '.ts')} ----\n\n${lower(asScript(file))}`);
  const script = `// The ${pattern} of angular-kin, yours to edit. Add ${pattern}.css, and depend on the module 'kin.${pattern}'.
    // The template is near the end.
    (function (angular, core, sections) {
      'use strict';

      if (!sections.Section) throw new Error('[kin:nomodule] Load angular-kin-sections.js before ${pattern}.js.');

      ${libraryVariables(files)}

      ${INHERIT}

      ${parts.join('\n')}
    })(window.angular || require('angular'), window.kin || require('angular-kin/core'),
      window.kin || require('angular-kin/sections'));`;
  const helper = /\b__[a-z]\w+/.exec(script);
  if (helper)
    throw new Error(`The ${pattern} use syntax that needs the compiler's ${helper[0]}. Write it more plainly.`);
  return format(script, { parser: 'babel', printWidth: 120, singleQuote: true, trailingComma: 'none' });
}
