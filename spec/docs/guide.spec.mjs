import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { findChanges } from '../../gallery/moved-app.mjs';
import { root } from '../../scripts/bundle.mjs';
import { follow, forms, steps } from './guide-steps.mjs';

describe('the guide to moving existing code', () => {
  it('turns the admin app from its form before into its form after', () => {
    expect(follow(steps)).to.eql(forms.after);
  });

  it('has an app whose two forms share every file that it does not touch', () => {
    const entries = readdirSync(join(root, 'examples/admin-app/after'), { recursive: true, withFileTypes: true });
    expect(entries.filter((entry) => entry.isFile())).to.have.length(findChanges(forms).length);
  });
});
