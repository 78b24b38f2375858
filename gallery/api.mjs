// Reads the public API and its TSDoc with TypeDoc.
import { join } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { root } from '../scripts/bundle.mjs';
import configs from '../webpack.config.js';

const KINDS = new Map([
  [ReflectionKind.Class, 'Classes'],
  [ReflectionKind.Function, 'Functions'],
  [ReflectionKind.Variable, 'Constants'],
  [ReflectionKind.Interface, 'Interfaces'],
  [ReflectionKind.TypeAlias, 'Types'],
]);

/** Types need this member, and users do not. */
const OWN_STATE = '$kin';

/** Where the part of a declaration ends that its user needs to see. */
function endOfHead(node) {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return node.members.pos - 1;
  if (node.body) return node.body.pos;
  return node.initializer ? (node.type ?? node.questionToken ?? node.name).end : node.end;
}

/** A declaration as its author wrote it. TypeDoc's own text for a type drops such things as `new` and `...`. */
function spell(node, reflection) {
  const file = node.getSourceFile();
  const { character } = file.getLineAndCharacterOfPosition(node.getStart());
  const head = file.text
    .slice(node.getStart(), endOfHead(node))
    .replaceAll(`\n${' '.repeat(character)}`, '\n')
    .replace(/^export (default )?|\b(declare|override) /g, '')
    .replace(/\b_(?=[a-z]\w*\??:)/g, '')
    .replace(/[;\s]+$/, '');
  if (ts.isConstructorDeclaration(node))
    return head.replace(/\b(private|protected|public|readonly) (?=[\w$]+\??:|readonly )/g, '');
  const typed = node.initializer && !node.type ? `${head}: ${reflection.type}` : head;
  if (ts.isVariableDeclaration(node)) return `const ${typed}`;
  return node.initializer && ts.isStringLiteral(node.initializer) ? `${typed} = ${node.initializer.getText()}` : typed;
}

/** The declarations that users see: overloads, if there are any, and not the function behind them. */
function declarationsOf(reflection, context) {
  const symbol = context.getSymbolFromReflection(
    reflection.kindOf(ReflectionKind.Constructor) ? reflection.parent : reflection,
  );
  const all = symbol?.declarations ?? [];
  const nodes = reflection.kindOf(ReflectionKind.Constructor)
    ? all.flatMap(({ members = [] }) => members.filter(ts.isConstructorDeclaration))
    : all.filter((node) => !ts.isExportAssignment(node));
  const overloads = nodes.filter((node) => ts.isFunctionLike(node) && !node.body);
  return overloads.length ? overloads : nodes;
}

/** A comment as Markdown. A `{@link}` becomes its name, as code. */
function commentOf({ comment }) {
  if (!comment) return '';
  const join = (parts) => parts.map(({ kind, text }) => (kind === 'inline-tag' ? `\`${text}\`` : text)).join('');
  const tags = comment.blockTags.map(({ tag, content }) => `**${tag.slice(1)}**\n${join(content)}`);
  return [join(comment.summary), ...tags].join('\n\n');
}

function signatureComment(signature) {
  const parameters = (signature.parameters ?? []).filter(commentOf);
  const list = parameters.map((parameter) => `- \`${parameter.name}\`: ${commentOf(parameter)}`);
  return [commentOf(signature), '', ...list].join('\n').trim();
}

/** A name and its forms: each overload is a form with its own comment. */
function describe(reflection, texts) {
  const signatures = reflection.kindOf(ReflectionKind.Interface) ? [] : reflection.getAllSignatures();
  const forms = texts.get(reflection).map((declaration, index) => {
    // A getter and its signature have the same comment.
    const comments = [index === 0 && commentOf(reflection), signatures[index] && signatureComment(signatures[index])];
    return { declaration, comment: [...new Set(comments)].filter(Boolean).join('\n\n') };
  });
  return { name: reflection.name, forms };
}

function describeExport(exported, texts) {
  const reflection = exported.isReference() ? exported.getTargetReflectionDeep() : exported;
  const members = (reflection.children ?? []).filter(({ name }) => name !== OWN_STATE);
  const ownerOf = (member) => member.inheritedFrom?.reflection?.parent.name;
  const calls = reflection.kindOf(ReflectionKind.Interface) ? (reflection.signatures ?? []) : [];
  return {
    ...describe(reflection, texts),
    id: reflection.id,
    typeParameters: [reflection, ...members]
      .flatMap((one) => [one, ...one.getAllSignatures()])
      .flatMap(({ typeParameters = [] }) => typeParameters.map(({ name }) => name)),
    name: exported.name,
    kind: KINDS.get(reflection.kind) ?? 'Other',
    calls: calls.map((call) => ({ declaration: texts.get(call), comment: signatureComment(call) })),
    members: members
      .filter((member) => !ownerOf(member))
      .map((member) => describe(member, texts))
      .filter(({ forms }) => forms.length),
    inherited: members
      .filter((member) => ownerOf(member) && member.name !== 'constructor')
      .map((member) => ({ name: member.name, owner: ownerOf(member) })),
  };
}

/** Each entry point, with what it adds to those before it in groups by kind, and the names that it shares with them. */
export async function readApi() {
  const entries = Object.entries(configs.ENTRIES);
  const app = await Application.bootstrap({
    entryPoints: entries.map(([, { source }]) => join(root, source).replaceAll('\\', '/')),
    tsconfig: join(root, 'tsconfig.json'),
    skipErrorChecking: true,
    excludePrivate: true,
    excludeInternal: true,
    sort: ['source-order'],
    disableGit: true,
    sourceLinkTemplate: '{path}',
    readme: 'none',
    logLevel: 'Error',
  });
  const texts = new Map();
  const modules = new Map();
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, signature, node) => {
    if (node && ts.isCallSignatureDeclaration(node)) texts.set(signature, spell(node, signature));
  });
  app.converter.on(Converter.EVENT_RESOLVE, (context, reflection) => {
    if (reflection.kindOf(ReflectionKind.Module)) {
      modules.set(join(context.getSymbolFromReflection(reflection).valueDeclaration.fileName), reflection);
    } else if (reflection.isDeclaration()) {
      const spelt = declarationsOf(reflection, context).map((node) => spell(node, reflection));
      const isBareValue = !spelt.length && reflection.kindOf(ReflectionKind.Variable);
      texts.set(reflection, isBareValue ? [`const ${reflection.name}: ${reflection.type}`] : spelt);
    }
  });
  if (!(await app.convert())) throw new Error('TypeDoc could not read the source.');

  const seen = new Set();
  return entries.map(([name, { id: title, source, global }]) => {
    const all = modules.get(join(root, source)).children.map((exported) => describeExport(exported, texts));
    all.sort((one, other) => one.name.localeCompare(other.name));
    // A link to another entry point's `default` would name another module.
    const own = all.filter(({ id, name }) => name === 'default' || !seen.has(id));
    for (const { id } of own) seen.add(id);
    return {
      title,
      url: name === 'index' ? 'api/' : `api/${name}/`,
      global,
      groups: [...KINDS.values(), 'Other']
        .map((title) => ({ title, exports: own.filter(({ kind }) => kind === title) }))
        .filter(({ exports }) => exports.length),
      shared: all.filter((exported) => !own.includes(exported)).map((exported) => exported.name),
    };
  });
}
