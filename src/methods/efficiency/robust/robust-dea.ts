import { quote } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import type { Monitor } from '../../../model/monitor.js';
import { type Options, parameter, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import { binaryRelation, fuzzyRelation, type Matrix } from '../../common/relations.js';
import {
  resultsParameter,
  runStages,
  selectedOutputs,
  type Selection,
  type Stage,
} from '../../common/result-groups.js';
import { seed } from '../../numerics/random.js';
import {
  crossEfficiencies,
  forEachUnit,
  greatestDistance,
  greatestEfficiency,
  greatestRatio,
  leastDistance,
  leastEfficiency,
  type Measure,
} from './efficiencies.js';
import type { EfficiencyModel } from './model.js';
import { relationIn } from './pairs.js';
import { modelOf, type RobustDeaProblem } from './problem.js';
import { bestRank, worstRank } from './ranks.js';
import { requireWeights, sample } from './sampling.js';

const groups = {
  efficiencies: [
    'maxEfficiencies',
    'minEfficiencies',
    'superEfficiencies',
    'crossEfficiencies',
    'minDistances',
    'maxDistances',
  ],
  extremeRanks: ['bestRanks', 'worstRanks'],
  relations: ['necessary', 'possible'],
  acceptabilities: ['meanEfficiencies', 'efficiencyDistribution', 'acceptabilities', 'pairwiseShares'],
} as const;

export const robustDeaParameters = {
  model: parameter.choice('Outputs over inputs, or a weighted sum of values.', ['ratio', 'additive']).default('ratio'),
  performanceSpread: parameter
    .real('The share of its size by which each end of a performance moves outwards, except on ordinal criteria.', {
      minimum: 0,
      below: 1,
    })
    .default(0),
  ordinalCriteria: parameter.list('The criteria on which only the order of the numbers counts.').optional(),
  results: resultsParameter(groups).default(Object.keys(groups)),
  crossEfficiency: parameter
    .choice('Whether a unit picks, of its best weights, those that give the others least or most.', [
      'aggressive',
      'benevolent',
    ])
    .default('aggressive'),
  samples: parameter.integer('The number of draws.', { minimum: 1 }).default(10_000),
  intervals: parameter
    .integer('The number of equal intervals in efficiencyDistribution.', { minimum: 1, maximum: 10_000 })
    .default(10),
  seed,
};

type Vectors = (typeof groups)['efficiencies' | 'extremeRanks'][number] | 'meanEfficiencies';

/** It holds the groups that were asked for. */
export type RobustDeaResult = { readonly [Name in Vectors]?: Vector } & {
  readonly necessary?: Matrix;
  readonly possible?: Matrix;
  readonly efficiencyDistribution?: PerformanceTable;
  readonly acceptabilities?: PerformanceTable;
  readonly pairwiseShares?: Matrix;
  readonly messages: readonly Message[];
};

/** Those that are finite. */
async function superEfficiencies(
  model: EfficiencyModel,
  monitor: Monitor,
  messages: Message[],
): Promise<Vector | undefined> {
  const lead: Measure = async (...given) => 0 - (await leastDistance(false)(...given));
  const all = await forEachUnit(model, model.kind === 'ratio' ? greatestRatio(false) : lead, monitor);
  const unbounded = model.units.filter((id) => all.get(id) === Infinity);
  if (unbounded.length === 0) return all;
  messages.push(
    warning(`superEfficiencies leaves out ${unbounded.map((id) => quote(id)).join(', ')}: it is unbounded there.`),
  );
  const bounded = model.units.filter((id) => all.get(id) !== Infinity);
  return bounded.length > 0 ? new Vector(bounded, all.numbers.filter(Number.isFinite)) : undefined;
}

/**
 * Robust efficiency analysis (Salo and Punkka 2011; Kadziński, Labijak and Napieraj 2017): what holds of the units under
 * all admissible weights, under some, and under how many. Higher efficiency is better. One unit alone is refused.
 */
export async function robustDea(
  problem: RobustDeaProblem,
  options?: Options<typeof robustDeaParameters>,
  selection: Selection = {},
): Promise<RobustDeaResult> {
  const settings = settle(robustDeaParameters, options);
  const selected = selectedOutputs(groups, settings.results, selection);
  const messages: Message[] = [];
  const model = modelOf(problem, settings, messages);
  const { units, factors } = model;
  await requireWeights(model, selection);

  const stage = (name: keyof RobustDeaResult, work: (monitor: Monitor) => Promise<unknown>): Stage<RobustDeaResult> => [
    [name],
    async (monitor) => ({ [name]: await work(monitor) }),
  ];
  const each = (name: Vectors, measure: Measure): Stage<RobustDeaResult> =>
    stage(name, (monitor) => forEachUnit(model, measure, monitor));
  const sampled: Stage<RobustDeaResult>[1] = async (monitor) => {
    const [ranks, pairs] = [selected.has('acceptabilities'), selected.has('pairwiseShares')];
    const shares = await sample(model, { ...settings, ranks: ranks ? 'shared' : undefined, pairs }, monitor);
    const numbered = (length: number): string[] => Array.from({ length }, (_, k) => String(k + 1));
    return {
      meanEfficiencies: new Vector(units, shares.mean),
      efficiencyDistribution: PerformanceTable.of(units, numbered(settings.intervals), shares.distribution),
      ...(ranks && { acceptabilities: PerformanceTable.of(units, numbered(units.length), shares.acceptability) }),
      ...(pairs && { pairwiseShares: fuzzyRelation(units, shares.pairwise) }),
    };
  };
  const isExact = factors.every(({ ordinal, lower, upper }) => !ordinal && lower.every((x, i) => x === upper[i]));
  const stages: Stage<RobustDeaResult>[] = [
    each('maxEfficiencies', greatestEfficiency),
    each('minEfficiencies', leastEfficiency),
    stage('superEfficiencies', (monitor) => superEfficiencies(model, monitor, messages)),
    ...(isExact
      ? [stage('crossEfficiencies', (monitor) => crossEfficiencies(model, settings.crossEfficiency, monitor))]
      : []),
    ...(model.kind === 'additive'
      ? [each('minDistances', leastDistance(true)), each('maxDistances', greatestDistance)]
      : []),
    each('bestRanks', bestRank),
    each('worstRanks', worstRank),
    stage('necessary', async (monitor) => binaryRelation(units, await relationIn(model, 'unfavourable', monitor))),
    stage('possible', async (monitor) => binaryRelation(units, await relationIn(model, 'favourable', monitor))),
    [groups.acceptabilities, sampled],
  ];
  return { ...(await runStages(stages, selected, selection)), messages };
}
