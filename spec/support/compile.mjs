import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/bundle.mjs';

/** Type-checks files against the built declarations, and returns the errors as text. */
export function typeErrors(files) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    noImplicitOverride: true,
    allowUmdGlobalAccess: true,
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    typeRoots: [join(root, 'node_modules/@types')],
    types: ['angular', 'angular-mocks', 'mocha'],
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
