import { quote, refuse } from '../../model/errors.js';
import { activeIds, type HierarchyNode, type Member, type Relation } from '../../model/fragment.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { multipliedDown } from '../../model/hierarchy-weights.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { idsIn } from '../../model/relation.js';
import { didYouMean } from '../../model/suggest.js';
import { Vector } from '../../model/vector.js';
import { rowSums, weigh } from '../common/aggregation.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import { type Ranking, ranking } from '../common/ranking.js';
import type { Matrix } from '../common/relations.js';
import { extremes } from '../numerics/statistics.js';
import { siblingGroups } from './ahp-hierarchy.js';
import type { Weighting } from './importance.js';
import { type Consistency, type Priorities, prioritize, type PriorityMethod } from './priorities.js';
import { criteriaIn, matrixOf } from './square.js';
import { ratioText, worstJudgement } from './worst-judgement.js';

export const ahpParameters = {
  method: parameter
    .choice<PriorityMethod>('How a matrix becomes priorities.', ['eigenvector', 'mean', 'geometric'])
    .default('eigenvector'),
};

export interface AhpProblem<M = Matrix> {
  /** How many times the row's criterion outweighs the column's. */
  readonly comparisons: M;
  /** The same among the alternatives, a matrix for each criterion. */
  readonly alternativesComparisons?: ReadonlyMap<string, M> | readonly (readonly [string, M])[];
  readonly alternatives?: readonly Member[];
  readonly criteria?: readonly Member[];
}

/** The optional fields come with `alternativesComparisons`. */
export interface AhpResult extends Weighting, Partial<Ranking> {
  readonly summary: Consistency;
  readonly completedComparisons: Matrix;
  readonly eigenvalueEstimates: Vector;
  readonly priorities?: PerformanceTable;
  readonly consistencyRatios?: Vector;
  readonly weighted?: PerformanceTable;
  readonly messages: readonly Message[];
}

export interface HierarchicalAhpProblem<M = Matrix> extends AhpProblem<M> {
  /** `comparisons` then holds parents and leaves, with entries between siblings only. */
  readonly criteriaHierarchy?: readonly HierarchyNode[];
}

/** With a hierarchy, `weights` are the global weights of the leaves, and `summary` is that of the least consistent group. */
export interface HierarchicalAhpResult extends Omit<AhpResult, 'summary'> {
  readonly summary: Pick<Consistency, 'consistencyRatio' | 'consistent'>;
  readonly localWeights?: Vector;
  readonly hierarchy?: Hierarchy;
}

/** How one matrix over these ids becomes priorities. */
type Prioritizer<M> = (matrix: M, ids: readonly string[], port: string, reject: (text: string) => never) => Priorities;

type Weighed = HierarchicalAhpResult & { readonly messages: Message[] };

const PORT = 'alternativesComparisons';

/** The matrix of each criterion that takes part. */
function matricesOf<M extends Relation>(problem: AhpProblem<M>, criteria: readonly string[]): M[] {
  const matrices = new Map<string, M>();
  const known = new Set([...criteria, ...idsIn(problem.comparisons), ...(problem.criteria ?? []).map(({ id }) => id)]);
  for (const [id, matrix] of problem.alternativesComparisons ?? []) {
    if (matrices.has(id) && criteria.includes(id)) refuse(PORT, `${quote(id)} has two matrices; expected one.`);
    matrices.set(id, matrix);
  }
  const stray = [...matrices.keys()].find((id) => !known.has(id));
  const unknown = stray === undefined ? '' : `the matrix ${quote(stray)} belongs to no criterion.`;
  const found = criteria.map(
    (id) =>
      matrices.get(id) ?? refuse(PORT, `the criterion ${quote(id)} has no matrix${unknown ? `, and ${unknown}` : '.'}`),
  );
  return stray === undefined ? found : refuse(PORT, `${unknown}${didYouMean(stray, criteria)}`);
}

/** The alternatives that take part, which every matrix must cover. */
function alternativesOf(
  { alternatives }: AhpProblem<Relation>,
  criteria: readonly string[],
  matrices: Relation[],
): string[] {
  const covered = matrices.map(idsIn);
  const ids = new Set(alternatives ? activeIds(alternatives) : covered.flatMap((some) => [...some]));
  if (ids.size === 0) refuse(alternatives ? 'alternatives' : PORT, 'no alternative takes part.');
  // A single alternative needs no comparison, and so no mention.
  for (const id of ids.size > 1 ? ids : []) {
    const lacking = covered.findIndex((some) => !some.has(id));
    if (lacking < 0) continue;
    const having = covered.findIndex((some) => some.has(id));
    const where = having < 0 ? '' : `, which is in that of ${quote(criteria[having])}`;
    refuse(PORT, `the matrix of ${quote(criteria[lacking])} lacks the alternative ${quote(id)}${where}.`);
  }
  return [...ids];
}

function inconsistency({ consistency, completed }: Priorities, ids: readonly string[], subject: string): Message[] {
  if (consistency.consistent) return [];
  const ratio = Number(consistency.consistencyRatio.toPrecision(3));
  const worst = worstJudgement(completed);
  const advice = worst
    ? ` Look first at ${quote(ids[worst.row])} over ${quote(ids[worst.column])}: it is ${ratioText(worst.given)}, and ${ratioText(worst.fitting)} would fit the others.`
    : '';
  return [warning(`${subject} are inconsistent: the consistency ratio is ${ratio}, and should be below 0.1.${advice}`)];
}

