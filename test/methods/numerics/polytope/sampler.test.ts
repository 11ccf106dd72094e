import { expect } from 'chai';
import { analyticCentre } from '../../../../src/methods/numerics/polytope/interior.js';
import { polytopeSampler } from '../../../../src/methods/numerics/polytope/sampler.js';
import { seededRandom } from '../../../../src/methods/numerics/random.js';
import { exactly, free, Programme } from '../../../../src/methods/numerics/solver/programme.js';
import { expectClose } from '../../../support/expect.js';
import { range, total } from '../../../support/oracles.js';

/** Weights that sum to 1, under further rows of dense coefficients. */
function simplex(count, rows = []) {
  const programme = new Programme();
  programme.constraint(
    exactly(1),
    range(count).map(() => [programme.variable(), 1]),
  );
  for (const [bounds, coefficients] of rows) programme.constraint(bounds, coefficients.entries());
  return programme;
}

async function draws(programme, count = 10_000, seed = 1) {
  const draw = await polytopeSampler(programme, seededRandom(seed));
  return range(count).map(() => draw());
}

const share = (points, holds) => points.filter(holds).length / points.length;
const mean = (points, j) => total(points.map((x) => x[j])) / points.length;

describe('the sampler of polytopes', () => {
  for (const count of [2, 3, 30]) {
    it(`gives one of ${count} weights its Beta distribution: P(w > t) = (1 − t)^${count - 1}`, async () => {
      const points = await draws(simplex(count));
      for (const t of [0.2 / count, 1 / count, 1.8 / count]) {
        expect(share(points, (w) => w[1] > t)).to.be.closeTo((1 - t) ** (count - 1), 0.02);
      }
      expect(points.every((w) => Math.abs(total([...w]) - 1) < 1e-12 && Math.min(...w) > -1e-12)).to.equal(true);
    });
  }

  it('gives ordered weights the mean of the rank order centroid', async () => {
    const rows = range(7).map((j) => [{ lower: 0 }, range(8).map((k) => +(k === j) - +(k === j + 1))]);
    const points = await draws(simplex(8, rows));
    for (const j of range(8)) {
      expect(mean(points, j)).to.be.closeTo(total(range(8 - j).map((k) => 1 / (8 - k))) / 8, 0.004);
    }
  });

  for (const [kind, rows] of Object.entries({
    'a stated equality': [[exactly(0), [1, -1]]],
    'a hidden equality': [
      [{ lower: 0 }, [1, -1]],
      [{ upper: 0 }, [1, -1]],
    ],
    'a slab a millionth thick': [[{ lower: 0, upper: 1e-6 }, [1, -1]]],
  })) {
    it(`walks within ${kind}, where 2w₀, w₂ and w₃ fill a triangle`, async () => {
      const points = await draws(simplex(4, rows));
      expect(points.every((w) => Math.abs(w[0] - w[1]) < 1.001e-6)).to.equal(true);
      expect(share(points, (w) => w[0] > 0.25)).to.be.closeTo(1 / 4, 0.02);
      expect(share(points, (w) => w[2] > w[3])).to.be.closeTo(1 / 2, 0.02);
    });
  }

  it('is not drawn aside by 300 faces that say the same', async () => {
    const points = await draws(
      simplex(
        3,
        range(300).map((k) => [{ lower: -k * 1e-6 }, [1]]),
      ),
    );
    expect(share(points, (w) => w[0] > 0.5)).to.be.closeTo(1 / 4, 0.02);
  });

  it('draws nearly independent points, the same for the same seed', async () => {
    const points = await draws(simplex(20), 4000);
    const above = points.map((w) => w[0] > 1 - 0.5 ** (1 / 19));
    expect(share(above, (x, k) => x === above[k + 1])).to.be.closeTo(0.5, 0.12);
    expect(await draws(simplex(20), 5)).to.eql(points.slice(0, 5));
    expect(await draws(simplex(20), 5, 2)).not.to.eql(points.slice(0, 5));
  });

  it('gives the only point of a polytope that has no other', async () => {
    expectClose(await draws(simplex(3, [[{ lower: 1 }, [1]]]), 2), [
      [1, 0, 0],
      [1, 0, 0],
    ]);
  });

  it('refuses an empty polytope, and an unbounded one', async () => {
    const failureOf = (programme) => draws(programme, 1).catch(({ failure }) => failure);
    expect(await failureOf(simplex(3, [[{ lower: 1.1 }, [1]]]))).to.equal('infeasible');
    for (const bounds of [{}, free]) {
      const open = simplex(3);
      open.variable(bounds);
      expect(await failureOf(open)).to.equal('unbounded');
    }
  });
});

describe('the analytic centre', () => {
  it('maximises 2 log w₀ + log w₁ + log w₂ at (1/2, 1/4, 1/4), and has no term for a hidden equality', async () => {
    const rows = [
      [{ lower: 0 }, [1]],
      [{ upper: 0 }, [0, 0, 0, 1]],
    ];
    expectClose(await analyticCentre(simplex(4, rows)), [0.5, 0.25, 0.25, 0]);
  });
});
