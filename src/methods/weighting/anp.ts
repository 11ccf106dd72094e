import { quote, refuse } from '../../model/errors.js';
import { activeIds, type Member } from '../../model/fragment.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import { idsIn } from '../../model/relation.js';
import { didYouMean } from '../../model/suggest.js';
import { describeEntry, type Entry, labelOf, numberOf } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import { type Ranking, ranking } from '../common/ranking.js';
import type { Matrix } from '../common/relations.js';
import { addMultiple } from '../numerics/arithmetic.js';
import { shares, sum } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';
import type { Weighting } from './importance.js';
import { criteriaIn, matrixOf, square } from './square.js';

export const anpParameters = {
  goal: parameter.text('The node whose column of the limit is the result, where the columns differ.').optional(),
};

export interface AnpProblem {
  /** The priority of the row's node with respect to the column's. */
  readonly supermatrix: Matrix;
  /** The cluster of each node, as a label. */
  readonly clusters?: ReadonlyMap<string, Entry>;
  /** The priority of the row's cluster with respect to the column's. */
  readonly clusterWeights?: Matrix;
  /** The nodes to rank. */
  readonly alternatives?: readonly Member[];
}

/** `scores` and `ranks` come with `alternatives`, and `weightsInCluster` with `clusters`. */
export interface AnpResult extends Weighting, Partial<Ranking> {
  readonly weightedSupermatrix: Matrix;
  readonly limitMatrix: Matrix;
  readonly weightsInCluster?: Vector;
}

/** A matrix column by column. */
type Columns = readonly Float64Array[];

/** A total weight below this is none. */
const NEGLIGIBLE = 1e-12;

function unweightedSupermatrix(supermatrix: Matrix, nodes: readonly string[]): Columns {
  const columns = square(nodes.length, 'supermatrix', (b, a) => {
    const x = supermatrix.getEntry(nodes[a], nodes[b]) ?? 0;
    if (x >= 0 && x < Infinity) return x;
    return refuse(
      'supermatrix',
      `the priority of ${quote(nodes[a])} for ${quote(nodes[b])} is ${x}; expected 0 or more.`,
    );
  });
  return columns.some((column) => sum(column) > 0) ? columns : refuse('supermatrix', 'all entries are 0.');
}

function requireNodes(ids: Iterable<string>, nodes: readonly string[], port: string): void {
  const stray = [...ids].find((id) => !nodes.includes(id));
  if (stray !== undefined) refuse(port, `${quote(stray)} is not a node of the supermatrix.${didYouMean(stray, nodes)}`);
}

function clustersOf(clusters: ReadonlyMap<string, Entry>, nodes: readonly string[]): string[] {
  requireNodes(clusters.keys(), nodes, 'clusters');
  return nodes.map((id) => {
    const entry = clusters.get(id) ?? null;
    const name = labelOf(entry)?.trim() ?? numberOf(entry)?.toString();
    const found = entry === null ? 'no cluster' : describeEntry(entry);
    return name || refuse('clusters', `${quote(id)} has ${found}; expected the name of its cluster.`);
  });
}

function totalsByCluster(numbers: Float64Array, clusters: readonly string[]): Float64Array {
  const totals = new Map<string, number>();
  clusters.forEach((cluster, a) => totals.set(cluster, (totals.get(cluster) ?? 0) + numbers[a]));
  return Float64Array.from(clusters, (cluster) => totals.get(cluster) as number);
}

/** Scales each block of a column to the weight of its cluster. */
function weighClusters(columns: Columns, clusters: readonly string[], weights: Matrix): Columns {
  const stray = [...idsIn(weights)].find((id) => !clusters.includes(id));
  if (stray !== undefined) refuse('clusterWeights', `no node is in ${quote(stray)}.${didYouMean(stray, clusters)}`);
  return columns.map((given, b) => {
    const column = sum(given) > 0 ? shares(given) : given;
    const totals = totalsByCluster(column, clusters);
    return column.map((x, a) => {
      if (x === 0) return 0;
      const weight = weights.getEntry(clusters[a], clusters[b]);
      if (weight !== undefined && weight > 0 && weight < Infinity) return (x / totals[a]) * weight;
      return refuse(
        'clusterWeights',
        `the weight of ${quote(clusters[a])} for ${quote(clusters[b])} is ${weight ?? 'missing'}; expected a number above 0, since the supermatrix links them.`,
      );
    });
  });
}

