// What the DEA services give: for each result its outputs, and how they come from the model.
import { type Output, output } from '../../../../src/engine/declare.js';
import {
  crossEfficiencies,
  forEachUnit,
  greatestDistance,
  greatestEfficiency,
  greatestRatio,
  leastDistance,
  leastEfficiency,
  leastRatioToWorst,
  type Measure,
  rivalsOf,
  valueAtLeastDistance,
} from '../../../../src/methods/efficiency/robust/efficiencies.js';
import type { EfficiencyModel } from '../../../../src/methods/efficiency/robust/model.js';
import { extremeLeads, relationIn } from '../../../../src/methods/efficiency/robust/pairs.js';
import { bestRank, worstRank } from '../../../../src/methods/efficiency/robust/ranks.js';
import { sample, type Sampled, type SamplingSettings } from '../../../../src/methods/efficiency/robust/sampling.js';
import type { Case } from '../../../../src/methods/efficiency/robust/scenario.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { Pair } from '../../../../src/model/fragment.js';
import { type Monitor, partOf } from '../../../../src/model/monitor.js';
import { PerformanceTable } from '../../../../src/model/performance-table.js';
import { integer } from '../../../../src/model/value.js';
import { Vector } from '../../../../src/model/vector.js';
import type { Variant } from './model.js';
import type { DeaSettings } from './ports.js';

type Work<T> = (model: EfficiencyModel, settings: DeaSettings, monitor: Monitor) => Promise<T>;

export interface DeaResult {
  readonly summary: string;
  readonly outputs: Readonly<Record<string, Output>>;
  readonly solve: Work<object>;
  /** Whether it draws at random, and if so whether it counts by intervals of efficiency. */
  readonly sampled?: { readonly intervals: boolean };
  /** A parameter that only this result has. */
  readonly parameter?: 'type' | 'includeSubject';
}

type Part = readonly [port: string, output: Output, work: Work<unknown>];

const values = (description: string): Output => output('alternativesValues', description);
const table = (description: string, columns: string): Output =>
  output('performanceTable', description).by('alternative', columns);

function resultOf(summary: string, ...parts: readonly Part[]): DeaResult {
  const solve: DeaResult['solve'] = async (model, settings, monitor) => {
    const result: Record<string, unknown> = {};
    for (const [k, [port, , work]] of parts.entries())
      result[port] = await work(model, settings, partOf(monitor, k, parts.length));
    return result;
  };
  return { summary, outputs: Object.fromEntries(parts.map(([port, declared]) => [port, declared])), solve };
}

function bounded(port: string, vector: Vector): Vector {
  const [unit] = [...vector].find(([, x]) => !Number.isFinite(x)) ?? [];
  return unit === undefined ? vector : refuse('performanceTable', `${port} of ${quote(unit)} is unbounded.`);
}

function measured(port: string, description: string, measureOf: (settings: DeaSettings) => Measure): Part {
  return [
    port,
    values(description),
    async (model, settings, monitor) => bounded(port, await forEachUnit(model, measureOf(settings), monitor)),
  ];
}

function efficiencies({ kind, family }: Variant): DeaResult {
  const least = measured('minEfficiency', 'The least efficiency.', () => leastEfficiency);
  const greatest = measured('maxEfficiency', 'The greatest efficiency.', () => greatestEfficiency);
  const near = measured('minDistance', 'The least gap to the best unit.', () => leastDistance(true));
  const far = measured('maxDistance', 'The greatest gap to the best unit.', () => greatestDistance);
  const additive = family === 'plain' ? [least, near, greatest, far] : [least, greatest, near, far];
  return resultOf(
    'The least and the greatest efficiency of each unit',
    ...(kind === 'ratio' ? [least, greatest] : additive),
  );
}

const inOrderOf = ({ family }: Variant, ...parts: Part[]): Part[] => (family === 'plain' ? parts.reverse() : parts);

