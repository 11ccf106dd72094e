// Times one of our methods: see ../drive.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Library from '../../src/index.js';
import { named } from '../problems.js';
import { repeat } from '../timing.js';

const [library, method, folder, calls] = process.argv.slice(2);
const suite = (await import(library)) as typeof Library;

function read(name: string): Float64Array {
  const { buffer, byteOffset, length } = readFileSync(join(folder, name));
  return new Float64Array(buffer, byteOffset, length / Float64Array.BYTES_PER_ELEMENT);
}

const given = Object.fromEntries(readdirSync(folder).map((name) => [name, read(name)]));
const m = given.signs.length;
const n = given.table.length / m;

/** Made anew for each call, since a table remembers that it has been checked. */
function tableProblem(): Library.WeightedProblem {
  const criteria = named('c', m);
  const scaleOf = (j: number): Library.Scale => suite.OrderedInterval.newDirection(given.signs[j] > 0 ? 'max' : 'min');
  return {
    performanceTable: new suite.PerformanceTable(named('a', n), criteria, given.table.slice()),
    criteriaScales: new Map(criteria.map((id, j) => [id, scaleOf(j)])),
    weights: new suite.Vector(criteria, given.weights.slice()),
  };
}

function outrankingProblem(...concepts: string[]): Parameters<typeof suite.electre3>[0] {
  const thresholds = new Map(concepts.map((concept, k) => [concept, given.thresholds[k]]));
  return { ...tableProblem(), criteriaThresholds: new Map(named('c', m).map((id) => [id, thresholds])) };
}

/** `examples` holds pairs of a row and a level, both from 0. The categories are called 1, the worst, 2 and so on. */
function sortingProblem(): Parameters<typeof suite.utadis>[0] {
  const [ids, categories] = [named('a', n), named('', given.categories[0])];
  const assignments = new suite.VersatileAssignments();
  for (let k = 0; k < given.examples.length; k += 2)
    assignments.setCategory(ids[given.examples[k]], categories[given.examples[k + 1]]);
  return {
    ...tableProblem(),
    assignments,
    categoriesRanks: new Map(categories.map((id, h) => [id, categories.length - h])),
  };
}

type Answer = Record<string, Iterable<number | undefined>>;

function* cellsOf(matrix: Library.ConstrainedMatrix<string, string>): Iterable<number | undefined> {
  for (const row of matrix.getRows()) for (const column of matrix.getColumns()) yield matrix.getEntry(row, column);
}

function* classesOf(assignments: Library.VersatileAssignments): Iterable<number> {
  for (const id of named('a', n)) yield Number(assignments.getCategory(id));
}

/** Each builds a problem, and gives the call to time. That reads every output that the peer computes. */
const methods: Record<string, () => () => Answer | Promise<Answer>> = {
  topsis() {
    const problem = tableProblem();
    return () => ({ scores: suite.topsis(problem).scores.numbers });
  },

  promethee2() {
    const problem = outrankingProblem('indifference', 'preference');
    return async () => ({ flows: (await suite.promethee2(problem)).scores.numbers });
  },

  electre3() {
    const problem = outrankingProblem('indifference', 'preference', 'veto');
    return async () => {
      const { concordance, credibility } = { ...(await suite.electre3(problem)) };
      return { concordance: cellsOf(concordance), credibility: cellsOf(credibility) };
    };
  },

  electreTri() {
    const profiles = named('b', given.profiles.length / m);
    const categoriesProfiles = new suite.CatsAndProfs();
    for (const id of named('', profiles.length + 1)) categoriesProfiles.addCategory(id);
    for (const id of profiles) categoriesProfiles.addProfile(id);
    const profilesPerformanceTable = new suite.PerformanceTable(profiles, named('c', m), given.profiles.slice());
    const outranking = outrankingProblem('indifference', 'preference', 'veto');
    return () => {
      const result = { ...suite.electreTri({ ...outranking, categoriesProfiles, profilesPerformanceTable }) };
      return {
        concordance: cellsOf(result.concordance),
        profilesConcordance: cellsOf(result.profilesConcordance),
        pessimistic: classesOf(result.pessimisticAssignments),
        optimistic: classesOf(result.optimisticAssignments),
      };
    };
  },

  utadis() {
    const assignments = new suite.VersatileAssignments();
    named('a', n).forEach((id, i) => assignments.setCategory(id, String(given.classes[i])));
    const categoriesRanks = new Map([...new Set(given.classes)].map((rank) => [String(rank), rank]));
    const problem = { ...tableProblem(), assignments, categoriesRanks };
    const options = { breakpoints: given.breakpoints[0], epsilon: given.epsilon[0] };
    return async () => ({ optimum: [(await suite.utadis(problem, options)).summary.optimum] });
  },

  robustRanking() {
    const ids = named('a', n);
    const preferences = new suite.ConstrainedMatrix<string, string>('BINARY');
    for (let k = 0; k < given.pairs.length; k += 2) preferences.put(ids[given.pairs[k]], ids[given.pairs[k + 1]], 1);
    const problem = { ...tableProblem(), preferences };
    return async () => {
      const { necessary, possible } = await suite.robustRanking(problem, { epsilon: given.epsilon[0] });
      return { necessary: necessary ? cellsOf(necessary) : [], possible: possible ? cellsOf(possible) : [] };
    };
  },

  robustSorting() {
    const problem = sortingProblem();
    const table = (sets?: Library.VersatileAssignments): number[] =>
      named('a', n).flatMap((id) =>
        named('', given.categories[0]).map((h) => Number(sets?.getCategoriesOf(id)?.has(h) ?? 0)),
      );
    return async () => {
      const result = await suite.robustSorting(problem, { epsilon: given.epsilon[0] });
      return { possible: table(result.possibleAssignments), necessary: table(result.necessaryAssignments) };
    };
  },

  mrSortInference() {
    const { performanceTable, criteriaScales, assignments, categoriesRanks } = sortingProblem();
    return async () => {
      const model = await suite.mrSortInference({ performanceTable, criteriaScales, assignments, categoriesRanks });
      return {
        classes: classesOf(suite.mrSort({ performanceTable, criteriaScales, ...model }, model.parameters).assignments),
      };
    };
  },

  rankAcceptability() {
    const { performanceTable, criteriaScales } = tableProblem();
    const options = { samples: given.samples[0] };
    return async () => {
      const result = await suite.rankAcceptability(suite.topsis, { performanceTable, criteriaScales }, options);
      return { acceptabilities: result.acceptabilities?.numbers ?? [] };
    };
  },
};

const { seconds, answer } = await repeat(Number(calls), () => {
  const call = methods[method]();
  // What building a large table leaves behind would be collected during the call.
  if (n > 10_000) globalThis.gc?.();
  return call;
});
const lists = Object.entries(answer).map(([name, numbers]) => [name, [...numbers]]);
console.log(JSON.stringify({ seconds, answer: Object.fromEntries(lists) }));
