import { expect } from 'chai';
import { run } from '../../../src/index.js';
import { seededRandom } from '../../../src/methods/numerics/random.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { inner, range, requestOf, solveEquations, subsets, total, transpose } from '../../support/oracles.js';

const shares = (numbers) => numbers.map((x) => x / total(numbers));

/** The optimum for max criteria: the one choice of lowest rows and least weights that meets the KKT conditions. */
function exactWeights(rows, beta, epsilon, candidates = range(rows.length)) {
  const columns = transpose(rows).map((column, _, __, top = Math.max(...column)) => column.map((x) => x / top));
  const gaps = columns.map((column, _, __, mean = total(column) / column.length) => column.map((x) => x - mean));
  const lengths = gaps.map((gap) => Math.sqrt(inner(gap, gap)));
  const conflicts = gaps.map((a, j) => total(gaps.map((b, l) => 1 - inner(a, b) / lengths[j] / lengths[l])));
  const [s, p] = [shares(lengths), shares(total(conflicts) < 1e-12 ? conflicts.map(() => 1) : conflicts)];
  const [r, m] = [transpose(columns), columns.length];

  // The unknowns are w, the lowest score t, and a multiplier for the sum and for each tight inequality a · (w, t) ≥ b.
  const floors = range(m).map((j) => [...range(m + 1).map((l) => Number(l === j)), epsilon]);
  const rowLimits = r.map((row) => [...row, -1, 0]);
  for (const size of range(m + 1)) {
    for (const tight of subsets([...floors, ...candidates.map((i) => rowLimits[i])], size)) {
      const held = [[...s.map(() => 1), 0, 1], ...tight];
      const x = solveEquations([
        ...range(m + 1).map((j) => [
          ...range(m + 1).map((l) => (l === j && j < m ? 4 * beta : 0)),
          ...held.map((row) => -row[j]),
          j < m ? 2 * beta * (s[j] + p[j]) : 1,
        ]),
        ...held.map((row) => [...row.slice(0, -1), ...held.map(() => 0), row.at(-1)]),
      ]);
      if (!x?.slice(m + 2).every((multiplier) => multiplier > -1e-12)) continue;
      if ([...floors, ...rowLimits].every((row) => inner(x.slice(0, m + 1), row) > row.at(-1) - 1e-11))
        return x.slice(0, m);
    }
  }
  return expect.fail('no optimum among these rows');
}

describe('seca', () => {
  const rows = [
    [9, 7, 6, 7],
    [8, 7, 9, 6],
    [7, 8, 6, 6],
  ];

  it("gives the figures of R's quadprog on the data of JMcDM 0.8.3", async () => {
    const answer = await run('seca', { ...requestOf(rows), parameters: { beta: 0.5 } }, { outputs: ['explain'] });
    const weights = { c1: 0.1974356, c2: 0.3282534, c3: 0.263971, c4: 0.21034 };
    expectClose(
      answer,
      { weights, scores: { a1: 0.870978, a2: 0.9069825, a3: 0.8380865 }, ranks: { a2: 1, a3: 3 } },
      1e-6,
    );
    expect(total(answer.weighted.rows.a1)).to.be.closeTo(answer.scores.a1, 1e-12);
  });

  it('finds the optimum that enumeration finds, with ties and with weights at their least', async () => {
    const random = seededRandom(1);
    for (const k of range(60)) {
      const m = 2 + (k % 3);
      const draw = () => (k % 2 ? 1 + Math.floor(4 * random()) : 1 + 9 * random());
      const table = range(3 + (k % 5)).map(() => range(m).map(draw));
      if (transpose(table).some((column) => new Set(column).size === 1)) continue;
      const parameters = { beta: 10 ** (5 * random() - 4), epsilon: [0, 0.001, 0.1, 0.24][Math.floor(4 * random())] };
      const { weights } = await run('seca', { ...requestOf(table), parameters });
      expectClose(Object.values(weights), exactWeights(table, parameters.beta, parameters.epsilon), 1e-9);
    }
  });

  it('meets the optimality conditions on thousands of alternatives', async () => {
    const random = seededRandom(2);
    const table = range(3000).map(() => shares(range(5).map(() => 0.1 + random())).map((x) => x + random() / 10));
    for (const beta of [3, 0.01]) {
      const { weights, ranks } = await run('seca', { ...requestOf(table), parameters: { beta } });
      const last = Math.max(...Object.values(ranks));
      const lowest = range(table.length).filter((i) => ranks[`a${i + 1}`] === last);
      expect(lowest.length).to.be.within(1, 6);
      expectClose(Object.values(weights), exactWeights(table, beta, 0.001, lowest), 1e-9);
    }
  });

  it('settles where all alternatives tie: rows that sum to 1 do so under weights in proportion to the maxima', async () => {
    const random = seededRandom(2);
    const table = range(1000).map(() => shares(range(4).map(() => 0.1 + random())));
    const { weights } = await run('seca', { ...requestOf(table), parameters: { beta: 0.01 } });
    expectClose(Object.values(weights), shares(transpose(table).map((column) => Math.max(...column))));
  });

  it('reaches both limits of beta, and the single point that the largest epsilon leaves', async () => {
    // r = (1, 1/4) and (1/2, 1): the two scores meet at w = (0.6, 0.4). s = (0.4, 0.6) and p = (0.5, 0.5).
    const weightsAt = async (parameters) =>
      (
        await run('seca', {
          ...requestOf([
            [4, 1],
            [2, 4],
          ]),
          parameters,
        })
      ).weights;
    expectClose(await weightsAt({ beta: 1e-320 }), { c1: 0.6, c2: 0.4 });
    expectClose(await weightsAt({ beta: 1e308 }), { c1: 0.45, c2: 0.55 });
    expectClose(await weightsAt({ epsilon: 0.5 }), { c1: 0.5, c2: 0.5 });
  });

  it('gives the same in any unit, and a lone criterion all the weight', async () => {
    const { weights } = await run('seca', requestOf(rows));
    const rescaled = rows.map((row) => row.map((x, j) => x * [1e6, 1e-6, 1e307, 1e-300][j]));
    expectClose(await run('seca', requestOf(rescaled)), { weights });
    expectClose(await run('seca', requestOf([[2], [4]], ['min'])), { weights: { c1: 1 }, scores: { a1: 1, a2: 0.5 } });
  });

  it('refuses a constant criterion, a 0, and an epsilon that leaves no weights', async () => {
    await expectRefusal(
      run(
        'seca',
        requestOf([
          [1, 2],
          [3, 2],
        ]),
      ),
      'c2',
      'constant',
    );
    await expectRefusal(
      run(
        'seca',
        requestOf([
          [1, 2],
          [0, 3],
        ]),
      ),
      'c1',
      'a2',
    );
    await expectRefusal(run('seca', { ...requestOf(rows), parameters: { epsilon: 0.26 } }), 'epsilon', '1/4');
  });
});