function extremeRanks(variant: Variant): DeaResult {
  const best = measured('bestRank', 'The best rank; a tie helps it.', () => bestRank);
  const worst = measured('worstRank', 'The worst rank; a tie harms it.', () => worstRank);
  return resultOf('The best and the worst rank of each unit', ...inOrderOf(variant, best, worst));
}

function preferenceRelations(variant: Variant): DeaResult {
  const { family, kind } = variant;
  const tolerance = kind === 'ratio' && family !== 'hierarchical' ? 0.001 : 1e-7;
  const value = family === 'plain' ? 1 : integer(1);
  const relation = (port: string, weights: string, outlook: Case): Part => [
    port,
    output(
      'alternativesMatrix',
      `The pairs whose first is at least as efficient under ${weights} weights, within ${tolerance}.`,
    ).pairwise(),
    async (model, _, monitor): Promise<Pair[]> => {
      const holds = await relationIn(model, outlook, monitor, tolerance);
      return model.units.flatMap((row, a) =>
        model.units.flatMap((column, b) => (holds(a, b) ? { row, column, value } : [])),
      );
    },
  ];
  const both = [
    relation('necessaryDominance', 'all', 'unfavourable'),
    relation('possibleDominance', 'some', 'favourable'),
  ];
  return resultOf('The necessary and the possible relation between the units', ...inOrderOf(variant, ...both));
}

function sampled(
  summary: string,
  counted: Pick<SamplingSettings, 'ranks' | 'pairs'>,
  outputs: DeaResult['outputs'],
  read: (shares: Sampled, units: readonly string[], intervals: number) => object,
): DeaResult {
  const solve: DeaResult['solve'] = async (model, settings, monitor) => {
    const {
      samplesNo = 1,
      samplesNb: samples = samplesNo,
      intervalsNo = 1,
      intervalsNb: intervals = intervalsNo,
    } = settings;
    return read(
      await sample(model, { ...counted, samples, intervals, seed: settings.randomSeed ?? 1 }, monitor),
      model.units,
      intervals,
    );
  };
  return { summary, outputs, solve, sampled: { intervals: 'efficiencyDistribution' in outputs } };
}

