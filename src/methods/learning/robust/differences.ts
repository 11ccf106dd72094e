import { checkpoints, type Monitor } from '../../../model/monitor.js';
import type { Solver } from '../../numerics/solver/solver.js';
import { VALUE_NOISE } from '../fit.js';
import { pairCount } from './compatible-models.js';
import type { RankingModels } from './ranking-models.js';
import type { Scope } from './step-model.js';

/** Whether a least difference D(a, b) makes a necessarily at least as good as b: no model has b ahead by ε. */
export function isNecessary(difference: number, epsilon: number): boolean {
  return difference > -epsilon + VALUE_NOISE;
}

/** Whether a least difference D(b, a) leaves a possibly at least as good as b. */
export function isPossible(difference: number): boolean {
  return difference <= VALUE_NOISE;
}

/**
 * Bounds on D(a, b), the least U(a) − U(b) over the compatible models. Dominance and transitivity raise the lower ones,
 * and every solution lowers the upper ones of all pairs, so that few pairs need a programme of their own.
 */
export class Differences {
  /** Row by row. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  /** The values of the alternatives in the models that have been met. */
  readonly witnesses: Float64Array[] = [];

  constructor(
    readonly models: RankingModels,
    readonly scope?: Scope,
  ) {
    const { model, count: n, leastStep } = models;
    const flattest = model.values(new Float64Array(model.size).fill(leastStep), scope);
    this.upper = new Float64Array(pairCount(n)).fill(1);
    this.lower = this.upper.map((_, k) => {
      const [a, b] = [Math.floor(k / n), k % n];
      return model.dominates(a, b, scope) ? flattest[a] - flattest[b] : -1;
    });
  }

  /** No model has U(a) − U(b) below this. It is D once `settle` has solved the pair. */
  atLeast(a: number, b: number): number {
    return this.lower[a * this.models.count + b];
  }

  /** After `settle`. */
  readonly necessary = (a: number, b: number): boolean => isNecessary(this.atLeast(a, b), this.models.epsilon);

  /** After `settle`. */
  readonly possible = (a: number, b: number): boolean => isPossible(this.atLeast(b, a));

  /** Narrows the bounds until they decide both relations, or until they meet. */
  settle(goal: 'relations' | 'differences', monitor: Monitor): Promise<this> {
    const { models, lower, upper } = this;
    const { count: n, epsilon } = models;
    const pause = checkpoints(monitor);
    const isOpen = (k: number): boolean =>
      goal === 'differences'
        ? upper[k] - lower[k] > 1e-12
        : isNecessary(lower[k], epsilon) !== isNecessary(upper[k], epsilon) ||
          isPossible(lower[k]) !== isPossible(upper[k]);
    return models.withSolver(monitor, async (solver) => {
      for (let a = 0; a < n; a++) {
        for (let b = 0; b < n; b++) {
          if (a === b || !isOpen(a * n + b)) continue;
          await pause((a * n + b) / n ** 2);
          await this.solve(solver, a, b);
        }
      }
      return this;
    });
  }

  /** Takes note of a compatible model. */
  witness(point: Float64Array): void {
    const values = this.models.model.values(point, this.scope);
    this.witnesses.push(values);
    const { upper } = this;
    for (let a = 0, k = 0; a < values.length; a++) {
      for (let b = 0; b < values.length; b++, k++)
        if (values[a] - values[b] < upper[k]) upper[k] = values[a] - values[b];
    }
  }

  private async solve(solver: Solver, a: number, b: number): Promise<void> {
    const { lower } = this;
    const n = this.models.count;
    const { objective, values } = await solver.least(this.models.lead(a, b, this.scope));
    this.witness(values);
    // The bounds add up. The relation itself can fail to be transitive by less than ε.
    const onwards = lower.slice(b * n, (b + 1) * n);
    for (let c = 0; c < n; c++) {
      const through = lower[c * n + a] + objective;
      if (through <= lower[c * n + b]) continue;
      for (let d = 0; d < n; d++)
        if (through + onwards[d] > lower[c * n + d] && c !== d) lower[c * n + d] = through + onwards[d];
    }
    lower[a * n + b] = this.upper[a * n + b] = objective;
  }
}
