import { expect } from 'chai';
import { randomIndex, seededRandom } from '../../../../src/methods/numerics/random.js';
import { inconsistencyMessage, statementsToDrop } from '../../../../src/methods/numerics/solver/inconsistency.js';
import { binary, exactly, free, Programme } from '../../../../src/methods/numerics/solver/programme.js';
import { minimize, Solver } from '../../../../src/methods/numerics/solver/solver.js';
import { expectClose } from '../../../support/expect.js';
import { range, total } from '../../../support/oracles.js';

const subsets = (count) => range(2 ** count).map((bits) => range(count).filter((k) => (bits >> k) & 1));

/** Cornuéjols and Dawande's market split, which branch and bound takes hours to close. */
function marketSplit() {
  const random = seededRandom(1);
  const programme = new Programme();
  const items = range(50).map(() => programme.variable(binary));
  for (let row = 0; row < 6; row++) {
    const terms = items.map((j) => [j, randomIndex(random, 100)]);
    const half = Math.floor(total(terms.map(([, size]) => size)) / 2);
    const errors = [1, -1].map((sign) => [programme.variable({ cost: 1 }), sign]);
    programme.constraint(exactly(half), [...terms, ...errors]);
  }
  return programme;
}

describe('the solver, with integers', () => {
  it('fills knapsacks as well as trying every subset does', async () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 10; trial++) {
      const [sizes, gains] = range(2).map(() => range(9).map(random));
      const programme = new Programme();
      programme.constraint(
        { upper: 2 },
        gains.map((gain, k) => [programme.variable({ ...binary, cost: -gain }), sizes[k]]),
      );
      const fitting = subsets(9).filter((set) => total(set.map((k) => sizes[k])) <= 2);
      const { objective, values } = await minimize(programme);
      expectClose(-objective, Math.max(...fitting.map((set) => total(set.map((k) => gains[k])))));
      expect(values.every((x) => x === 0 || x === 1)).to.equal(true);
    }
  });

  for (const [integer, answers] of [
    [false, [3.5, 2.5, 2]],
    [true, [3, 2, 2]],
  ]) {
    it(`follows changes of objective, bounds and rows, with ${integer ? 'integers' : 'reals'}`, async () => {
      const programme = new Programme();
      const [x, y] = range(2).map(() => programme.variable({ integer }));
      programme.constraint({ upper: 7 }, [
        [x, 2],
        [y, 1],
        [y, 1],
      ]);
      await Solver.with(programme, {}, async (solver) => {
        expectClose((await solver.greatest([[x, 1]])).objective, answers[0]);
        solver.setVariableBounds(x, { lower: 1 });
        expectClose((await solver.greatest([[y, 1]])).objective, answers[1]);
        expect(await solver.assuming([[{ lower: 3 }, [[y, 1]]]], () => solver.solveIfFeasible())).to.equal(undefined);
        const row = solver.addConstraint({ lower: 2 }, [[y, 1]]);
        expectClose((await solver.least([[y, 1]])).objective, answers[2]);
        solver.setBounds(row, { lower: 3 });
        expect(await solver.solveIfFeasible()).to.equal(undefined);
        expect(solver.conflict).to.eql(integer ? undefined : [0, 1]);
      });
    });
  }

  it('hands a long search over to HiGHS, which proves that even numbers have no odd sum', async () => {
    const programme = new Programme();
    const excess = programme.variable({ cost: 1 });
    programme.constraint(exactly(31), [[excess, 1], ...range(30).map(() => [programme.variable(binary), 2])]);
    expectClose(await minimize(programme), { objective: 1 });
  });

  it('does not let a binary swallow a gap of a millionth', async () => {
    const programme = new Programme();
    const [x, z] = [programme.variable({ lower: 1e-6 }), programme.variable({ ...binary, cost: 1 })];
    programme.constraint({ upper: 0 }, [
      [x, 1],
      [z, -100],
    ]);
    expect((await minimize(programme)).objective).to.equal(1);
  });

  it('gives the best solution so far at the time limit, and does not call it optimal', async () => {
    const programme = marketSplit();
    const found = await Solver.with(programme, { timeLimit: 0.5 }, (solver) => solver.search());
    expect(found.optimal).to.equal(false);
    expect(found.values.slice(0, 50).every((x) => x === 0 || x === 1)).to.equal(true);
    expectClose(found.objective, total([...found.values.slice(50)]));
    expect(await minimize(programme, { timeLimit: 0.02 }).catch(({ failure }) => failure)).to.equal('timeout');
  });

  it('stops at a signal', async () => {
    const error = await minimize(marketSplit(), { signal: AbortSignal.timeout(20) }).catch((reason) => reason);
    expect(error.name).to.equal('TimeoutError');
  });
});

describe('a smallest set of statements to drop', () => {
  const acyclic = (arcs) => {
    const rest = arcs.filter(([a]) => arcs.some(([, b]) => b === a));
    return rest.length === 0 || (rest.length < arcs.length && acyclic(rest));
  };

  for (const integer of [false, true]) {
    it(`is a smallest feedback arc set, for strict preferences on ${integer ? 'integers' : 'reals'}`, async () => {
      const random = seededRandom(5);
      for (let trial = 0; trial < (integer ? 3 : 15); trial++) {
        const arcs = range(10).map(() => range(2).map(() => randomIndex(random, 5)));
        const programme = new Programme();
        for (let k = 0; k < 5; k++) programme.variable(integer ? { integer, upper: 9 } : free);
        const statements = arcs.map(([a, b], k) => ({
          k,
          rows: [
            programme.constraint({ lower: 1 }, [
              [a, 1],
              [b, -1],
            ]),
          ],
        }));
        const { drop, smallest } = await statementsToDrop(programme, statements);
        const repairs = (set) => acyclic(arcs.filter((_, k) => !set.includes(k)));
        expect(smallest && repairs(drop.map(({ k }) => k))).to.equal(true);
        expect(drop).to.have.length(
          Math.min(
            ...subsets(10)
              .filter(repairs)
              .map((set) => set.length),
          ),
        );
      }
    });
  }

  it('is found among dense random rows on unbounded unknowns, where HiGHS often ends with no verdict', async () => {
    const random = seededRandom(2);
    for (let trial = 0; trial < 6; trial++) {
      const programme = new Programme();
      const weights = range(10).map(() => programme.variable());
      programme.constraint(
        exactly(1),
        weights.map((j) => [j, 1]),
      );
      const statements = range(60).map(() => ({
        rows: [
          programme.constraint(
            { lower: 1e-4 },
            weights.map((j) => [j, random() - random()]),
          ),
        ],
      }));
      const { drop } = await statementsToDrop(programme, statements, { timeLimit: 0 });
      for (const { rows } of drop) programme.constraints[rows[0]] = free;
      await minimize(programme);
      expect(drop.length).to.be.within(1, 40);
    }
  });

  it('says so when the time ran out, and fails when no statement is to blame', async () => {
    const programme = new Programme();
    const x = programme.variable();
    const statements = range(3).map((k) => ({ name: `x = ${k}`, rows: [programme.constraint(exactly(k), [[x, 1]])] }));
    const repair = await statementsToDrop(programme, statements, { timeLimit: 0 });
    expect(inconsistencyMessage(repair)).to.match(/inconsistent.*ran out of time\): x = \d; x = \d\.$/);
    programme.constraint({ upper: -1 }, [[x, 1]]);
    expect(await statementsToDrop(programme, statements).catch(({ failure }) => failure)).to.equal('infeasible');
  });
});
