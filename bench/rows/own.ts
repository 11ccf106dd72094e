// Targets of the library that need no peer.
import type * as Library from '../../src/index.js';
import { writeJson } from '../../src/formats/json/write.js';
import { fragment } from '../../src/model/fragment.js';
import { requireAgreement } from '../agreement.js';
import { type Driven, driveOurs, libraryOf } from '../drive.js';
import { outrankingProblem, tableProblem } from '../problems.js';
import { showTime } from '../report.js';
import type { Row, Setup } from '../row.js';
import { srmpInstance } from '../srmp-instances.js';
import { median, repeat } from '../timing.js';

const growth: Row = {
  name: 'promethee2-growth',
  peers: [],
  async measure(setup) {
    const time = (n: number, calls: number): Promise<Driven> =>
      driveOurs({ method: 'promethee2', problem: outrankingProblem(setup.tiny ? n / 1000 : n, 10), calls }, setup);
    const [small, ours] = [await time(20_000, 31), await time(200_000, 11)];
    requireAgreement('sums of net flows', [ours.answer.flows.map(Number).reduce((a, b) => a + b)], [0], 1e-6);
    return [{ work: 'PROMETHEE II, 200,000 × 10', ours, against: ['20,000 × 10', small], target: ['within', 15] }];
  },
};

const acceptability: Row = {
  name: 'rankAcceptability',
  peers: [],
  async measure(setup) {
    const problem = { ...tableProblem(50, 10), samples: Float64Array.of(setup.tiny ? 10 : 10_000) };
    const ours = await driveOurs({ method: 'rankAcceptability', problem, calls: 5 }, setup);
    const firsts = ours.answer.acceptabilities.slice(0, 50).map(Number);
    requireAgreement('shares of the first place', [firsts.reduce((a, b) => a + b)], [1], 1e-9);
    const note = `first call ${showTime(ours.seconds[0])}`;
    return [{ work: 'rankAcceptability, 10,000 draws of TOPSIS on 50 × 10', ours, target: ['atMost', 1], note }];
  },
};

const SRMP_SECONDS = 5;

/** The fitness is counted here, from the scores that `srmp` gives with the learnt model. */
async function learnSrmp(seed: number, setup: Setup): Promise<{ fitness: number; seconds: number }> {
  const { run } = (await import(libraryOf(setup))) as typeof Library;
  const { problem } = srmpInstance(seed, setup.tiny ? { alternatives: 8, pairs: 10 } : {});
  const table = {
    performanceTable: writeJson([fragment('performanceTable', problem.performanceTable)]),
    criteriaScales: writeJson([fragment('criteriaScales', problem.criteriaScales)]),
  };
  const [preferences, indifferences] = [problem.preferences, problem.indifferences].map((relation) =>
    writeJson([fragment('alternativesMatrix', relation)]),
  );
  const inputs = { ...table, preferences, indifferences, parameters: { timeLimit: SRMP_SECONDS, seed } };
  const outputs = ['weights', 'profilesPerformanceTable', 'lexicographicOrder'];
  const { seconds, answer } = await repeat(1, () => () => run('srmpInference' as string, inputs, { outputs }));
  const model = Object.fromEntries(outputs.map((port) => [port, answer[port]]));
  const scores = (await run('srmp' as string, { ...table, ...model })).scores as Record<string, number>;

  const ids = problem.performanceTable.alternatives;
  const met = ids.flatMap((a) =>
    ids.flatMap((b) => {
      if (problem.preferences.getEntry(a, b)) return scores[a] > scores[b];
      return problem.indifferences.getEntry(a, b) ? scores[a] === scores[b] : [];
    }),
  );
  return { fitness: met.filter(Boolean).length / met.length, seconds: seconds[0] };
}

const srmp: Row = {
  name: 'srmpInference',
  peers: [],
  async measure(setup) {
    const runs = [];
    for (let seed = 1; seed <= (setup.tiny ? 1 : 10); seed++) runs.push(await learnSrmp(seed, setup));
    const seconds = runs.map((one) => one.seconds);
    const perfect = runs.filter(({ fitness }) => fitness === 1).length;
    return [
      {
        work: `srmpInference, 100 × 7 with 300 pairs: least fitness of ten seeds, given ${SRMP_SECONDS} s`,
        ours: { value: Math.min(...runs.map(({ fitness }) => fitness)), unit: 'share' },
        target: ['atLeast', 0.99],
        note: `${perfect} reach 1; median ${showTime(median(seconds))}, longest ${showTime(Math.max(...seconds))}`,
      },
    ];
  },
};

export const ownRows = [growth, acceptability, srmp];
