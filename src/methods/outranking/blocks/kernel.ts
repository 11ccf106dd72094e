import { positions } from '../../numerics/order.js';
import type { Holds, Index } from '../../common/relations.js';
import { components } from './graph.js';

/** `merge` makes each cycle one node, and `cut` deletes the arcs within it. */
export type CycleTreatment = 'merge' | 'cut';

export interface Kernel {
  /** Both hold rows in increasing order. */
  readonly members: readonly number[];
  readonly cycles: readonly (readonly number[])[];
}

const increasing = (rows: readonly number[]): number[] => rows.toSorted((a, b) => a - b);

/** The one set in which nobody outranks another, and which outranks all the others, once the cycles are treated. */
export function kernelOf(n: number, outranks: Holds, treatment: CycleTreatment): Kernel {
  const groups = components(positions(n), outranks);
  const members: number[] = [];
  for (const group of groups) {
    const free = group.filter((b) => !members.some((a) => outranks(a, b)));
    if (treatment === 'cut' || free.length === group.length) for (const b of free) members.push(b);
  }
  const cycles = groups.filter((group) => group.length > 1).map(increasing);
  return { members: increasing(members), cycles: cycles.sort(([a], [b]) => a - b) };
}

/** Who reaches whom among n nodes as arcs are added: a row of bits for each node. */
class Reach {
  private readonly rows: Uint32Array[];

  constructor(n: number) {
    this.rows = positions(n).map(() => new Uint32Array(Math.ceil(n / 32)));
    this.rows.forEach((row, u) => (row[u >>> 5] = 1 << u));
  }

  has(u: number, v: number): boolean {
    return (this.rows[u][v >>> 5] & (1 << v)) !== 0;
  }

  add(u: number, v: number): void {
    if (this.has(u, v)) return;
    const gained = this.rows[v];
    this.rows.forEach((row, w) => {
      if (this.has(w, u) && !this.has(w, v)) for (let k = 0; k < row.length; k++) row[k] |= gained[k];
    });
  }
}

/**
 * What is left after deleting, while there is a cycle, the weakest arc on one; among equals, the last in row order.
 * So an arc goes exactly when the stronger ones lead back to its start, which one pass from the strongest tells.
 */
export function withoutWeakestArcs(n: number, outranks: Holds, strength: Index): Holds {
  const deleted = new Uint8Array(n * n);
  for (const cycle of kernelOf(n, outranks, 'merge').cycles) {
    const arcs = cycle.flatMap((a, u) =>
      cycle.flatMap((b, v) => (a !== b && outranks(a, b) ? { u, v, strength: strength(a, b) } : [])),
    );
    const reach = new Reach(cycle.length);
    for (const { u, v } of arcs.sort((one, other) => other.strength - one.strength)) {
      if (reach.has(v, u)) deleted[cycle[u] * n + cycle[v]] = 1;
      reach.add(u, v);
    }
  }
  return (a, b) => deleted[a * n + b] === 0 && outranks(a, b);
}
