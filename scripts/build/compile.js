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
function useOwnHelpers({ template }) {
  const helpers = join(__dirname, 'es5-helpers.mjs');
  const isBaseController = (node) =>
    node?.type === 'ClassDeclaration' && !node.superClass && node.id.name.endsWith('Controller');
  return {
    visitor: {
      Program(program) {
        const bases = program.node.body.map((statement) => statement.declaration).filter(isBaseController);
        if (!bases.length) return;
        const calls = bases.map(({ id }) => `keepClassMarksApart(${id.name});`).join('');
        const imports = `import { keepClassMarksApart } from ${JSON.stringify(helpers)};`;
        program.pushContainer('body', template.statements.ast(imports + calls));
      },
      ImportDeclaration({ node }) {
        if (node.source.value === '@babel/runtime/helpers/maybeArrayLike') node.source.value = helpers;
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
      // See maybeArrayLike in es5-helpers.mjs.
      arrayLikeIsIterable: true,
      // Only a generator would notice that a loop left it early.
      skipForOfIteratorClosing: true,
      // As TypeScript assumes.
      setSpreadProperties: true,
      noDocumentAll: true,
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
