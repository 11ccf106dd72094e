import { expect } from 'chai';
import { reductsOf } from '../../../src/methods/learning/robust/reducts.js';
import { randomIndex, seededRandom } from '../../../src/methods/numerics/random.js';
import { expectRefusal } from '../../support/expect.js';
import { range, subsets, total } from '../../support/oracles.js';

const statements = (count) => range(count).map((s) => ({ name: `s${s}`, port: 'preferences' }));

describe('reducts', () => {
  it('are the minimal winning coalitions of a weighted vote, the smaller first', async () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 30; trial++) {
      const weights = range(8).map(() => randomIndex(random, 6));
      const quota = 1 + randomIndex(random, total(weights));
      const wins = (kept) => total(kept.map((s) => weights[s])) >= quota;
      const minimal = range(9)
        .flatMap((size) => [...subsets(range(8), size)])
        .filter((set) => wins(set) && set.every((s) => !wins(set.filter((other) => other !== s))));
      expect(await reductsOf(statements(8), async (kept) => wins(kept))).to.eql(minimal);
    }
  });

  it('take few tests where they are few', async () => {
    let tests = 0;
    expect(
      await reductsOf(statements(20), async (kept) => ++tests > 0 && kept.includes(3) && kept.includes(19)),
    ).to.eql([[3, 19]]);
    expect(tests).to.be.below(100);
  });

  it('are none if no statement is needed, and undefined if all do not suffice', async () => {
    expect(await reductsOf(statements(3), async () => true)).to.eql([]);
    expect(await reductsOf(statements(3), async () => false)).to.equal(undefined);
    await expectRefusal(
      reductsOf(statements(21), async () => true),
      '21 statements',
    );
  });
});
