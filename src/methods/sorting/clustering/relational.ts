// Clusters of alternatives that are indifferent within, and alike in how they relate to the rest (Meyer and Olteanu 2013).
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { randomIndex, seededRandom, shuffle } from '../../numerics/random.js';
import { TOLERANCE } from '../../numerics/tolerance.js';

/** How a stands to b: indifferent, preferred, the reverse, or incomparable. Arrays of four follow this order. */
export const RELATIONS = ['i', 'p+', 'p-', 'j'] as const;
export const [INDIFFERENT, PREFERRED, REVERSE, INCOMPARABLE] = RELATIONS.keys();

export const reversed = (relation: number): number => [INDIFFERENT, REVERSE, PREFERRED, INCOMPARABLE][relation];

/** The degrees of the four relations, from how far a outranks b, and b outranks a. */
export const relationsFrom = (x: number, y: number): number[] => [x * y, x * (1 - y), (1 - x) * y, (1 - x) * (1 - y)];

export interface Scores {
  /** Indifference within the clusters, and anything else between them. */
  nonRelational: number;
  /** Indifference within the clusters, and between two of them the relation that they are said to have. */
  relational: number;
  /** Preferences between two clusters that run against the majority. */
  discordance: number;
}

/** The relation of one cluster to a later one. */
export type Labelling = (earlier: number, later: number) => number;

/** A partition of some of the rows, into clusters that are known by a number below n. */
export class Partition {
  /** By row, its cluster or −1. */
  readonly clusterOf: Int32Array;
  private readonly firsts: Int32Array;
  private readonly sums: Float64Array;

  /** `degrees` has the four of each ordered pair, row by row. */
  constructor(
    readonly n: number,
    private readonly degrees: Float64Array,
  ) {
    this.clusterOf = new Int32Array(n).fill(-1);
    this.firsts = new Int32Array(n).fill(-1);
    this.sums = new Float64Array(4 * n * n);
  }

  /** Moves a row to a cluster, or with −1 out of all. */
  move(row: number, to: number): this {
    const from = this.clusterOf[row];
    this.clusterOf[row] = -1;
    if (from >= 0) this.count(row, from, -1);
    if (to >= 0) this.count(row, to, 1);
    this.clusterOf[row] = to;
    for (const cluster of [from, to]) if (cluster >= 0) this.firsts[cluster] = this.clusterOf.indexOf(cluster);
    return this;
  }

  /** In the order of their first members. */
  clusters(): number[] {
    return [...new Set(this.clusterOf)].filter((cluster) => cluster >= 0);
  }

  emptyCluster(): number {
    return this.firsts.indexOf(-1);
  }

  /** Over the pairs from x to y. Within a cluster each pair counts once, from its earlier row. */
  sum(x: number, y: number, relation: number): number {
    return this.sums[4 * (x * this.n + y) + relation];
  }

  /** Gives each pair of clusters the one of these relations with the largest sum. The first wins a tie. */
  majority(allowed: readonly number[]): Labelling {
    return (x, y) =>
      allowed.reduce((best, one) => (this.sum(x, y, one) > this.sum(x, y, best) + TOLERANCE ? one : best));
  }

  relationOf(x: number, y: number, label: Labelling): number {
    if (x === y) return INDIFFERENT;
    return this.firsts[x] < this.firsts[y] ? label(x, y) : reversed(label(y, x));
  }

  /** What a cluster adds to the scores of the others. */
  scoresWith(cluster: number, others: readonly number[], label: Labelling): Scores {
    const within = this.sum(cluster, cluster, INDIFFERENT);
    const scores = { nonRelational: within, relational: within, discordance: 0 };
    for (const other of others) {
      const [x, y] = this.firsts[cluster] < this.firsts[other] ? [cluster, other] : [other, cluster];
      const [preferred, reverse] = [this.sum(x, y, PREFERRED), this.sum(x, y, REVERSE)];
      scores.nonRelational += preferred + reverse + this.sum(x, y, INCOMPARABLE);
      scores.relational += this.sum(x, y, label(x, y));
      scores.discordance += Math.min(preferred, reverse);
    }
    return scores;
  }

  /** The cycles of preference that a cluster makes with two of the others. */
  cyclesWith(cluster: number, others: readonly number[], label: Labelling): number {
    const [worse, better] = [PREFERRED, REVERSE].map((one) =>
      others.filter((other) => this.relationOf(cluster, other, label) === one),
    );
    let cycles = 0;
    for (const x of worse) for (const y of better) if (this.relationOf(x, y, label) === PREFERRED) cycles++;
    return cycles;
  }

  scores(label: Labelling): Scores & { cycles: number } {
    const total = { nonRelational: 0, relational: 0, discordance: 0, cycles: 0 };
    this.clusters().forEach((cluster, k, all) => {
      const earlier = all.slice(0, k);
      const added = this.scoresWith(cluster, earlier, label);
      for (const key of ['nonRelational', 'relational', 'discordance'] as const) total[key] += added[key];
      total.cycles += this.cyclesWith(cluster, earlier, label);
    });
    return total;
  }

