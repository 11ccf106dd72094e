// Runs the commands that examples/README.md gives, and compares each result with that of the example's source.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../src/run.js';
import { root, xmcda } from './support/command.js';
import { expectClose } from './support/expect.js';

const folder = join(root, 'examples');
const read = (path) => readFileSync(join(folder, path), 'utf8');
const pairsIn = (path) => Array.from(read(path).matchAll(/^(a\d+),(a\d+)$/gm), ([, from, to]) => [from, to]);

const checks = {
  // pyDecision 4.9.1, on the data of Brans, Vincke and Mareschal (1986).
  promethee2: ({ scores }) =>
    expectClose(scores, { a1: -0.145664, a2: 0.017162, a3: -0.089524, a4: -0.020003, a5: 0.2929, a6: -0.054872 }, 1e-6),

  // An exhaustive search on the matrices that J-Electre 3.0 gives for the example of OutrankingTools 1.0.
  electre1: ({ kernel }) => expect(kernel).to.have.members(['P205G', 'P605S', 'R4GTL', 'R21TS', 'R21TU']),

  // The assignments that pymcda stores with its Ticino data set.
  electreTri: (answer) =>
    expectClose(answer, {
      pessimisticAssignments: { a1: 'C2', a2: 'C1', a3: 'C2', a4: 'C3', a5: 'C1', a6: 'C2', a7: 'C2' },
      optimisticAssignments: { a1: 'C2', a2: 'C3', a3: 'C2', a4: 'C3', a5: 'C2', a6: 'C2', a7: 'C2' },
    }),

  // pyDecision 4.9.1; pymcdm 1.4.0 gives the same weights.
  ahp({ weights, summary }) {
    const expected = [0.05372, 0.016668, 0.151455, 0.346658, 0.046928, 0.07615, 0.167521, 0.1409];
    expectClose(Object.values(weights), expected, 1e-6);
    expectClose(summary.consistencyRatio, 0.070739, 1e-6);
  },

  // R's MCDA 0.0.24 reaches the optimum 0, so the model must put every example where it was.
  utadis: (answer) =>
    expectClose(answer, {
      summary: { optimum: 0 },
      modelAssignments: { RER: 'good', METRO1: 'medium', METRO2: 'medium', BUS: 'bad', TAXI: 'bad' },
    }),

  // The model in the SRMP test of R's MCDA 0.0.24 meets all 26 pairs, so the one that is learnt must too.
  async srmpInference({ summary, weights, profilesPerformanceTable, lexicographicOrder }) {
    expect(summary.fitness).to.equal(1);
    const problem = read('learn-students/problem.csv');
    const { ranks } = await run('srmp', { problem, weights, profilesPerformanceTable, lexicographicOrder });
    const leads = (file) => pairsIn(`learn-students/${file}`).map(([a, b]) => Math.sign(ranks[b] - ranks[a]));
    expect(leads('preferences.csv')).to.deep.equal(Array(14).fill(1));
    expect(leads('indifferences.csv')).to.deep.equal(Array(12).fill(0));
  },
};

describe('the worked examples', () => {
  const commands = Array.from(read('README.md').matchAll(/`xmcda (run .*?)`/g), ([, line]) => line.split(' '));

  it('are those that have a source to compare with', () => {
    expect(commands.map(([, service]) => service)).to.have.members(Object.keys(checks));
  });

  for (const args of commands) {
    it(`give the result of their source: ${args.join(' ')}`, async () => {
      const { code, stdout, stderr } = await xmcda(...args, '--format', 'json', { cwd: folder });
      expect(code, stderr).to.equal(0);
      const answer = JSON.parse(stdout);
      expect(answer.messages.filter(({ level }) => level !== 'info')).to.deep.equal([]);
      await checks[args[1]](answer);
    });
  }
});
