import { flattened } from '../../../model/hierarchy-weights.js';
import { quoteAll, refuse } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import { type Options, parameter, refuseParameter, type Settings, settle } from '../../../model/parameter.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import type { Entry } from '../../../model/value.js';
import { Vector } from '../../../model/vector.js';
import { boundsOf, inOrder, positionIn } from '../../common/bounds.js';
import { checkField, kinds, requireField } from '../../common/fields.js';
import {
  choicesFor,
  numbersFor,
  refuseUnknownCriteria,
  tableOf,
  type TableProblem,
  weightsOf,
} from '../../common/problem.js';
import { type Ranking, ranking } from '../../common/ranking.js';
import { extremes, shares, sum } from '../../numerics/statistics.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { type FactorType, gapParameters, gapScorer, type GapTables } from './gap-scores.js';
import { type MatchReport, reportParameters, withReport } from './match-report.js';

const SHARE = { minimum: 0, maximum: 1 };

export const profileMatchingParameters = {
  normalization: parameter
    .choice('Maps the values, but not the targets, to 0 … 5: by the bounds of all criteria, or by those of each.', [
      'none',
      'global',
      'local',
    ])
    .default('none'),
  ...gapParameters,
  coreWeight: parameter
    .real('The share of the core group; if not given, the rest of secondaryWeight, or 0.6.', SHARE)
    .optional(),
  secondaryWeight: parameter
    .real('The share of the secondary group; if not given, the rest of coreWeight.', SHARE)
    .optional(),
  weightCalculation: parameter
    .choice('direct warns unless the weights of each group sum to 100. The scores are the same.', [
      'direct',
      'normalized',
    ])
    .default('direct'),
  ...reportParameters,
};

type MatchingSettings = Settings<typeof profileMatchingParameters>;

export interface MatchingProblem extends TableProblem {
  readonly targets: ReadonlyMap<string, Entry>;
  /** `core`, the default, or `secondary`. */
  readonly factorTypes?: ReadonlyMap<string, Entry>;
  /** Within each group; equal if not given. */
  readonly weights?: ReadonlyMap<string, Entry>;
  readonly gapTables?: GapTables;
}

export interface MatchingResult extends Ranking, MatchReport {
  readonly coreScores: Vector;
  readonly secondaryScores: Vector;
  readonly gaps: PerformanceTable;
  readonly gapScores: PerformanceTable;
  readonly messages: readonly Message[];
}

interface Group {
  readonly type: FactorType;
  readonly columns: readonly number[];
  readonly weights: Float64Array;
}

const TYPES = ['core', 'secondary'] as const;
/** The top of the scale to which values are normalised. */
const TOP = 5;

function groupShares({ coreWeight, secondaryWeight }: MatchingSettings): [core: number, secondary: number] {
  const core = coreWeight ?? 1 - (secondaryWeight ?? 0.4);
  const secondary = secondaryWeight ?? 1 - core;
  if (Math.abs(core + secondary - 1) < 0.001 - TOLERANCE) return [core, secondary];
  return refuseParameter(
    'coreWeight',
    `coreWeight is ${core} and secondaryWeight is ${secondary}; expected a sum of 1.`,
  );
}

function groupsOf(problem: MatchingProblem, criteria: readonly string[], types: readonly FactorType[]): Group[] {
  const { weights: given } = flattened(problem).problem;
  const all = given ? numbersFor(criteria, given, 'weights', 'weight') : new Float64Array(criteria.length).fill(1);
  const groups = TYPES.map((type) => {
    const columns = [...types.keys()].filter((j) => types[j] === type);
    const weights = Float64Array.from(columns, (j) => all[j]);
    if (columns.length > 0 && weights.every((weight) => Math.abs(weight) <= TOLERANCE))
      refuse('weights', `all weights of the ${type} group are 0: ${quoteAll(columns.map((j) => criteria[j]))}.`);
    return { type, columns, weights };
  });
  // The common checks come second, since they would refuse weights that are all 0 without naming the group.
  if (given) weightsOf({ ...flattened(problem).problem, weights: given }, criteria);
  return groups;
}

