import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

const root = join(import.meta.dirname, '../..');

/** The import rules that `file` would break with one more line. */
async function brokenBy(file, line) {
  const eslint = new ESLint({
    cwd: root,
    overrideConfig: tseslint.configs.disableTypeChecked,
    ruleFilter: ({ ruleId }) => ruleId.startsWith('import-x/'),
  });
  const filePath = join(root, file);
  const [{ messages }] = await eslint.lintText(`${line}\n${readFileSync(filePath, 'utf8')}`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the lint of imports', () => {
  const [CIRCLE, UPWARD] = ['import-x/no-cycle', 'import-x/no-restricted-paths'];
  for (const [what, file, line, rules] of [
    ['allows a folder above', 'src/family/facade.ts', "import { Host } from '../host/host';", []],
    ['refuses a circle', 'src/host/app.ts', "import { Host } from './host';", [CIRCLE]],
    ['refuses a circle of types', 'src/family/family.ts', "import type { Member } from './member';", [CIRCLE]],
    ['refuses a folder below', 'src/host/nodes.ts', "import { seen } from '../family/facade';", [UPWARD]],
    ['refuses it from a subfolder', 'src/family/order/paths.ts', "import '../../registry/names';", [UPWARD]],
    ['refuses focus in the core', 'src/core-api.ts', "import './focus/types';", [UPWARD]],
    ['refuses sections in the core', 'src/core-api.ts', "import './sections/missed-key';", [UPWARD]],
  ]) {
    it(what, async () => expect(await brokenBy(file, line)).to.eql(rules));
  }
});
