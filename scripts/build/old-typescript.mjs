// Rewrites declarations for TypeScript 3.9. spec/package/types.spec.mjs compiles the result, and so shows what is missing.
import ts from 'typescript';

/** The compilers that get the rewritten declarations. */
export const OLD_TYPESCRIPT = '<4.5';

/** Types that later compilers have built in. */
const BUILT_INS = {
  Awaited: 'type Awaited<Value> = Value extends PromiseLike<infer Result> ? Result : Value;',
  NoInfer: 'type NoInfer<Value> = [Value][Value extends unknown ? 0 : never];',
};

const isAbstract = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AbstractKeyword);

/** The old way to write a node, given a function that rewrites its parts. Nothing, if it is old already. */
function oldFormOf(node, rewrite) {
  if (ts.isConstructorTypeNode(node) && isAbstract(node)) {
    // An abstract class has no `new` that these compilers can name, but it has a prototype. So has any function,
    // of type `any`: `Readonly` keeps the compiler from inferring that for a predicate.
    const instance = rewrite(node.type);
    return `((new (${node.parameters.map(rewrite).join(', ')}) => ${instance}) | (Function & { prototype: Readonly<${instance}> }))`;
  }
  if (ts.isNamedTupleMember(node)) {
    return `${node.dotDotDotToken ? '...' : ''}(${rewrite(node.type)})${node.questionToken ? '?' : ''}`;
  }
  if (ts.isTemplateLiteralTypeNode(node)) return 'string';
  return undefined;
}

export function forOldTypeScript(text) {
  const file = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true);
  const builtIns = new Set();

  function rewriteParts(node) {
    let result = '';
    let position = node.getStart();
    node.forEachChild((part) => {
      result += text.slice(position, part.getStart()) + rewrite(part);
      position = part.end;
    });
    return result + text.slice(position, node.end);
  }

  function rewrite(node) {
    const name = ts.isTypeReferenceNode(node) && node.typeName.getText();
    if (Object.hasOwn(BUILT_INS, name)) builtIns.add(BUILT_INS[name]);
    return oldFormOf(node, rewrite) ?? rewriteParts(node);
  }

  return [text.slice(0, file.getStart()) + rewrite(file), ...builtIns].join('\n') + '\n';
}