  private count(row: number, cluster: number, sign: number): void {
    const { n, sums, degrees } = this;
    const add = (x: number, y: number, a: number, b: number): void => {
      for (let r = 0; r < 4; r++) sums[4 * (x * n + y) + r] += sign * degrees[4 * (a * n + b) + r];
    };
    this.clusterOf.forEach((other, b) => {
      if (other < 0) return;
      if (other !== cluster || row < b) add(cluster, other, row, b);
      if (other !== cluster || b < row) add(other, cluster, b, row);
    });
  }
}

type Goal = keyof Scores | 'cycles';

/** What each type of clustering seeks, by priority. */
export const GOALS = {
  NR: ['nonRelational'],
  R: ['relational'],
  O: ['cycles', 'relational'],
  QR: ['discordance', 'relational'],
  QO: ['cycles', 'discordance', 'relational'],
} satisfies Record<string, Goal[]>;

/** Up to this many rows, every partition is tried. */
const MOST_EXHAUSTIVE = 8;

/** A value for each goal, lower being better. */
type Costs = readonly number[];

function isBetter(one: Costs, other: Costs): boolean {
  const k = one.findIndex((cost, goal) => Math.abs(cost - other[goal]) > TOLERANCE);
  return k >= 0 && one[k] < other[k];
}

/** Every way to number n rows so that each number follows those below it. */
function* partitionsOf(n: number, start: readonly number[] = [0]): Generator<readonly number[]> {
  if (start.length === n) return yield start;
  for (let next = 0; next <= Math.max(...start) + 1; next++) yield* partitionsOf(n, [...start, next]);
}

/** The best partition of few rows. Of more, the best of several that no move of one row improves, from seeded starts. */
export async function relationalClusters(
  n: number,
  degrees: Float64Array,
  type: keyof typeof GOALS,
  monitor?: Monitor,
): Promise<{ partition: Partition; label: Labelling }> {
  const goals: readonly Goal[] = GOALS[type];
  const isOrdered = goals.includes('cycles');
  const partition = new Partition(n, degrees);
  const label = partition.majority(isOrdered ? [PREFERRED, REVERSE] : [PREFERRED, REVERSE, INCOMPARABLE]);
  const pause = checkpoints(monitor);
  const random = seededRandom(1);
  const costsOf = (scores: Record<Goal, number>): Costs =>
    goals.map((goal) => (goal === 'cycles' || goal === 'discordance' ? scores[goal] : -scores[goal]));
  const arrange = (clusters: Iterable<number>): void =>
    [...clusters].forEach((cluster, row) => partition.move(row, cluster));

  /** Puts a row where it does best, and tells whether that is elsewhere. */
  function improve(row: number): boolean {
    const home = partition.clusterOf[row];
    const clusters = partition.move(row, -1).clusters();
    const costOfJoining = (cluster: number): Costs => {
      const others = clusters.filter((other) => other !== cluster);
      const costs = (): Costs =>
        costsOf({
          ...partition.scoresWith(cluster, others, label),
          cycles: isOrdered ? partition.cyclesWith(cluster, others, label) : 0,
        });
      const before = others.length < clusters.length ? costs() : goals.map(() => 0);
      partition.move(row, cluster);
      const after = costs();
      partition.move(row, -1);
      return after.map((cost, goal) => cost - before[goal]);
    };
    let [best, least] = [home, costOfJoining(home)];
    for (const cluster of [...clusters, partition.emptyCluster()]) {
      const costs = costOfJoining(cluster);
      if (isBetter(costs, least)) [best, least] = [cluster, costs];
    }
    partition.move(row, best);
    return best !== home;
  }

  let best: { clusters: Int32Array; costs: Costs } | undefined;
  function keepIfBest(): void {
    const costs = costsOf(partition.scores(label));
    if (!best || isBetter(costs, best.costs)) best = { clusters: partition.clusterOf.slice(), costs };
  }

  const rows = [...Array(n).keys()];
  const restarts = n > MOST_EXHAUSTIVE ? Math.max(4, Math.min(100, Math.round(40_000 / n ** 2))) : 0;
  for (const clusters of restarts > 0 ? [] : partitionsOf(n)) {
    arrange(clusters);
    keepIfBest();
  }
  for (let restart = 0; restart < restarts; restart++) {
    const count = restart === 0 ? 1 : 2 + randomIndex(random, Math.ceil(2 * Math.sqrt(n)));
    arrange(rows.map(() => randomIndex(random, count)));
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false;
      for (const row of shuffle(random, rows)) {
        await pause(restart / restarts);
        hasMoved = improve(row) || hasMoved;
      }
    }
    keepIfBest();
  }
  arrange(best?.clusters ?? []);
  return { partition, label };
}
