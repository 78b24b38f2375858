import { expect } from 'chai';
import fc from 'fast-check';
import { DOWN, LEFT, RIGHT, UP } from '../../src/focus/geometry';
import { fixedCells, stepInGrid } from '../../src/focus/movement/grid';
import { stepInLine } from '../../src/focus/movement/line';
import { neighbourIn, stepInSpace } from '../../src/focus/movement/spatial';

const HEADINGS = [LEFT, RIGHT, UP, DOWN];
const box = ([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height });

function spaceOf(boxes, canEnter = () => true, wraps = false) {
  return { shapes: boxes.map((own, index) => ({ index, boxes: [own], isGroup: false })), canEnter, wraps };
}

function expectAllReached(members, next) {
  const ways = new Map(
    members.map((from) => [from, HEADINGS.map((heading) => next(from, heading)).filter((to) => to >= 0)]),
  );
  for (const start of members) {
    const reached = new Set([start]);
    for (const from of reached) for (const to of ways.get(from)) reached.add(to);
    expect([...reached]).to.have.members(members);
  }
}

describe('the movement functions', () => {
  it('look at the same few members of a grid, however many there are', () => {
    const looksAmong = (count) => {
      const seen = new Set();
      const cells = fixedCells(10, 1);
      const boxOf = (index) => seen.add(index) && cells(index);
      const grid = { count, canEnter: (index) => !!seen.add(index), boxOf, wraps: false, rightwards: 1 };
      expect([stepInLine(grid, 505, 1), ...HEADINGS.map((heading) => stepInGrid(grid, 505, heading))]).to.eql([
        506, 504, 506, 495, 515,
      ]);
      return seen.size;
    };
    expect(looksAmong(100000)).to.equal(looksAmong(1000)).and.be.below(100);
  });

  it('keep to a column, however wide the rows', () => {
    const grid = { count: 10000, canEnter: () => true, boxOf: fixedCells(500, 1), wraps: false, rightwards: 1 };
    expect([5005, 5000, 5499].flatMap((from) => [DOWN, UP].map((heading) => stepInGrid(grid, from, heading)))).to.eql([
      5505, 4505, 5500, 4500, 5999, 4999,
    ]);
  });

  it('reach every member of any grid', () => {
    const cells = fc.array(fc.boolean(), { minLength: 1, maxLength: 30, size: 'max' });
    const property = fc.property(
      cells,
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
      fc.constantFrom(1, -1),
      (enabled, columns, wraps, rightwards) => {
        const grid = {
          count: enabled.length,
          canEnter: (index) => enabled[index],
          boxOf: fixedCells(columns, rightwards),
          wraps,
          rightwards,
        };
        expectAllReached([...enabled.keys()].filter(grid.canEnter), (from, heading) => stepInGrid(grid, from, heading));
      },
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it('reach every member of any layout', () => {
    const member = fc.tuple(fc.nat(30), fc.nat(30), fc.nat(15), fc.nat(15), fc.nat(9));
    const property = fc.property(fc.array(member, { maxLength: 25, size: 'max' }), fc.boolean(), (members, wraps) => {
      const boxes = members.map(box);
      const space = spaceOf(boxes, (index) => members[index][4] > 0, wraps);
      expectAllReached([...members.keys()].filter(space.canEnter), (from, heading) =>
        stepInSpace(space, from, [boxes[from]], heading),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });

  it('go straight up and down columns of uneven cards, as in a masonry layout', () => {
    const heights = fc.array(fc.integer({ min: 30, max: 200 }), { minLength: 2, maxLength: 6 });
    const property = fc.property(fc.array(heights, { minLength: 2, maxLength: 4 }), (columns) => {
      const boxes = columns.flatMap((cards, x) => {
        let top = 0;
        return cards.map((height) => box([x * 110, (top += height + 10) - height, 100, height]));
      });
      const space = spaceOf(boxes);
      for (const [from, origin] of boxes.entries()) {
        for (const heading of [UP, DOWN]) {
          const best = neighbourIn(space, from, [origin], heading);
          if (best) expect(stepInSpace(space, from, [origin], heading)).to.equal(best.index);
        }
      }
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });
});
