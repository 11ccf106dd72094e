import { expect } from 'chai';
import { Wins } from '../../../src/methods/analysis/standings.js';
import { randomIndex, seededRandom } from '../../../src/methods/numerics/random.js';

describe('the count of pairwise wins', () => {
  it('is that of comparing each pair in each ranking, with ties and with counters that fill up', () => {
    const random = seededRandom(1);
    const ids = [...'abcdefghijklm'];
    const rankings = Array.from({ length: 600 }, () =>
      Int32Array.from(ids, (_, i) => (i === 0 ? 1 : 2 + randomIndex(random, 6))),
    );
    const wins = new Wins(ids);
    for (const ranks of rankings) wins.add(ranks);
    const shares = wins.sharesOf(rankings.length);
    for (const [i, row] of ids.entries())
      for (const [k, column] of ids.entries())
        if (i !== k)
          expect(shares.getEntry(row, column)).to.equal(rankings.filter((ranks) => ranks[i] < ranks[k]).length / 600);
  });
});
