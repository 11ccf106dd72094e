import { Vector } from '../../../model/vector.js';
import { rank } from '../../common/ranking.js';
import { distil } from './distillation.js';
import type { Checkpoint } from './progress.js';

/** A crisp relation: the pairs that hold, as positions among the alternatives. */
export interface Digraph {
  readonly alternatives: readonly string[];
  readonly arcs: readonly (readonly [from: number, to: number])[];
}

/** The arcs from and to each alternative, loops included, and their difference. */
export function qualify({ alternatives, arcs }: Digraph): Record<'strength' | 'weakness' | 'qualification', Vector> {
  const [strength, weakness] = [0, 1].map(() => new Float64Array(alternatives.length));
  for (const [a, b] of arcs) {
    strength[a]++;
    weakness[b]++;
  }
  const qualification = strength.map((wins, a) => wins - weakness[a]);
  return {
    strength: new Vector(alternatives, strength),
    weakness: new Vector(alternatives, weakness),
    qualification: new Vector(alternatives, qualification),
  };
}

/** On values of 0 and 1, any margin in between makes a win of exactly the pairs that hold one way only. */
const CRISP = { alpha: 0, beta: 0.5 };

/**
 * The ranks from drawing, again and again, all who have the highest qualification among the rest, or the lowest.
 * Downwards a class shares its first place. Upwards it shares its last, unless nobody would then be ranked 1.
 */
export async function distilQualifications(
  { alternatives, arcs }: Digraph,
  checkpoint: Checkpoint,
): Promise<Record<'downwards' | 'upwards', Vector>> {
  const n = alternatives.length;
  const relation = new Float64Array(n * n);
  for (const [a, b] of arcs) relation[a * n + b] = 1;
  const orders = await distil(relation, n, CRISP, checkpoint);
  const [descending, ascending] = [orders.descending, orders.ascending].map((one) => new Vector(alternatives, one));
  const lastPlaces = rank(ascending, 'higher', 0).numbers.map((fromWorst) => n + 1 - fromWorst);
  return {
    downwards: rank(descending, 'lower', 0),
    upwards: lastPlaces.includes(1) ? new Vector(alternatives, lastPlaces) : rank(ascending, 'lower', 0),
  };
}