const reject = (text: string): never => refuse('comparisons', text);

function weighCriteria<M extends Relation>(
  { comparisons, criteria: members }: AhpProblem<M>,
  prioritiesOf: Prioritizer<M>,
): Weighed {
  const criteria = criteriaIn(comparisons, members, 'comparisons');
  const top = prioritiesOf(comparisons, criteria, 'comparisons', reject);
  return withLazy(
    {
      weights: new Vector(criteria, top.priorities),
      summary: top.consistency,
      eigenvalueEstimates: new Vector(criteria, top.eigenvalueEstimates),
      messages: inconsistency(top, criteria, 'the comparisons of the criteria'),
    },
    { completedComparisons: () => matrixOf(criteria, (j, l) => top.completed[j][l]) },
  );
}

function weighHierarchy<M extends Relation>(
  { comparisons, criteria }: AhpProblem<M>,
  top: readonly HierarchyNode[],
  prioritiesOf: Prioritizer<M>,
): Weighed {
  const judged = [...comparisons].filter(({ value }) => value !== null);
  const { tree, groups } = siblingGroups(top, idsIn(comparisons), judged, criteria);
  const levels = groups.map(({ siblings }) => prioritiesOf(comparisons, siblings, 'comparisons', reject));
  const nodes = groups.flatMap(({ siblings }) => siblings);
  const byNode = (field: 'priorities' | 'eigenvalueEstimates'): Vector =>
    new Vector(nodes, Float64Array.from(levels.flatMap((level) => [...level[field]])));
  const localWeights = byNode('priorities');
  const global = multipliedDown(tree, (siblings) => siblings.map((id) => [localWeights.get(id) as number]));
  const ratios = Float64Array.from(levels, ({ consistency }) => consistency.consistencyRatio);
  const places = groups.flatMap(({ siblings }, group) => siblings.map((_, k) => ({ group, k })));
  const completedAt = (j: number, l: number): number =>
    places[j].group === places[l].group ? levels[places[j].group].completed[places[j].k][places[l].k] : NaN;
  return withLazy(
    {
      weights: new Vector(
        tree.leaves,
        Float64Array.from(tree.leaves, (id) => global.get(id)?.[0] as number),
      ),
      localWeights,
      hierarchy: tree,
      summary: {
        consistencyRatio: extremes(ratios).max,
        consistent: levels.every(({ consistency }) => consistency.consistent),
      },
      consistencyRatios: new Vector(tree.parents, ratios.slice(1)),
      eigenvalueEstimates: byNode('eigenvalueEstimates'),
      messages: levels.flatMap((level, k) =>
        inconsistency(level, groups[k].siblings, `the comparisons ${groups[k].words}`),
      ),
    },
    { completedComparisons: () => matrixOf(nodes, completedAt) },
  );
}

/** The analytic hierarchy process: weights from comparisons of the criteria, then scores, higher being better. */
export function ahp(
  problem: AhpProblem & { readonly criteriaHierarchy?: undefined },
  options?: Options<typeof ahpParameters>,
): AhpResult;
export function ahp(problem: HierarchicalAhpProblem, options?: Options<typeof ahpParameters>): HierarchicalAhpResult;
export function ahp(problem: HierarchicalAhpProblem, options?: Options<typeof ahpParameters>): HierarchicalAhpResult {
  const { method } = settle(ahpParameters, options);
  requireProblem(problem);
  requireField(problem.comparisons, 'comparisons', kinds.matrix);
  checkField(problem.alternativesComparisons, 'alternativesComparisons', kinds.matrices);
  return analyticHierarchy(problem, (matrix, ids, port, reject) => prioritize(matrix, ids, method, port, reject));
}

/** The process itself, whatever the matrices hold. */
export function analyticHierarchy<M extends Relation>(
  problem: HierarchicalAhpProblem<M>,
  prioritiesOf: Prioritizer<M>,
): HierarchicalAhpResult {
  checkField(problem.alternatives, 'alternatives', kinds.members);
  checkField(problem.criteria, 'criteria', kinds.members);
  const { criteriaHierarchy: top } = problem;
  const result = top === undefined ? weighCriteria(problem, prioritiesOf) : weighHierarchy(problem, top, prioritiesOf);
  const { ids: criteria, numbers: weights } = result.weights;
  if (!problem.alternativesComparisons) return result;

  const matrices = matricesOf(problem, criteria);
  const alternatives = alternativesOf(problem, criteria, matrices);
  const levels = criteria.map((id, j) => {
    const level = prioritiesOf(matrices[j], alternatives, PORT, (text) => refuse(PORT, `on ${quote(id)}, ${text}`));
    result.messages.push(...inconsistency(level, alternatives, `the comparisons on ${quote(id)}`));
    return level;
  });
  const priorities = PerformanceTable.of(alternatives, criteria, (i, j) => levels[j].priorities[i]);
  const ranked = ranking(alternatives, rowSums(priorities, weights), 'higher');
  const ratios = new Map([
    ...(result.consistencyRatios ?? []),
    ...criteria.map((id, j) => [id, levels[j].consistency.consistencyRatio] as const),
  ]);
  return withLazy(result, {
    scores: () => ranked.scores,
    ranks: () => ranked.ranks,
    priorities: () => priorities,
    consistencyRatios: () => new Vector([...ratios.keys()], Float64Array.from(ratios.values())),
    weighted: () => weigh(priorities, weights),
  });
}
