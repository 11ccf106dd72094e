import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose } from '../../support/expect.js';

const outputs = ['unicriterionFlows', 'gaiaPoints', 'gaiaAxes', 'gaiaSummary'];

function problemOf(rows, weights) {
  const columns = weights.map((_, j) => `c${j}`);
  return {
    performanceTable: { columns, rows },
    criteriaScales: Object.fromEntries(columns.map((id) => [id, 'max'])),
    weights: Object.fromEntries(columns.map((id, j) => [id, weights[j]])),
  };
}

const dot = (a, b) => a.reduce((sum, x, j) => sum + x * b[j], 0);
const { sqrt, SQRT1_2, SQRT2 } = Math;

describe('the GAIA plane', () => {
  // Derived: the flows are (1, 0, −1) and (0, 1, −1), and [[2, 1], [1, 2]] has the eigenvectors (1, 1) and (1, −1).
  for (const service of ['promethee1', 'promethee2']) {
    it(`of ${service} is a rotation where there are two criteria`, async () => {
      expectClose(await run(service, problemOf({ a: [3, 2], b: [2, 3], c: [1, 1] }, [3, 1]), { outputs }), {
        unicriterionFlows: { rows: { a: [1, 0], b: [0, 1], c: [-1, -1] } },
        gaiaAxes: { rows: { u: [SQRT1_2, SQRT1_2], v: [SQRT1_2, -SQRT1_2] } },
        gaiaPoints: { rows: { a: [SQRT1_2, SQRT1_2], b: [SQRT1_2, -SQRT1_2], c: [-SQRT2, 0] } },
        gaiaSummary: { stickU: 4 / sqrt(20), stickV: 2 / sqrt(20), varianceShare: 1 },
      });
    });
  }

  // Derived: three orthogonal columns of ±2/3 stand three times, twice and once, so the eigenvalues are as 3 : 2 : 1.
  it('loses the least component, and counts a criterion of weight 0', async () => {
    const rows = { a: [1, 1, 1, 1, 1, 1], b: [1, 1, 1, 0, 0, 0], c: [0, 0, 0, 1, 1, 0], d: [0, 0, 0, 0, 0, 1] };
    const [u, v] = [(2 / 3) * sqrt(3), (2 / 3) * SQRT2];
    expectClose(await run('promethee2', problemOf(rows, [1, 1, 1, 1, 0, 0]), { outputs }), {
      gaiaPoints: { rows: { a: [u, v], b: [u, -v], c: [-u, v], d: [-u, -v] } },
      gaiaSummary: { stickU: sqrt(3) / 2, stickV: SQRT1_2 / 2, varianceShare: 5 / 6 },
    });
  });

  it('is a line for one criterion, and a point for equal alternatives', async () => {
    expectClose(await run('promethee2', problemOf({ a: [2], b: [1] }, [1]), { outputs }), {
      gaiaPoints: { rows: { a: [1, 0], b: [-1, 0] } },
    });
    const { gaiaSummary } = await run('promethee2', problemOf({ a: [1, 2], b: [1, 2] }, [1, 1]), { outputs });
    expect(gaiaSummary).to.deep.equal({ stickU: 0, stickV: 0 });
  });

  it('has orthogonal eigenvectors as axes, and keeps no less than any two criteria do', async () => {
    const row = (m) => fc.array(fc.integer({ min: 0, max: 5 }), { minLength: m, maxLength: m });
    const tables = fc.integer({ min: 2, max: 7 }).chain((m) => fc.array(row(m), { minLength: 2, maxLength: 8 }));
    const property = fc.asyncProperty(tables, async (table) => {
      const weights = table[0].map((_, j) => j + 1);
      const problem = problemOf({ ...table }, weights);
      const answer = await run('promethee2', problem, { outputs: [...outputs, 'scores'] });
      const flows = Object.values(answer.unicriterionFlows.rows);
      const total = weights.reduce((a, b) => a + b);
      expectClose(answer.scores, { ...flows.map((one) => dot(one, weights) / total) });
      const columns = weights.map((_, j) => flows.map((one) => one[j]));
      const { u, v } = answer.gaiaAxes.rows;
      expectClose(dot(u, v), 0, 1e-7);
      const [first, second] = [u, v].map((axis) => {
        const scores = flows.map((one) => dot(one, axis));
        const eigenvalue = dot(scores, scores);
        const image = columns.map((column) => dot(column, scores));
        expectClose(
          image,
          axis.map((x) => eigenvalue * x),
        );
        return eigenvalue;
      });
      const spreads = columns.map((column) => dot(column, column)).sort((a, b) => b - a);
      expect(first).to.be.at.least(second - 1e-9);
      expect(first + second).to.be.at.least(spreads[0] + spreads[1] - 1e-9);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
