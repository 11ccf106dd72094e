import { expect } from 'chai';
import { correlation, mean, standardDeviation } from '../../../src/methods/numerics/statistics.js';

describe('statistics', () => {
  const x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
  const y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];

  it("gives the figures of Anscombe's first set (1973), in any unit", () => {
    for (const unit of [1, 1e307, 1e-310]) {
      const scaled = x.map((value) => value * unit);
      expect(mean(scaled) / unit).to.be.closeTo(9, 1e-9);
      expect(standardDeviation(scaled) / unit).to.be.closeTo(Math.sqrt(11), 1e-9);
      expect(correlation(scaled, y)).to.be.closeTo(0.816, 5e-4);
    }
  });

  it('keeps its digits on nearly equal numbers and on a range that overflows', () => {
    expect(standardDeviation(x.map((value) => 2 ** 52 + value))).to.be.closeTo(Math.sqrt(11), 1e-12);
    expect(standardDeviation([-1e308, 0, 1e308]) / 1e308).to.be.closeTo(1, 1e-15);
  });

  it('finds no spread and no correlation in equal numbers', () => {
    expect(mean([0.1, 0.1, 0.1])).to.equal(0.1);
    expect([standardDeviation([0.1, 0.1, 0.1]), standardDeviation([7])]).to.eql([0, 0]);
    expect(correlation([0.1, 0.1, 0.1], [1, 2, 3])).to.equal(undefined);
  });
});
