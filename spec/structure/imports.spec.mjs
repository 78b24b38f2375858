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
    ['allows what is shared', 'src/core/family/facade.ts', "import { Host } from '../../shared/host/host';", []],
    ['refuses a circle', 'src/shared/host/app.ts', "import { Host } from './host';", [CIRCLE]],
    ['refuses a circle of types', 'src/core/family/family.ts', "import type { Member } from './member';", [CIRCLE]],
    ['refuses a part in what is shared', 'src/shared/lists.ts', "import '../core/family/facade';", [UPWARD]],
    ['refuses a folder below', 'src/core/family/order/paths.ts', "import '../../registry/names';", [UPWARD]],
    ['refuses focus in the core', 'src/core/api.ts', "import '../focus/types';", [UPWARD]],
    ['refuses sections in the core', 'src/core/api.ts', "import '../sections/state';", [UPWARD]],
    ['refuses focus in sections', 'src/sections/choice.ts', "import '../focus/types';", [UPWARD]],
    ['refuses sections in focus', 'src/focus/page.ts', "import '../sections/state';", [UPWARD]],
    ['refuses a guess in a trap', 'src/focus/layers/traps.ts', "import '../guesses/reach';", [UPWARD]],
    ['refuses a guess in a click', 'src/focus/input/activate.ts', "import '../guesses/reach';", [UPWARD]],
    ['refuses the core in focus', 'src/focus/page.ts', "import '../core/family/facade';", [UPWARD]],
  ]) {
    it(what, async () => expect(await brokenBy(file, line)).to.eql(rules));
  }
});
