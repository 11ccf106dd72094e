import type { Monitor } from '../../../model/monitor.js';
import { binary, exactly, Programme, type Term, type VariableSettings } from '../../numerics/solver/programme.js';
import { unlessCrashed } from '../../numerics/solver/runtime.js';
import { Solver } from '../../numerics/solver/solver.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { type Examples, type Given, type Rule, supportOf } from './examples.js';

/** How far below an inferred λ a support must stay to fail. */
export const GAP = 1e-4;

export interface Optimum {
  readonly rule: Rule;
  /** No rule restores more examples, if that was proved in time. */
  readonly bound?: number;
}

/**
 * The programme of Leroy, Mousseau and Pirlot (2011), with a binary for each level that may reach a profile. It improves
 * on `start`, whose weights sum to 1. Gives nothing if the solver has no sound answer in time.
 */
export async function bestRule(
  examples: Examples,
  given: Given,
  start: Rule,
  settings: Monitor & { readonly timeLimit: number },
): Promise<Optimum | undefined> {
  const { categories, gains, levels, profileCount } = examples;
  const programme = new Programme();
  const point: number[] = [];
  const unknown = (kind: VariableSettings, value: number): number => {
    point.push(value);
    return programme.variable(kind);
  };
  const atMost = (x: number, y: number): number =>
    programme.constraint({ upper: 0 }, [
      [x, 1],
      [y, -1],
    ]);

  /** By profile, criterion and level: unknowns that rise with the level and fall with the profile. */
  const staircase = (kind: VariableSettings, height: (j: number) => number): number[][][] => {
    const stairs = start.profiles.map((profile) =>
      gains.map((column, j) => Array.from(column, (_, level) => unknown(kind, level >= profile[j] ? height(j) : 0))),
    );
    stairs.forEach((byCriterion, h) =>
      byCriterion.forEach((steps, j) =>
        steps.forEach((step, level) => {
          if (level > 0) atMost(steps[level - 1], step);
          if (h > 0) atMost(step, stairs[h - 1][j][level]);
        }),
      ),
    );
    return stairs;
  };

  const weights = given.weights ? [] : Array.from(start.weights, (weight) => unknown({ upper: 1 }, weight));
  if (!given.weights)
    programme.constraint(
      exactly(1),
      weights.map((w) => [w, 1]),
    );
  const range = given.lambda === undefined ? { lower: 0.5, upper: 1 } : exactly(given.lambda - TOLERANCE);
  const lambda = unknown(range, given.lambda === undefined ? start.lambda : range.lower);
  const reaches = given.profiles ? [] : staircase(binary, () => 1);
  const products = given.profiles || given.weights ? [] : staircase({ upper: 1 }, (j) => start.weights[j]);
  products.forEach((byCriterion, h) =>
    byCriterion.forEach((steps, j) =>
      steps.forEach((product, level) => {
        atMost(product, reaches[h][j][level]);
        if (h === 0 && level === steps.length - 1) atMost(product, weights[j]);
        programme.constraint({ lower: -1 }, [
          [product, 1],
          [weights[j], -1],
          [reaches[h][j][level], -1],
        ]);
      }),
    ),
  );
  const support = (a: number, h: number): Term[] =>
    levels.map(({ [a]: level }, j): Term => {
      if (given.profiles) return [weights[j], Number(level >= given.profiles[h][j])];
      return given.weights ? [reaches[h][j][level], given.weights[j]] : [products[h][j][level], 1];
    });

  // Given weights leave no room to widen a gap, so any support that `mrSort` fails must fail here.
  const gap = given.weights ? 1e-8 : GAP;
  const slack = 1 - range.lower + gap;
  categories.forEach((h, a) => {
    const passes = h === 0 || supportOf(examples, start, a, h - 1) >= point[lambda] - 1e-12;
    const fails = h === profileCount || supportOf(examples, start, a, h) <= point[lambda] - gap + 1e-12;
    const restored = unknown({ ...binary, cost: -1 }, Number(passes && fails));
    if (h > 0)
      programme.constraint({ lower: -range.upper }, [...support(a, h - 1), [lambda, -1], [restored, -range.upper]]);
    if (h < profileCount)
      programme.constraint({ upper: slack - gap }, [...support(a, h), [lambda, -1], [restored, slack]]);
  });

  const found = await Solver.with(programme, settings, (solver) => solver.search(Float64Array.from(point))).catch(
    unlessCrashed,
  );
  if (!found) return undefined;
  const { values, objective, optimal } = found;
  const profiles = reaches.map((byCriterion) =>
    Int32Array.from(byCriterion, (steps) => steps.filter((z) => values[z] === 0).length),
  );
  return {
    rule: {
      profiles: given.profiles ?? profiles,
      weights: given.weights ?? Float64Array.from(weights, (w) => Math.max(0, values[w])),
      lambda: given.lambda ?? values[lambda],
    },
    bound: optimal ? Math.round(-objective) : undefined,
  };
}
