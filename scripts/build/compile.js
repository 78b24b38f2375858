// One source file to JavaScript. Types are checked by `tsc`, once. The compilers load only if the cache misses.
const { join } = require('node:path');
const { cached } = require('./cache.js');

const root = join(__dirname, '../..');

function stripTypes(source, fileName, target) {
  const ts = require('typescript');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, target }, root);
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions: { ...options, inlineSources: true },
    reportDiagnostics: true,
  });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return { code: outputText.replace(/^\/\/# sourceMappingURL=.*$/m, ''), map: JSON.parse(sourceMapText) };
}

/** A Babel plugin that puts es5-helpers.mjs to work. */
function useOwnHelpers({ template, types }) {
  const helpers = join(__dirname, 'es5-helpers.mjs');
  const isBaseController = (node) =>
    node?.type === 'ClassDeclaration' && !node.superClass && node.id.name.endsWith('Controller');
  const asArray = (list) => types.callExpression(types.identifier('asArray'), [list]);
  const wrapLists = {
    ForOfStatement: ({ node }) => void (node.right = asArray(node.right)),
    SpreadElement({ node, parent }) {
      // Babel passes `arguments` on as it is.
      if (parent.type !== 'ObjectExpression' && node.argument.name !== 'arguments')
        node.argument = asArray(node.argument);
    },
    VariableDeclarator({ node }) {
      if (node.id.type === 'ArrayPattern' && node.init && node.init.type !== 'ArrayExpression')
        node.init = asArray(node.init);
    },
  };
  return {
    visitor: {
      Program(program) {
        program.traverse(wrapLists);
        const bases = program.node.body.map((statement) => statement.declaration).filter(isBaseController);
        const calls = bases.map(({ id }) => `keepClassMarksApart(${id.name});`).join('');
        const imports = `import { asArray, keepClassMarksApart } from ${JSON.stringify(helpers)};`;
        program.pushContainer('body', template.statements.ast(imports + calls));
      },
    },
  };
}

function lower({ code, map }, filename) {
  const lowered = require('@babel/core').transformSync(code, {
    filename,
    cwd: root,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    inputSourceMap: map,
    sourceMaps: true,
    // With no targets, the preset lowers to ES5. Symbol, Map and Set are native in every browser that we support.
    presets: [['@babel/preset-env', { modules: false, exclude: ['transform-typeof-symbol'] }]],
    plugins: [
      useOwnHelpers,
      ['@babel/plugin-transform-runtime', { version: require('@babel/runtime/package.json').version }],
    ],
    assumptions: {
      // An ES5 subclass runs `Base.call(this)`, and every constructor above it must work on that same object.
      noClassCalls: true,
      superIsCallableConstructor: true,
      constantSuper: true,
      // See asArray in es5-helpers.mjs. An iterator for each loop would cost more than most loops do.
      iterableIsArray: true,
      // As TypeScript assumes.
      setSpreadProperties: true,
      noDocumentAll: true,
      ignoreToPrimitiveHint: true,
      setComputedProperties: true,
    },
  });
  return { code: lowered.code, map: lowered.map };
}

/** Resolves to `{ code, map }`: an ES module in ES2015 syntax, or with `es5` in ES5 syntax, as it is shipped. */
function compile(source, file, { es5 }) {
  return cached(['compile', source, file, es5], () => {
    // TypeScript would put a copy of its helpers in each file. Babel's are imported, and so shared.
    return es5 ? lower(stripTypes(source, file, 'ES2021'), file) : stripTypes(source, file, 'ES2015');
  });
}

module.exports = { compile };
