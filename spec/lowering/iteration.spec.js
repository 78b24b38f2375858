import { expect } from 'chai';
import * as lowered from './iteration';

describe('iteration, as shipped', () => {
  for (const [name, read] of Object.entries(lowered)) {
    it(`can ${name} a Set, a Map, a string, and a list with no iterator`, () => {
      expect(String(read)).not.to.match(/\.\.\.|const |=>/);
      expect(read(new Set([1, 2]))).to.eql([1, 2]);
      expect(read(new Map([[1, 2]]))).to.eql([[1, 2]]);
      expect(read(new Map([[1, 2]]).values())).to.eql([2]);
      expect(read('a😀')).to.eql(['a', '😀']);
      expect(read({ 0: 'a', 1: 'b', length: 2 })).to.eql(['a', 'b']);
    });
  }
});
