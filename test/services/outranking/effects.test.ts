import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../src/index.js';
import { expectClose, expectRefusal } from '../../support/expect.js';
import { cell, numbered, problemOf, tenthsProblems, withTypicalProfiles } from '../../support/outranking.js';

const pair = (row, column, k) => ({ columns: [column], rows: { [row]: [k] } });

// a1 leads by 10 on g1 and by 1 on g2, and trails by 9 on g3, where the discordance is (9 − 1) / (11 − 1).
const duel = (first = {}) =>
  problemOf(numbered([10, 1, 0], [0, 0, 9]), { weights: [3, 2, 5], thresholds: [first, {}, [0, 1, 11]] });
const indices = async (problem) => {
  const { concordance, credibility } = await run('electre3', problem);
  return [concordance, credibility].map((matrix) => cell(matrix, 'a1', 'a2'));
};

describe('effects between the criteria of electre3 and its sortings', () => {
  it('changes the supporting and the total weight alike', async () => {
    expectClose((await indices({ ...duel(), interactions: pair('g2', 'g1', 2) }))[0], 7 / 12);
    expectClose((await indices({ ...duel(), antagonisms: pair('g1', 'g3', 1) }))[0], 4 / 9);
    expectClose((await indices({ ...duel(), antagonisms: pair('g1', 'g2', 1) }))[0], 1 / 2);
    const reinforcementFactors = { g1: 2 };
    expectClose((await indices({ ...duel({ reinforced_preference: 9 }), reinforcementFactors }))[0], 8 / 13);
    expectClose((await indices({ ...duel({ reinforced_preference: 10 }), reinforcementFactors }))[0], 1 / 2);
  });

  it('softens a discordance by a counter-veto', async () => {
    expectClose((await indices(duel()))[1], 0.5 * 0.4);
    expectClose((await indices(duel({ counter_veto: 9 })))[1], 0.5 * 0.4 ** (2 / 3));
  });

  it('reads the thresholds and the factors from one sheet', async () => {
    const rows = ['id,g1,g2,g3', 'direction,max,max,max', 'weight,3,2,5', 'preference,0,0,1', 'veto,,,11'];
    const effects = ['reinforced preference,9,,', 'counter-veto,9,,', 'reinforcement factors,2,,'];
    const [concordance, credibility] = await indices({
      problem: [...rows, ...effects, 'a1,10,1,0', 'a2,0,0,9'].join('\n'),
    });
    expectClose(concordance, 8 / 13);
    expectClose(credibility, (8 / 13) * (0.2 / (5 / 13)) ** (2 / 3));
  });

  it('ignores a reinforced preference without a factor, whatever it is', async () => {
    const problem = duel({ preference: 5, reinforced_preference: 1 });
    expect(await indices(problem)).to.deep.equal(await indices(duel({ preference: 5 })));
    expect((await run('electre3', problem)).messages.map(({ text }) => text).join()).to.match(/"g1" is ignored/);
  });

  it('refuses effects that make no sense', async () => {
    const refused = (more, ...words) => expectRefusal(run('electre3', { ...duel(), ...more }), ...words);
    await refused({ interactions: pair('g1', 'g1', 1) }, '"g1"', 'different');
    await refused({ interactions: pair('g1', 'g9', 1) }, '"g9"');
    await refused({ antagonisms: pair('g1', 'g2', -1) }, 'above 0');
    await refused({ interactions: pair('g1', 'g2', -1), antagonisms: pair('g2', 'g3', 1) }, '"g2"', 'weight');
    await refused({ ...duel({ reinforced_preference: 9 }), reinforcementFactors: { g1: 1 } }, '"g1"', 'above 1');
    await refused(duel({ preference: 5, counter_veto: 4 }), 'counter_veto', '"g1"');
  });

  it('gives the same categories when weights and coefficients are scaled together, also in a simulation', () =>
    fc.assert(
      fc.asyncProperty(tenthsProblems(4).map(withTypicalProfiles), async (problem) => {
        const scaled = (unit) => ({
          ...problem,
          weights: Object.fromEntries(Object.entries(problem.weights).map(([id, weight]) => [id, unit * weight])),
          interactions: pair('g1', 'g2', 3 * unit),
          antagonisms: pair('g3', 'g1', 0.7 * unit),
        });
        const parameters = { method: 'electreTriC', samples: 10 };
        for (const [name, more] of [['electreTriC'], ['categoryAcceptability', { parameters }]]) {
          const [one, other] = await Promise.all([1, 64].map((unit) => run(name, { ...scaled(unit), ...more })));
          expect({ ...one, messages: [] }).to.deep.equal({ ...other, messages: [] });
        }
      }),
      { seed: 16, numRuns: 10 },
    ));
});