/** Each column sums to 1. A node that depends on nothing keeps what it gets. */
function stochastic(columns: Columns): Columns {
  return columns.map((column, b) => (sum(column) > 0 ? shares(column) : column.map((_, a) => Number(a === b))));
}

/** The limit of the mean of the powers of W. The powers of (I + W) / 2 reach it too, and never go round in a cycle. */
function limitOf(w: Columns): Columns {
  let power: Columns = w.map((column, b) => column.map((x, a) => (x + Number(a === b)) / 2));
  for (let k = 0; k < 64; k++) {
    const last = power;
    power = last.map((column) => {
      const product = new Float64Array(column.length);
      column.forEach((x, c) => addMultiple(product, x, last[c]));
      return shares(product);
    });
    // Entry by entry, since a weak link between two parts doubles at each step long before it shows in the others.
    if (power.every((column, b) => column.every((x, a) => Math.abs(x - last[b][a]) <= 1e-13 * x))) break;
  }
  return power;
}

function goalOf(goal: string | undefined, nodes: readonly string[], given: Columns, limit: Columns): number {
  if (goal !== undefined) {
    if (nodes.includes(goal)) return nodes.indexOf(goal);
    refuseParameter('goal', `goal is ${quote(goal)}; expected a node of the supermatrix.${didYouMean(goal, nodes)}`);
  }
  if (limit.every((column) => column.every((x, a) => Math.abs(x - limit[0][a]) <= TOLERANCE))) return 0;
  const sources = [...nodes.keys()].filter((b) => sum(given[b]) > 0 && given.every((column) => column[b] === 0));
  if (sources.length === 1) return sources[0];
  return refuseParameter(
    'goal',
    'the result depends on the node at which one starts, and no single node stands above the others; name one as goal.',
  );
}

function sharesInCluster({ ids, numbers }: Vector, clusters: readonly string[]): Vector {
  const totals = totalsByCluster(numbers, clusters);
  const kept = (_: unknown, a: number): boolean => totals[a] >= NEGLIGIBLE;
  return new Vector(ids.filter(kept), numbers.map((x, a) => x / totals[a]).filter(kept));
}

function rankAmong(alternatives: readonly Member[], weights: Vector): Ranking {
  const ids = [...new Set(activeIds(alternatives))];
  requireNodes(ids, weights.ids, 'alternatives');
  if (ids.length === 0) refuse('alternatives', 'no alternative is active.');
  const numbers = Float64Array.from(ids, (id) => weights.get(id) as number);
  if (sum(numbers) < NEGLIGIBLE) {
    refuse('alternatives', 'none of them has any weight in the limit; check that the supermatrix is not turned round.');
  }
  return ranking(ids, shares(numbers), 'higher');
}

/** The analytic network process (Saaty 1996): the weight of each node in the limit of the supermatrix. */
export function anp(problem: AnpProblem, options?: Options<typeof anpParameters>): AnpResult {
  const { goal } = settle(anpParameters, options);
  requireProblem(problem);
  const { supermatrix, clusterWeights, alternatives } = problem;
  requireField(supermatrix, 'supermatrix', kinds.matrix);
  checkField(clusterWeights, 'clusterWeights', kinds.matrix);
  (clusterWeights ? requireField : checkField)(problem.clusters, 'clusters', kinds.values);
  checkField(alternatives, 'alternatives', kinds.members);
  const nodes = criteriaIn(supermatrix, undefined, 'supermatrix');
  const clusters = problem.clusters && clustersOf(problem.clusters, nodes);

  const unweighted = unweightedSupermatrix(supermatrix, nodes);
  const weighted = stochastic(
    clusters && clusterWeights ? weighClusters(unweighted, clusters, clusterWeights) : unweighted,
  );
  const limit = limitOf(weighted);
  const weights = new Vector(nodes, limit[goalOf(goal, nodes, unweighted, limit)]);

  return withLazy(
    {
      weights,
      ...(clusters && { weightsInCluster: sharesInCluster(weights, clusters) }),
      ...(alternatives && rankAmong(alternatives, weights)),
    },
    {
      weightedSupermatrix: () => matrixOf(nodes, (a, b) => weighted[b][a]),
      limitMatrix: () => matrixOf(nodes, (a, b) => limit[b][a]),
    },
  );
}
