// The best subset of the alternatives within linear limits.
import { quote, refuse } from '../../../model/errors.js';
import type { LinearConstraint } from '../../../model/fragment.js';
import { positionsOf } from '../../../model/ids.js';
import type { Monitor } from '../../../model/monitor.js';
import { didYouMean } from '../../../model/suggest.js';
import { binary, merged, Programme, type Row, type Term, valueOf } from '../../numerics/solver/programme.js';
import { Solver } from '../../numerics/solver/solver.js';

/** The constraints on the 0 or 1 of each alternative. One that is `known` but takes no part is not chosen. */
export function constraintRows(
  constraints: readonly LinearConstraint[],
  alternatives: readonly string[],
  known: ReadonlySet<string>,
): Row[] {
  const places = positionsOf(alternatives);
  return constraints.map(({ id, name, terms, operator, rhs }, k) => {
    const label = id ?? name;
    const reject = (fault: string): never =>
      refuse('constraints', `the constraint ${label === undefined ? k + 1 : quote(label)} ${fault}`);
    const own = terms.flatMap(({ member, set, coefficient }): Term[] => {
      const one = member ?? reject(`names a ${set ? 'set' : 'variable'}; expected alternatives only.`);
      if (!known.has(one)) reject(`names ${quote(one)}, which is no alternative.${didYouMean(one, alternatives)}`);
      const a = places.get(one);
      return a === undefined ? [] : [[a, coefficient]];
    });
    return [{ lower: operator === 'leq' ? -Infinity : rhs, upper: operator === 'geq' ? Infinity : rhs }, own];
  });
}

/** In units of the largest coefficient, as the solver's tolerances expect. Far bounds come as near as changes nothing. */
function rescaled([{ lower = -Infinity, upper = Infinity }, given]: Row): Row {
  const terms = merged(given);
  const unit = terms.reduce((most, [, x]) => Math.max(most, Math.abs(x)), 0) || 1;
  const near = (bound: number): number => Math.max(-terms.length - 1, Math.min(terms.length + 1, bound / unit));
  return [{ lower: near(lower), upper: near(upper) }, terms.map(([a, x]) => [a, x / unit])];
}

/** Up to the rounding of the sum itself. */
function isMet([{ lower = -Infinity, upper = Infinity }, terms]: Row, chosen: Float64Array): boolean {
  const noise = terms.reduce((total, [a, x]) => total + 1e-14 * Math.abs(x) * chosen[a], 0);
  const used = valueOf(terms, chosen);
  return used >= lower - noise && used <= upper + noise;
}

/** 1 for each member of a subset with the largest sum of values, and 0 for the rest; nothing if none meets the limits. */
export async function bestPortfolio(
  values: Float64Array,
  limits: readonly Row[],
  { signal, onProgress }: Monitor = {},
): Promise<Float64Array | undefined> {
  if (limits.some(([{ lower = -Infinity, upper = Infinity }]) => lower > upper)) return undefined;
  const programme = new Programme();
  for (const value of values) programme.variable({ ...binary, cost: -value });
  for (const limit of limits) programme.constraint(...rescaled(limit));
  return Solver.with(programme, { signal, onProgress }, async (solver) => {
    for (;;) {
      const chosen = (await solver.solveIfFeasible())?.values.map((x) => Number(x > 0.5));
      const broken = chosen && limits.find((limit) => !isMet(limit, chosen));
      if (!chosen || !broken) return chosen;
      // The solver lets a budget of billions be overrun by a few units, so that choice is ruled out.
      const terms = merged(broken[1]).map(([a]): Term => [a, 2 * chosen[a] - 1]);
      solver.addConstraint({ upper: valueOf(terms, chosen) - 1 }, terms);
    }
  });
}
