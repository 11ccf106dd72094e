// Robust ordinal regression beside the R packages of its authors, and the inference of a majority rule.
import { randomIndex, randomWeights, seededRandom } from '../../src/methods/numerics/random.js';
import { requireAgreement } from '../agreement.js';
import { driveOurs, drivePeer } from '../drive.js';
import { type Problem, tableProblem } from '../problems.js';
import { showTime } from '../report.js';
import type { Line, Row } from '../row.js';
import { median } from '../timing.js';

/** A table of five criteria, and its rows from the worst by a weighted sum. */
function ranked(n: number): { problem: Problem; order: number[] } {
  const problem = tableProblem(n, 5, { allMaximised: true });
  const value = (i: number): number => problem.weights.reduce((sum, w, j) => sum + w * problem.table[j * n + i], 0);
  return { problem, order: Array.from({ length: n }, (_, i) => i).sort((a, b) => value(a) - value(b)) };
}

/** ε is the constant of rorranking. */
function pairsProblem(n: number, statements: number): Problem {
  const { problem, order } = ranked(n);
  const random = seededRandom(2);
  const pairs = Array.from({ length: statements }, () => {
    const worse = randomIndex(random, n - 1);
    return [order[worse + 1 + randomIndex(random, n - 1 - worse)], order[worse]];
  });
  return { ...problem, pairs: Float64Array.from(pairs.flat()), epsilon: Float64Array.of(0.01) };
}

const relations: Row = {
  name: 'robustRanking',
  peers: ['rorranking'],
  async measure(setup) {
    const n = setup.tiny ? 6 : 20;
    const task = { method: 'robustRanking', problem: pairsProblem(n, 5) };
    const ours = await driveOurs({ ...task, calls: 31 }, setup);
    const large = await driveOurs({ ...task, problem: pairsProblem(5 * n, n), calls: 5 }, setup);
    const theirs = await drivePeer('rorranking', { ...task, calls: 3 }, setup);
    for (const relation of theirs ? ['necessary', 'possible'] : []) {
      const offDiagonal = (cell: number): boolean => cell % (n + 1) !== 0;
      requireAgreement(`${relation} pairs`, ours.answer[relation], theirs?.answer[relation] ?? [], 0, offDiagonal);
    }
    const lines: Line[] = [
      {
        work: 'necessary and possible relations, 20 × 5',
        ours,
        against: ['rorranking', theirs],
        target: ['faster', 50],
      },
      {
        work: 'the same, 100 × 5 with 20 statements',
        ours: large,
        against: ['rorranking on 20 × 5', theirs],
        target: ['within', 1],
      },
    ];
    return lines.map((line, k) => ({ ...line, note: `first call ${showTime([ours, large][k].seconds[0])}` }));
  },
};

const assignments: Row = {
  name: 'robustSorting',
  peers: ['rorutadis'],
  async measure(setup) {
    const { problem: table, order } = ranked(20);
    // Two examples from each quarter, and the ε of rorutadis.
    const examples = Float64Array.from([1, 3, 6, 8, 11, 13, 16, 18].flatMap((k) => [order[k], Math.floor(k / 5)]));
    const problem = { ...table, examples, categories: Float64Array.of(4), epsilon: Float64Array.of(0.001) };
    // V8 compiles HiGHS during the first twenty calls, which take four times as long on two cores.
    const ours = await driveOurs({ method: 'robustSorting', problem, calls: 101 }, setup);
    const theirs = await drivePeer('rorutadis', { method: 'robustSorting', problem, calls: 5 }, setup);
    for (const kind of theirs ? ['possible', 'necessary'] : []) {
      requireAgreement(`${kind} assignments`, ours.answer[kind], theirs?.answer[kind] ?? []);
    }
    const note = `first call ${showTime(ours.seconds[0])}`;
    return [
      {
        work: 'possible and necessary assignments, 20 × 5',
        ours,
        against: ['rorutadis', theirs],
        target: ['faster', 20],
        note,
      },
    ];
  },
};

/** Examples in three categories, as a random majority rule on seven criteria sorts them. */
function majorityProblem(n: number, seed: number): { problem: Problem; levels: number[] } {
  const random = seededRandom(seed);
  const weights = randomWeights(random, 7);
  const lambda = 0.5 + 0.25 * random();
  const limits = Array.from(weights, () => [0.1 + 0.4 * random(), 0.5 + 0.3 * random()]);
  const table = new Float64Array(7 * n).map(random);
  const passes = (i: number, h: number): boolean =>
    weights.reduce((sum, w, j) => sum + (table[j * n + i] >= limits[j][h] ? w : 0), 0) >= lambda;
  const levels = Array.from({ length: n }, (_, i) => [0, 1].filter((h) => passes(i, h)).length);
  const examples = Float64Array.from(levels.flatMap((level, i) => [i, level]));
  return { problem: { table, weights, signs: weights.map(() => 1), examples, categories: Float64Array.of(3) }, levels };
}

const majority: Row = {
  name: 'mrSortInference',
  peers: [],
  async measure(setup) {
    const [shares, seconds]: number[][] = [[], []];
    for (let seed = 1; seed <= (setup.tiny ? 1 : 10); seed++) {
      const { problem, levels } = majorityProblem(setup.tiny ? 20 : 1000, seed);
      const { answer, value } = await driveOurs({ method: 'mrSortInference', problem, calls: 1 }, setup);
      shares.push(levels.filter((level, i) => answer.classes[i] === level + 1).length / levels.length);
      seconds.push(value);
    }
    const perfect = shares.filter((share) => share === 1).length;
    return [
      {
        work: 'mrSortInference, 1,000 × 7: least share restored of ten seeds, given 10 s',
        ours: { value: Math.min(...shares), unit: 'share' },
        target: ['atLeast', 0.97],
        note: `${perfect} reach 1; median ${showTime(median(seconds))}, longest ${showTime(Math.max(...seconds))}`,
      },
    ];
  },
};

export const ordinalRegressionRows = [relations, assignments, majority].map((row) => ({ ...row, onRelease: false }));