function normalized(
  table: PerformanceTable,
  problem: TableProblem,
  { normalization }: MatchingSettings,
): PerformanceTable {
  if (normalization === 'none') return table;
  const local = table.criteria.map((_, j) => boundsOf(table, j, problem.criteriaScales));
  const global = { lo: extremes(local.map(({ lo }) => lo)).min, hi: extremes(local.map(({ hi }) => hi)).max };
  return table.mapColumns((target, column, j) => {
    const bounds = inOrder(normalization === 'local' ? local[j] : global, table.criteria[j]);
    if (bounds.hi - bounds.lo > TOLERANCE) target.set(column.map((x) => TOP * positionIn(bounds, x)));
  });
}

function groupScores(gapScores: PerformanceTable, { columns, weights }: Group): Float64Array {
  const scores = new Float64Array(gapScores.alternatives.length);
  shares(weights).forEach((share, k) => {
    const column = gapScores.column(columns[k]);
    for (let i = 0; i < scores.length; i++) scores[i] += share * column[i];
  });
  return scores;
}

function warnings(
  problem: MatchingProblem,
  settings: MatchingSettings,
  groups: readonly Group[],
  targets: Vector,
): Message[] {
  const messages: Message[] = [];
  const warn = (port: string, text: string): unknown => messages.push({ ...warning(text), port });
  for (const { type, weights } of problem.weights && settings.weightCalculation === 'direct' ? groups : []) {
    const total = sum(weights);
    if (weights.length > 0 && Math.abs(total - 100) > 0.01 + TOLERANCE)
      warn(
        'weights',
        `The weights of the ${type} group sum to ${Number(total.toPrecision(12))}, not 100; they are divided by their sum.`,
      );
  }
  if (problem.gapTables && settings.gapMethod !== 'table')
    warn('gapTables', 'gapTables is ignored unless gapMethod is table.');
  const outside = targets.ids.filter((_, j) => targets.numbers[j] < -TOLERANCE || targets.numbers[j] > TOP + TOLERANCE);
  if (settings.normalization !== 'none' && outside.length > 0)
    warn(
      'targets',
      `The values are mapped to 0 … ${TOP} and the targets are not, so no value can meet the target of ${quoteAll(outside)}.`,
    );
  return messages;
}

/**
 * Profile matching, or gap analysis, with the rules of SwiftProfileMatching: the distance of each value from its target
 * becomes a score, and these are averaged within the core and the secondary criteria. Higher is better; directions play no part.
 */
export function profileMatching(
  problem: MatchingProblem,
  options?: Options<typeof profileMatchingParameters>,
): MatchingResult {
  const settings = settle(profileMatchingParameters, options);
  const [coreShare, secondaryShare] = groupShares(settings);
  const table = tableOf(problem);
  const { alternatives, criteria } = table;
  requireField(problem.targets, 'targets', kinds.values);
  checkField(problem.weights, 'weights', kinds.values);
  checkField(problem.gapTables, 'gapTables', kinds.functions);
  const targets = new Vector(criteria, numbersFor(criteria, problem.targets, 'targets', 'target'));
  refuseUnknownCriteria(problem, problem.targets, 'targets');
  const types = choicesFor(problem, 'factorTypes', criteria, TYPES).map((type) => type ?? 'core');
  const groups = groupsOf(problem, criteria, types);

  const gaps = normalized(table, problem, settings).mapColumns((target, column, j) =>
    target.set(column.map((x) => x - targets.numbers[j]).map((gap) => (Math.abs(gap) <= TOLERANCE ? 0 : gap))),
  );
  const gapScores = gaps.mapColumns((target, column, j) =>
    target.set(column.map(gapScorer(settings, criteria[j], types[j], problem.gapTables))),
  );
  const [core, secondary] = groups.map((group) => groupScores(gapScores, group));
  // An empty group scores 0, and the other then counts in full.
  const both = groups.every(({ columns }) => columns.length > 0);
  const scores = core.map((score, i) =>
    both ? coreShare * score + secondaryShare * secondary[i] : score + secondary[i],
  );

  const result = Object.assign(ranking(alternatives, scores, 'higher', TOLERANCE), {
    coreScores: new Vector(alternatives, core),
    secondaryScores: new Vector(alternatives, secondary),
    gaps,
    gapScores,
    messages: warnings(problem, settings, groups, targets),
  });
  return withReport(result, settings);
}
