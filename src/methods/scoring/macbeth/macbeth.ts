import { quote, refuse } from '../../../model/errors.js';
import { activeIds, type Member, type Relation } from '../../../model/fragment.js';
import { withLazy } from '../../../model/lazy.js';
import type { Monitor } from '../../../model/monitor.js';
import { type Options, parameter, refuseParameter, type Settings, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { idsIn } from '../../../model/relation.js';
import { didYouMean } from '../../../model/suggest.js';
import type { Entry } from '../../../model/value.js';
import { Vector } from '../../../model/vector.js';
import { rowSums, weigh } from '../../common/aggregation.js';
import { normalizeWeights } from '../../common/decision-matrix.js';
import { checkField, kinds, requireField, requireProblem } from '../../common/fields.js';
import { checkedWeights, numbersFor } from '../../common/problem.js';
import { type Ranking, ranking } from '../../common/ranking.js';
import { SOLVER_TIE } from '../../numerics/solver/programme.js';
import { extremes, shares } from '../../numerics/statistics.js';
import { criteriaListed } from '../../weighting/listed.js';
import { basicScaleOf } from './basic-scale.js';
import { judgementsOf, type Reject } from './judgements.js';

export const macbethParameters = {
  good: parameter.text('The option that scores 100; by default the most attractive.').optional(),
  neutral: parameter.text('The option that scores 0; by default the least attractive.').optional(),
  normalizeWeights,
};

type MacbethSettings = Settings<typeof macbethParameters>;

export interface MacbethProblem {
  /** By how much the row is more attractive than the column; with `weights`, such a matrix for each criterion. */
  readonly judgements: Relation | ReadonlyMap<string, Relation>;
  readonly weights?: ReadonlyMap<string, Entry>;
  readonly alternatives?: readonly Member[];
  readonly criteria?: readonly Member[];
}

/** `basicScale` comes without `weights`, and the tables with them. */
export interface MacbethResult extends Ranking {
  readonly basicScale?: Vector;
  readonly basicScales?: PerformanceTable;
  readonly values?: PerformanceTable;
  readonly weighted?: PerformanceTable;
}

const PORT = 'judgements';

function optionsOf(matrices: readonly Relation[], alternatives: readonly Member[] | undefined): string[] {
  const ids = new Set(alternatives ? activeIds(alternatives) : matrices.flatMap((matrix) => [...idsIn(matrix)]));
  return ids.size > 0 ? [...ids] : refuse(alternatives ? 'alternatives' : PORT, 'no option takes part.');
}

/** The basic scale, moved and stretched so that `neutral` has 0 and `good` 100. */
function anchored(scale: Vector, settings: MacbethSettings, where = ''): Float64Array {
  const { min, max } = extremes(scale.numbers);
  const valueOf = (anchor: 'good' | 'neutral', otherwise: number): number => {
    const id = settings[anchor];
    if (id === undefined) return otherwise;
    return (
      scale.get(id) ??
      refuseParameter(
        anchor,
        `${anchor} is ${quote(id)}; expected an option that takes part.${didYouMean(id, scale.ids)}`,
      )
    );
  };
  const [good, neutral] = [valueOf('good', max), valueOf('neutral', min)];
  if (good - neutral >= SOLVER_TIE) return scale.numbers.map((v) => 100 * ((v - neutral) / (good - neutral)));
  if (settings.good === undefined && settings.neutral === undefined) return scale.numbers.map(() => 0);
  const [upper, lower] = [settings.good, settings.neutral].map((id) => (id === undefined ? '' : ` (${quote(id)})`));
  return refuseParameter('good', `${where}good${upper} is judged no more attractive than neutral${lower}.`);
}

async function scaleOf(matrix: Relation, options: string[], monitor: Monitor, where = ''): Promise<Vector> {
  const reject: Reject = (text) => refuse(PORT, where + text);
  const judgements = judgementsOf(matrix, options, reject);
  return new Vector(options, await basicScaleOf(judgements, options, reject, monitor));
}

async function onCriteria(
  problem: MacbethProblem,
  matrices: ReadonlyMap<string, Relation>,
  given: ReadonlyMap<string, Entry>,
  settings: MacbethSettings,
  monitor: Monitor,
): Promise<MacbethResult> {
  const listed = criteriaListed([matrices, given], problem.criteria, PORT);
  const lacking = listed.find((id) => !matrices.has(id));
  if (lacking !== undefined)
    refuse(PORT, `the criterion ${quote(lacking)} has no matrix.${didYouMean(lacking, matrices.keys())}`);
  const all = checkedWeights(numbersFor(listed, given, 'weights', 'weight'), listed);
  const criteria = listed.filter((_, j) => all[j] > 0);
  const weights = (settings.normalizeWeights ? shares(all) : all).filter((_, j) => all[j] > 0);
  const relations = criteria.map((id) => matrices.get(id) as Relation);
  const options = optionsOf(relations, problem.alternatives);

  const scales: Vector[] = [];
  const columns: Float64Array[] = [];
  for (const [j, relation] of relations.entries()) {
    const where = `on ${quote(criteria[j])}, `;
    scales.push(await scaleOf(relation, options, monitor, where));
    columns.push(anchored(scales[j], settings, where));
  }
  const values = PerformanceTable.of(options, criteria, (i, j) => columns[j][i]);
  return withLazy(ranking(options, rowSums(values, weights), 'higher', SOLVER_TIE), {
    values: () => values,
    basicScales: () => PerformanceTable.of(options, criteria, (i, j) => scales[j].numbers[i]),
    weighted: () => weigh(values, weights),
  });
}

function isByCriterion(judgements: MacbethProblem['judgements']): judgements is ReadonlyMap<string, Relation> {
  return judgements instanceof Map;
}

/** MACBETH (Bana e Costa and Vansnick 1994): a value scale from judgements of differences in words; higher is better. */
export async function macbeth(
  problem: MacbethProblem,
  options?: Options<typeof macbethParameters>,
  monitor: Monitor = {},
): Promise<MacbethResult> {
  const settings = settle(macbethParameters, options);
  requireProblem(problem);
  const { judgements, weights } = problem;
  requireField(judgements, PORT, isByCriterion(judgements) ? kinds.relations : kinds.relation);
  checkField(weights, 'weights', kinds.values);
  checkField(problem.alternatives, 'alternatives', kinds.members);
  checkField(problem.criteria, 'criteria', kinds.members);
  if (weights) {
    return isByCriterion(judgements)
      ? onCriteria(problem, judgements, weights, settings, monitor)
      : refuse(PORT, 'the matrix has no id; with weights, each criterion needs a matrix that bears its id.');
  }
  const matrices = isByCriterion(judgements) ? [...judgements.values()] : [judgements];
  if (matrices.length > 1)
    refuse('weights', `this input is missing; judgements holds ${matrices.length} matrices to weigh.`);
  const ids = optionsOf(matrices, problem.alternatives);
  const basicScale = await scaleOf(matrices[0] ?? [], ids, monitor);
  return Object.assign(ranking(ids, anchored(basicScale, settings), 'higher', SOLVER_TIE), { basicScale });
}