function intervalLabels(count: number): string[] {
  const end = (k: number): number => Number((k / count).toPrecision(15));
  return Array.from({ length: count }, (_, k) => `${k === 0 ? '[0.0' : `(${end(k)}`} - ${end(k + 1)}]`);
}

const sampledEfficiencies = sampled(
  'How the efficiency of each unit is spread over random weights',
  {},
  {
    efficiencyDistribution: table('The share of the draws in each interval of efficiency.', 'interval'),
    maxEfficiency: values('The greatest efficiency that was drawn.'),
    minEfficiency: values('The least efficiency that was drawn.'),
    avgEfficiency: values('The mean efficiency.'),
  },
  ({ distribution, greatest, least, mean }, units, intervals) => ({
    efficiencyDistribution: PerformanceTable.of(units, intervalLabels(intervals), distribution),
    maxEfficiency: new Vector(units, greatest),
    minEfficiency: new Vector(units, least),
    avgEfficiency: new Vector(units, mean),
  }),
);

const sampledRanks = sampled(
  'How often random weights give each unit each rank',
  { ranks: 'worst' },
  {
    rankAcceptabilityIndices: table(
      'The share of the draws with each rank. Tied units take the worst of their places.',
      'rank',
    ).pairwise(),
    avgRank: values('The mean rank.'),
  },
  ({ acceptability }, units) => ({
    rankAcceptabilityIndices: PerformanceTable.of(
      units,
      units.map((_, k) => `Rank ${k + 1}`),
      acceptability,
    ),
    avgRank: new Vector(
      units,
      Float64Array.from(units, (_, a) => units.reduce((sum, _id, k) => sum + (k + 1) * acceptability(a, k), 0)),
    ),
  }),
);

const sampledRelations = sampled(
  'How often random weights make each unit as efficient as each other',
  { pairs: true },
  {
    pairwiseOutrankingIndices: table(
      'The share of the draws in which the row is at least as efficient.',
      'alternative',
    ).pairwise(),
  },
  ({ pairwise }, units) => ({
    pairwiseOutrankingIndices: PerformanceTable.of(
      units,
      units.map((id) => `geq ${id}`),
      pairwise,
    ),
  }),
);

/** The results that every family has for both models. */
export const COMMON = {
  efficiencies,
  extremeRanks,
  preferenceRelations,
  sampledEfficiencies: () => sampledEfficiencies,
  sampledRanks: () => sampledRanks,
  sampledRelations: () => sampledRelations,
} satisfies Record<string, (variant: Variant) => DeaResult>;

function overRivals(port: string, description: string, outlook: Case, pick: (...ratios: number[]) => number): Part {
  const work: Work<Vector> = async (model, _, monitor) => {
    const ratio = await extremeLeads(model, outlook, monitor);
    const extremes = Float64Array.from(model.units, (_id, a) => pick(...rivalsOf(model, a).map((b) => ratio(a, b))));
    return bounded(port, new Vector(model.units, extremes));
  };
  return [port, values(description), work];
}

const crossEfficiency = resultOf("The mean efficiency of each unit under the others' best weights", [
  'crossEfficiency',
  values('The cross-efficiency.'),
  (model, { type = 'benevolent' }, monitor) => crossEfficiencies(model, type, monitor),
]);

function withDistance(summary: string, port: string, withSubject: boolean): DeaResult {
  return resultOf(
    summary,
    measured(port, 'The greatest value among the weights that reach the distance.', () =>
      valueAtLeastDistance(withSubject),
    ),
    measured('distance', `The least gap to the best ${withSubject ? '' : 'other '}unit.`, () =>
      leastDistance(withSubject),
    ),
  );
}

/** The results that only the plain family has, by the name of their service. */
export const PLAIN_ONLY = {
  DEACCRSuperEfficiency: resultOf(
    'The super-efficiency of each unit',
    measured('superEfficiency', 'The greatest ratio to the best other unit.', () => greatestRatio(false)),
  ),
  DEACCRCrossEfficiency: { ...crossEfficiency, parameter: 'type' },
  DEACCREfficiencyBounds: {
    ...resultOf(
      'The bounds of each unit against the least and the most efficient one',
      measured('minEfficiencyOverLeastEfficient', 'The least ratio to the worst unit.', ({ includeSubject = false }) =>
        leastRatioToWorst(includeSubject),
      ),
      overRivals('maxEfficiencyOverLeastEfficient', 'The greatest ratio to any other unit.', 'favourable', Math.max),
      overRivals('minEfficiencyOverMostEfficient', 'The least ratio to any other unit.', 'unfavourable', Math.min),
      measured('maxEfficiencyOverMostEfficient', 'The greatest ratio to the best unit.', ({ includeSubject = false }) =>
        greatestRatio(includeSubject),
      ),
    ),
    parameter: 'includeSubject',
  },
  DEAvalueADDEfficiency: withDistance('The least distance of each unit from the best', 'efficiency', true),
  DEAvalueADDSuperEfficiency: withDistance(
    'The signed distance of each unit from the best of the others',
    'superEfficiency',
    false,
  ),
  DEAvalueADDCrossEfficiency: crossEfficiency,
  DEAvalueADDNormalizedPerformanceMatrix: resultOf('The value of each unit on each criterion', [
    'normalizedPerformanceTable',
    output('performanceTable', 'The performances, through their value functions.'),
    async ({ units, factors }) =>
      PerformanceTable.of(
        units,
        factors.map(({ id }) => id),
        (i, j) => factors[j].functions[0](factors[j].lower[i]),
      ),
  ]),
} satisfies Record<string, DeaResult>;
