import type { Index } from '../../common/relations.js';
import { orderWithin } from '../../numerics/places.js';
import { exceeds, TOLERANCE } from '../../numerics/tolerance.js';
import { type Checkpoint, eachRow, fillPairs, stage } from '../../outranking/blocks/progress.js';

/** A graph without cycles, which knows how many nodes are on the longest path to each node, and from it. */
class Layers {
  readonly depths: Float64Array;
  private readonly heights: Float64Array;
  private readonly arcs: Uint8Array;

  constructor(private readonly n: number) {
    this.depths = new Float64Array(n).fill(1);
    this.heights = new Float64Array(n).fill(1);
    this.arcs = new Uint8Array(n * n);
  }

  /** Unless it closes a cycle, or makes a path of more than `most` nodes. */
  add(a: number, b: number, most: number): void {
    if (this.depths[a] + this.heights[b] > most || this.leads(b, a)) return;
    this.arcs[a * this.n + b] = 1;
    this.raise(this.depths, b, this.depths[a] + 1, (x, y) => this.has(x, y));
    this.raise(this.heights, a, this.heights[b] + 1, (x, y) => this.has(y, x));
  }

  private has(a: number, b: number): boolean {
    return this.arcs[a * this.n + b] === 1;
  }

  /** Only the nodes that lie above the goal by both counts can be on a path to it. */
  private leads(start: number, goal: number): boolean {
    const mayLead = (x: number): boolean => this.depths[x] < this.depths[goal] && this.heights[x] > this.heights[goal];
    if (!mayLead(start)) return false;
    const reached = new Set([start]);
    for (const x of reached) {
      if (this.has(x, goal)) return true;
      for (let y = 0; y < this.n; y++) if (this.has(x, y) && mayLead(y)) reached.add(y);
    }
    return false;
  }

  private raise(counts: Float64Array, node: number, count: number, follows: (x: number, y: number) => boolean): void {
    if (counts[node] >= count) return;
    counts[node] = count;
    const raised = [node];
    for (const x of raised) {
      for (let y = 0; y < this.n; y++) {
        if (counts[y] > counts[x] || !follows(x, y)) continue;
        counts[y] = counts[x] + 1;
        raised.push(y);
      }
    }
  }
}

/**
 * The ordered partition of De Smet, Nemery and Selvaraj (2012): the strongest preferences are respected first, as long
 * as they fit into `most` clusters. Gives the cluster of each row, from 1, the best.
 */
export async function orderedPartition(
  n: number,
  index: Index,
  most: number,
  checkpoint: Checkpoint,
): Promise<Float64Array> {
  const costs = new Float64Array(n * n);
  await fillPairs(costs, n, stage(checkpoint, 0, 0.5), (a, b) => -index(a, b));
  const pairs = orderWithin(costs, TOLERANCE);
  const graph = new Layers(n);
  await eachRow(n, stage(checkpoint, 0.5, 1), (batch) => {
    for (const pair of pairs.subarray(batch * n, (batch + 1) * n))
      if (exceeds(-costs[pair], 0)) graph.add(Math.floor(pair / n), pair % n, most);
  });
  return graph.depths;
}
