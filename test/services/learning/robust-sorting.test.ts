import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { range, total } from '../../support/oracles.js';
import { cell, orderedPairs, randomTable, relationOf, segment } from '../../support/ordinal-regression.js';

const categories = ['poor', 'fair', 'good'];
const categoriesRanks = { good: 1, fair: 2, poor: 3 };
const sort = (problem, results, parameters = {}) =>
  run('robustSorting', { categoriesRanks, ...problem, parameters: { results, ...parameters } });
const endsOf = (assignment) => [[assignment].flat()[0], [assignment].flat().at(-1)].map((id) => categories.indexOf(id));

/** Every sorting of the segment that a weight and two thresholds on a fine grid give. */
function sortingsOfSegment() {
  const found = new Map();
  for (const w of range(101).map((k) => k / 100)) {
    const values = { tall: 1 - w, square: 0.6, small: 0.5 - 0.3 * w, wide: w };
    const cuts = [0.0005, 0.001, ...Object.values(values).flatMap((x) => [x + 0.0005, x + 0.001])].filter((t) => t < 1);
    for (const [low, high] of orderedPairs([...new Set(cuts)]).filter(([s, t]) => s < t)) {
      const levels = Object.fromEntries(Object.entries(values).map(([id, x]) => [id, +(x >= low) + +(x >= high)]));
      found.set(JSON.stringify(levels), levels);
    }
  }
  return [...found.values()];
}

const sizeIn = (levels, h) => Object.values(levels).filter((level) => level === h).length;

describe('robustSorting', () => {
  const cases = [
    [{}, () => true],
    [{ assignments: { wide: 'good', tall: ['poor', 'fair'] } }, (k) => k.wide === 2 && k.tall <= 1],
    [
      { assignments: { small: 'fair' }, leastLeads: relationOf([['tall', 'wide', 0]]) },
      (k) => k.small === 1 && k.tall >= k.wide,
    ],
    [{ mostLeads: relationOf([['square', 'wide', -1]]) }, (k) => k.square < k.wide],
    [{ categoriesSizes: { fair: [0, 0], poor: [1, 2] } }, (k) => sizeIn(k, 1) === 0 && [1, 2].includes(sizeIn(k, 0))],
  ];
  for (const [statements, meets] of cases) {
    it(`agrees with a list of all the sortings that meet ${JSON.stringify(statements)}`, async () => {
      const sortings = sortingsOfSegment().filter(meets);
      const answer = await sort({ ...segment, ...statements }, ['assignments', 'relations', 'sizes'], {
        breakpoints: 2,
      });
      const ids = Object.keys(segment.performanceTable.rows);
      for (const id of ids) {
        const levels = [...new Set(sortings.map((k) => k[id]))].sort();
        expect(endsOf(answer.possibleAssignments[id]), id).to.eql([levels[0], levels.at(-1)]);
        expect(id in answer.necessaryAssignments).to.equal(levels.length === 1);
        expect(answer.messages.some(({ text }) => text.includes(`"${id}" in "fair"`))).to.equal(
          levels.join() === '0,2',
        );
      }
      for (const [a, b] of orderedPairs(ids))
        expect(cell(answer.necessary, a, b)).to.equal(+sortings.every((k) => k[a] >= k[b]));
      categories.forEach((id, h) => {
        const sizes = sortings.map((k) => sizeIn(k, h));
        expect([answer.smallestSizes[id], answer.largestSizes[id]], id).to.eql([
          Math.min(...sizes),
          Math.max(...sizes),
        ]);
      });
    });
  }

  it('gives the areas of the square of weight and threshold as shares, and the shortfalls at its corners', async () => {
    // With tall poor, t > 1 − w: wide is good where t ≤ w too, which is half of that triangle.
    const problem = {
      ...segment,
      categoriesRanks: { good: 1, poor: 2 },
      assignments: { tall: 'poor' },
      targetAssignments: { square: 'good' },
    };
    const { acceptabilities, shortfalls } = await sort(problem, 'acceptabilities', { breakpoints: 2 });
    expectClose(acceptabilities.rows, { tall: [0, 1], square: [0.36, 0.64], wide: [0.5, 0.5] }, 0.02);
    expectClose(shortfalls.rows.square, [0.0001 - 0.6, 0.9999 - 0.6]);
  });

  for (const seed of range(3)) {
    it(`keeps the invariants of the field, on table ${seed}`, async () => {
      const { ids, table } = randomTable(seed, 9);
      const groups = ['assignments', 'relations', 'sizes', 'representative', 'acceptabilities'];
      const settings = { epsilon: 1e-6, samples: 300, representative: ['iterative', 'compromise', 'centre'][seed] };
      const assignments = { a1: 'good', a7: 'poor' };
      const loose = await sort({ ...table, assignments }, groups, settings);
      const tight = await sort({ ...table, assignments: { ...assignments, a4: 'fair' } }, groups, settings);
      expect(tight.modelAssignments).to.include({ ...assignments, a4: 'fair' });
      for (const id of ids) {
        const [[low, high], [lower, higher]] = [tight, loose].map((answer) => endsOf(answer.possibleAssignments[id]));
        expect(lower <= low && low <= high && high <= higher).to.equal(true);
        expect(categories.indexOf(tight.modelAssignments[id])).to.be.within(low, high);
        expectClose(total(tight.acceptabilities.rows[id].toReversed().slice(low, high + 1)), 1);
      }
      for (const [a, b] of orderedPairs(ids)) {
        expect(cell(tight.necessary, a, b)).to.be.within(cell(loose.necessary, a, b), cell(tight.pairwiseShares, a, b));
      }
      for (const id of categories) {
        expectClose(total(tight.sizeShares[id].slice(tight.smallestSizes[id], tight.largestSizes[id] + 1)), 1);
      }
    });
  }

  const refusals = [
    [{ assignments: { small: 'good', square: 'poor', wide: 'poor' } }, 'inconsistent', 'assignment of s'],
    [{ categoriesSizes: { good: [5, 6] } }, 'inconsistent', 'size of good'],
    [{ assignments: { small: ['good', 'poor'] } }, '"small"', 'the worse first'],
    [{ assignments: { small: 'god' } }, '"god"', 'good'],
    [{ leastLeads: relationOf([['wide', 'tall', 0.5]]) }, '"wide" over "tall"', 'whole'],
    [{ targetAssignments: { small: 'poor' } }, '"small"', 'not the worst'],
    [{ categoriesRanks: { good: 1 } }, 'two categories'],
    [{ parameters: { epsilon: 0.4 } }, 'epsilon'],
  ];
  for (const [change, ...words] of refusals) {
    it(`refuses ${JSON.stringify(change)}`, () =>
      expectRefusal(run('robustSorting', { ...segment, categoriesRanks, ...change }), ...words));
  }
});
