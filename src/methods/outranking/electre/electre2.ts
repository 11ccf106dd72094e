import { withLazy } from '../../../model/lazy.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import {
  type Options,
  type Parameter,
  parameter,
  refuseParameter,
  type Settings,
  settle,
} from '../../../model/parameter.js';
import { positions } from '../../numerics/order.js';
import type { WeightedProblem } from '../../common/problem.js';
import { binaryRelation, fuzzyRelation, type Holds, type Index, type Matrix } from '../../common/relations.js';
import { exceeds, reaches } from '../../numerics/tolerance.js';
import { plainConcordance } from '../blocks/concordance.js';
import { weightedEvaluationsOf } from '../blocks/criteria.js';
import { discordanceScale, scaledDiscordance } from '../blocks/discordance.js';
import { fromBest } from '../blocks/distillation.js';
import { components, topOf } from '../blocks/graph.js';
import { type Checkpoint, fillPairs, stage } from '../blocks/progress.js';
import { type PartialRanking, partialRanking } from './partial-ranking.js';

function level(description: string, usual: number): Parameter<number> {
  return parameter.real(description, { minimum: 0, maximum: 1 }).default(usual);
}

export const electre2Parameters = {
  concordanceLow: level('The least concordance of a weak outranking.', 0.65),
  concordanceMedium: level('The least concordance of a strong outranking with low discordance.', 0.75),
  concordanceHigh: level('The least concordance of a strong outranking with high discordance.', 0.85),
  discordanceLow: level('The greatest discordance that counts as low.', 0.25),
  discordanceHigh: level('The greatest discordance of any outranking.', 0.5),
  discordanceScale,
};

type Levels = Settings<typeof electre2Parameters>;

export interface Electre2Result extends PartialRanking {
  readonly concordance: Matrix;
  readonly discordance: Matrix;
  readonly strongOutranking: Matrix;
  /** It includes the strong one. */
  readonly weakOutranking: Matrix;
}

const RISING = [
  ['concordanceLow', 'concordanceMedium'],
  ['concordanceMedium', 'concordanceHigh'],
  ['discordanceLow', 'discordanceHigh'],
] as const;

function checkLevels(levels: Levels): void {
  const faults = RISING.filter(([low, high]) => exceeds(levels[low], levels[high]));
  if (faults.length === 0) return;
  const found = faults.map(([low, high]) => `${low} is ${levels[low]}, above ${high}, which is ${levels[high]}`);
  refuseParameter(faults[0][0], `${found.join(', and ')}; expected them in rising order.`);
}

const [NONE, WEAK, STRONG] = [0, 1, 2];

function strengthIndex(concordance: Index, discordance: Index, levels: Levels): Index {
  return (a, b) => {
    const c = concordance(a, b);
    if (!reaches(c, levels.concordanceLow) || !reaches(c, concordance(b, a))) return NONE;
    const d = discordance(a, b);
    if (exceeds(d, levels.discordanceHigh)) return NONE;
    const needed = exceeds(d, levels.discordanceLow) ? levels.concordanceHigh : levels.concordanceMedium;
    return reaches(c, needed) ? STRONG : WEAK;
  };
}

/**
 * The number of each row's class, which is the weak top of the strong top of the rest. Strong arcs are weak too, so a
 * strong cycle always leaves as a whole: it is enough to find the cycles once and to count the arcs that enter each.
 */
export async function drawClasses(
  n: number,
  strong: Holds,
  weak: Holds,
  checkpoint: Checkpoint,
): Promise<Float64Array> {
  const groups = components(positions(n), strong);
  const groupOf = new Uint32Array(n);
  groups.forEach((members, g) => members.forEach((a) => (groupOf[a] = g)));
  const entering = new Int32Array(groups.length);
  const countArcsFrom = (a: number, change: number): void => {
    for (let b = 0; b < n; b++) if (groupOf[a] !== groupOf[b] && strong(a, b)) entering[groupOf[b]] += change;
  };
  let unplaced = positions(n);
  for (const a of unplaced) countArcsFrom(a, 1);

  const classes = new Float64Array(n);
  for (let number = 1; unplaced.length > 0; number++) {
    const pause = checkpoint(1 - unplaced.length / n);
    if (pause) await pause;
    const candidates = unplaced.filter((a) => entering[groupOf[a]] === 0);
    for (const a of topOf(candidates, weak)) {
      classes[a] = number;
      countArcsFrom(a, -1);
    }
    unplaced = unplaced.filter((a) => classes[a] === 0);
  }
  return classes;
}

/** ELECTRE II (Roy and Bertier 1971): orders from a strong and a weak outranking. The members of a cycle share a class. */
export async function electre2(
  problem: WeightedProblem,
  options?: Options<typeof electre2Parameters>,
  monitor?: Monitor,
): Promise<Electre2Result> {
  const levels = settle(electre2Parameters, options);
  checkLevels(levels);
  const evaluations = weightedEvaluationsOf(problem);
  const { alternatives, criteria, weights } = evaluations;
  const concordance = plainConcordance(criteria, weights);
  const discordance = scaledDiscordance(evaluations, levels.discordanceScale);

  const n = alternatives.length;
  const checkpoint = checkpoints(monitor);
  const strengths = new Uint8Array(n * n);
  await fillPairs(strengths, n, stage(checkpoint, 0, 0.6), strengthIndex(concordance, discordance, levels));
  const strong: Holds = (a, b) => strengths[a * n + b] === STRONG;
  const weak: Holds = (a, b) => strengths[a * n + b] !== NONE;
  const reversed =
    (holds: Holds): Holds =>
    (a, b) =>
      holds(b, a);
  const descending = await drawClasses(n, strong, weak, stage(checkpoint, 0.6, 0.8));
  const ascending = fromBest(await drawClasses(n, reversed(strong), reversed(weak), stage(checkpoint, 0.8, 1)));

  return withLazy(partialRanking(alternatives, { descending, ascending }), {
    concordance: () => fuzzyRelation(alternatives, concordance),
    discordance: () => fuzzyRelation(alternatives, discordance),
    strongOutranking: () => binaryRelation(alternatives, strong),
    weakOutranking: () => binaryRelation(alternatives, weak),
  });
}
