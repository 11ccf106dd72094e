import { expect } from 'chai';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { ahp } from '../../../src/methods/weighting/ahp.js';
import { matrixOf } from '../../../src/methods/weighting/square.js';
import { worstJudgement } from '../../../src/methods/weighting/worst-judgement.js';

const ratiosOf = (weights) => weights.map((w) => Float64Array.from(weights, (other) => w / other));

describe('the judgement that hurts consistency most', () => {
  it('is the one that was spoilt in a consistent matrix, and its old value fits', () => {
    const random = seededRandom(5);
    const below = (n) => Math.floor(random() * n);
    for (let k = 0; k < 200; k++) {
      const weights = Array.from({ length: 4 + below(5) }, () => 2 ** below(4));
      const j = below(weights.length);
      const l = (j + 1 + below(weights.length - 1)) % weights.length;
      const rows = ratiosOf(weights);
      expect(worstJudgement(rows)).to.equal(undefined);
      [rows[j][l], rows[l][j]] = [7, 1 / 7];
      expect(worstJudgement(rows)).to.deep.equal({ row: j, column: l, given: 7, fitting: weights[j] / weights[l] });
    }
  });

  it('is named in the warning', () => {
    const rows = ratiosOf([8, 4, 2, 1]);
    [rows[3][1], rows[1][3]] = [5, 1 / 5];
    const { messages } = ahp({ comparisons: matrixOf(['a', 'b', 'c', 'd'], (j, l) => rows[j][l]) });
    expect(messages[0].text).to.include('Look first at "d" over "b": it is 5, and 1/4 would fit the others.');
  });
});
