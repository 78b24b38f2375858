// Used by the build for each sample as it is written, and in the browser for a sample that the reader has edited.
import { transform } from 'sucrase';

/** A script that hands a program to the sandbox. Types are removed, not checked. Throws on bad syntax. */
export function compile(source) {
  const { code } = transform(source, { transforms: ['typescript', 'imports'] });
  return `defineSample(function (require, exports) {${code}\n});\n`;
}
