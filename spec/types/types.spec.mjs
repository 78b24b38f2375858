import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { typeErrors } from '../support/compile.mjs';

describe('the declarations', () => {
  it('type right use, and reject each misuse', () => {
    expect(typeErrors([fileURLToPath(new URL('usage.ts', import.meta.url))])).to.equal('');
  });
});
