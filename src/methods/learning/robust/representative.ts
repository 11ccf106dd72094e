// One model to stand for all the compatible ones (Kadziński, Greco and Słowiński, 2012).
import { refuse } from '../../../model/errors.js';
import type { Monitor } from '../../../model/monitor.js';
import { refuseParameter } from '../../../model/parameter.js';
import type { Holds } from '../../common/relations.js';
import { analyticCentre } from '../../numerics/polytope/interior.js';
import { exactly, type Term } from '../../numerics/solver/programme.js';
import type { Solver } from '../../numerics/solver/solver.js';
import type { CompatibleModels } from './compatible-models.js';
import type { Scope } from './step-model.js';

export interface Separation {
  /** δ, the least lead where the necessary relation is strict. */
  readonly gap?: number;
  /** γ, the widest difference in any other pair. */
  readonly spread?: number;
  /** δ − γ. */
  readonly margin: number;
}

export interface Representative {
  /** The unknowns of the model. */
  readonly point: Float64Array;
  readonly summary?: Separation;
}

/** Work on a polytope is dense: it grows as the cube of this. */
const MOST_DENSE_STEPS = 1500;

export function requireFewSteps({ model: { size } }: CompatibleModels, work: string): void {
  if (size <= MOST_DENSE_STEPS) return;
  refuse(
    'criteriaBreakpoints',
    `the value functions have ${size} steps, and ${work} takes ${MOST_DENSE_STEPS} at most; give them fewer breakpoints.`,
  );
}

export async function centreOf(models: CompatibleModels, monitor: Monitor): Promise<Representative> {
  for (const { name } of models.counting) {
    refuseParameter(
      'representative',
      `the analytic centre does not exist with the statement on the ${name}; drop it, or choose another rule.`,
    );
  }
  requireFewSteps(models, 'the analytic centre');
  return { point: await analyticCentre(models.polytope, monitor) };
}

/**
 * Widens the lead in *far* pairs, where one is necessarily at least as good and the other is not, and narrows the
 * difference in all others: one after the other (`iterative`), or both at once (`compromise`).
 */
export function mostDiscriminating(
  models: CompatibleModels,
  necessary: Holds,
  rule: 'iterative' | 'compromise',
  monitor: Monitor,
  scope?: Scope,
): Promise<Representative> {
  const { model, count: n } = models;
  const isFar: Holds = (a, b) => a !== b && necessary(a, b) && !necessary(b, a);
  const rows = [...model.table.alternatives.keys()];
  const programme = models.programme.copy();
  const gap = programme.variable(
    rows.some((a) => rows.some((b) => isFar(a, b))) ? { lower: -1, upper: 1 } : exactly(0),
  );
  const spread = programme.variable({ upper: 1 });

  /** Few pairs bind, so each round adds only the one that each alternative violates most. */
  const optimum = async (solver: Solver, objective: Term[], withNear: boolean): Promise<Float64Array> => {
    for (;;) {
      const { values: point } = await solver.greatest(objective);
      const values = model.values(point, scope);
      const violation = (a: number, b: number): number => {
        if (isFar(a, b)) return point[gap] - (values[a] - values[b]);
        return withNear && !isFar(b, a) ? values[b] - values[a] - point[spread] : 0;
      };
      const worst = rows
        .map((a) => [a, rows.reduce((b, c) => (violation(a, c) > violation(a, b) ? c : b))])
        .filter(([a, b]) => violation(a, b) > 5e-9 && !added.has(a * n + b));
      if (worst.length === 0) return point;
      for (const [a, b] of worst) {
        added.add(a * n + b);
        solver.addConstraint({ lower: 0 }, [
          ...model.difference([a], [b], scope),
          isFar(a, b) ? [gap, -1] : [spread, 1],
        ]);
      }
    }
  };
  const added = new Set<number>();

  const work = async (solver: Solver): Promise<Representative> => {
    if (rule === 'compromise') {
      const point = await optimum(
        solver,
        [
          [gap, 1],
          [spread, -1],
        ],
        true,
      );
      return { point, summary: { margin: point[gap] - point[spread] } };
    }
    const widest = (await optimum(solver, [[gap, 1]], false))[gap];
    solver.setVariableBounds(gap, { lower: widest - 1e-9 });
    const point = await optimum(solver, [[spread, -1]], true);
    return { point, summary: { gap: widest, spread: point[spread], margin: widest - point[spread] } };
  };
  return models.withSolver(monitor, work, programme);
}
