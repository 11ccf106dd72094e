import { expect } from 'chai';
import fc from 'fast-check';
import { countPairs, kendallTauB } from '../../../src/methods/numerics/kendall.js';

describe("Kendall's tau-b", () => {
  it('gives the figure in the documentation of scipy.stats.kendalltau', () => {
    expect(kendallTauB([12, 2, 1, 12, 2], [1, 4, 7, 1, 0])).to.be.closeTo(-0.47140452079103173, 1e-15);
  });

  it('is undefined without two different numbers', () => {
    expect(kendallTauB([], [])).to.equal(undefined);
    expect(kendallTauB([1], [1])).to.equal(undefined);
    expect(kendallTauB([1, 2, 3], [2, 2, 2])).to.equal(undefined);
  });

  it('counts what a look at every pair counts', () => {
    const level = fc.integer({ min: -3, max: 3 });
    const property = fc.property(fc.array(fc.tuple(level, level), { maxLength: 30, size: 'max' }), (points) => {
      const signs = points.flatMap(([x, y], i) => points.slice(0, i).map(([u, v]) => [x - u, y - v]));
      expect(
        countPairs(
          points.map(([x]) => x),
          points.map(([, y]) => y),
        ),
      ).to.deep.equal({
        concordant: signs.filter(([x, y]) => x * y > 0).length,
        discordant: signs.filter(([x, y]) => x * y < 0).length,
        orderedByX: signs.filter(([x]) => x !== 0).length,
        orderedByY: signs.filter(([, y]) => y !== 0).length,
      });
    });
    fc.assert(property, { seed: 1 });
  });
});
