import { expect } from 'chai';
import { offers } from '../../../services/examples.js';
import { catalogue } from '../../../services/index.js';
import { explainPair, InvalidInputError, PerformanceTable, run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { seesaw, textsOf } from './problems.js';

const explain = (parameters, problem = { ...seesaw, weights: { x: 0.7, y: 0.3 } }) =>
  run('explainPair', { ...problem, parameters: { method: 'saw', ...parameters } });
const total = (values) => Object.values(values).reduce((a, b) => a + b);

/** a is 1 and b is 0 on each of m criteria, and a row's score is `scoreOf` its cells. */
function game(m, scoreOf) {
  const criteria = Array.from({ length: m }, (_, j) => `c${j}`);
  const method = ({ performanceTable: table }) => {
    const [a, b] = [0, 1].map((i) => scoreOf(criteria.map((_, j) => table.at(i, j))));
    const by = (x, y) => new Map(Object.entries({ a: x, b: y }));
    return { scores: by(a, b), ranks: by(a >= b ? 1 : 2, b >= a ? 1 : 2) };
  };
  return [method, { performanceTable: PerformanceTable.of(['a', 'b'], criteria, (i) => 1 - i) }];
}

describe('explainPair', () => {
  it('gives the weighted differences of a weighted sum, and says so', async () => {
    const answer = await explain();
    expectClose(answer, { contributions: { x: 0.7 * 0.4, y: -0.3 * 0.6 }, summary: { lead: 0.1, rival: 'c' } });
    // 0.18 is 64% of 0.28.
    expect(textsOf(answer, 'info')).to.deep.equal([
      '"a" comes before "c", thanks to "x". "c" makes up ground on "y", but only 64% of what it needs.',
    ]);
  });

  it('takes the best of the others for the one that is not named', async () => {
    expectClose((await explain({ alternative: 'b' })).summary, { lead: -0.4, rival: 'a' });
    expectClose((await explain({ rival: 'a' })).summary, { lead: -0.1, alternative: 'c' });
  });

  it('turns the sign where a lower score is better, also when the problem as given is all ties', async () => {
    const problem = { ...seesaw, alternatives: ['a', 'b'], weights: { x: 1, y: 1 } };
    // The regret of each is a half of the weight.
    expectClose(
      (await explain({ method: 'expectedRegret' }, { ...problem, criteriaScales: undefined })).contributions,
      { x: 0.5, y: -0.5 },
      1e-9,
    );
  });

  it('gives the known values of the glove game', async () => {
    // One left glove and two right ones: 2/3, 1/6, 1/6. A game and its dual have the same values.
    const { contributions } = await explainPair(...game(3, ([left, x, y]) => left * Math.max(x, y)));
    expectClose([...contributions.values()], [2 / 3, 1 / 6, 1 / 6]);
  });

  it('samples beyond 12 criteria, and still sums to the lead', async () => {
    const gloves = game(14, ([left, x, y, ...rest]) => left * Math.max(x, y) + total(rest));
    const { contributions, messages } = await explainPair(...gloves, { samples: 200 });
    expectClose([...contributions.values()].slice(0, 4), [2 / 3, 1 / 6, 1 / 6, 1], 0.06);
    expectClose(total([...contributions.values()]), 12);
    expect(messages[1].text).to.include('200 random orders');
  });

  it('leaves out the orders that pass a refused swap', async () => {
    const picky = (cells) => {
      if (cells.join() === '1,0,0') throw new InvalidInputError('no.');
      return total(cells);
    };
    const { contributions, messages } = await explainPair(...game(3, picky), { samples: 20 });
    expectClose([...contributions.values()], [1, 1, 1]);
    expect(messages.at(-1).text).to.include('Skipped');
  });

  it('explains a learnt ranking within the learnt model', async () => {
    const { parameters: methodParameters, ...problem } = catalogue.get('uta').example;
    const { valueFunctions } = await run('uta', catalogue.get('uta').example);
    const { contributions, summary } = await explain({ method: 'uta' }, { ...problem, methodParameters });
    const { columns, rows } = problem.performanceTable;
    columns.forEach((id, j) => {
      const valueAt = (x) => {
        const points = valueFunctions[id].toSorted(([a], [b]) => a - b);
        const k = Math.max(
          1,
          points.findIndex(([at]) => at >= x),
        );
        const [[x0, y0], [x1, y1]] = [points[k - 1], points[k]];
        return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
      };
      expectClose(contributions[id], valueAt(rows[summary.alternative][j]) - valueAt(rows[summary.rival][j]), 1e-7);
    });
  });

  it('refuses a pair that is none', async () => {
    await expectRefusal(explain({ rival: 'prak' }, offers), 'rival', '"prak"', '"park"');
    await expectRefusal(explain({ alternative: 'park' }, { ...offers, alternatives: ['centre', 'suburb'] }), '"park"');
    await expectRefusal(explain({ alternative: 'a', rival: 'a' }), 'both "a"');
    await expectRefusal(explain({}, { ...offers, alternatives: ['park'] }), 'only one alternative');
  });
});
