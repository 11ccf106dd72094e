import { branchAndBound, type Search } from './branch-and-bound.js';
import { type Bounds, exactly, type Programme, type Solution } from './programme.js';
import type { Failure, Runtime } from './runtime.js';

/** A programme without its demand for integers, whose answers are checked. */
export interface Relaxation {
  readonly programme: Programme;
  setVariableBounds(variable: number, bounds: Partial<Bounds>): void;
  solve(): Promise<Solution | Failure>;
}

export interface Found extends Solution {
  /** The search has ended, so no solution is better. */
  readonly optimal: boolean;
}

/** HiGHS takes about as long to set up its own search, with presolve and cuts, as these nodes take. */
const MOST_NODES = 500;

const NOISE = 1e-9;

function integersOf({ variables }: Programme): number[] {
  return [...variables.keys()].filter((j) => variables[j].integer);
}

/** Narrows the bounds of some unknowns for the time of `work`. */
async function within<T>(
  relaxation: Relaxation,
  narrowed: readonly (readonly [number, Partial<Bounds>])[],
  work: () => Promise<T>,
): Promise<T> {
  const before = narrowed.map(([j]) => relaxation.programme.variables[j]);
  for (const [j, bounds] of narrowed) relaxation.setVariableBounds(j, bounds);
  const result = await work();
  narrowed.forEach(([j], k) => relaxation.setVariableBounds(j, before[k]));
  return result;
}

/** Rounds and fixes the integers, and solves for the rest, so that no tolerance on integers reaches an answer. */
async function rounded(
  relaxation: Relaxation,
  near: Omit<Solution, 'prices'>,
  tolerance: number,
): Promise<Solution | undefined> {
  const fixed = integersOf(relaxation.programme).map((j) => [j, exactly(Math.round(near.values[j]) + 0)] as const);
  const outcome = await within(relaxation, fixed, () => relaxation.solve());
  if (typeof outcome === 'string') return undefined;
  for (const [j, { lower }] of fixed) outcome.values[j] = lower;
  return outcome.objective <= near.objective + 10 * tolerance * (1 + Math.abs(near.objective)) ? outcome : undefined;
}

/** Depth-first branch and bound from the last basis, on the most fractional unknown. It gives up on a long search. */
async function shortSearch(
  relaxation: Relaxation,
  { deadline, tolerance }: { readonly deadline: number; readonly tolerance: number },
): Promise<{ readonly best?: Solution; readonly ended: boolean }> {
  const integers = integersOf(relaxation.programme);
  const isWhole = relaxation.programme.variables.every(
    ({ cost, integer }) => cost === 0 || (integer && Number.isInteger(cost)),
  );
  let best: Solution | undefined;
  let nodes = 0;
  const canImprove = (bound: number): boolean => !best || bound < best.objective - (isWhole ? 1 - 1e-6 : NOISE);

  const explore = async (): Promise<boolean> => {
    if (++nodes > MOST_NODES || performance.now() >= deadline) return false;
    const node = await relaxation.solve();
    if (typeof node === 'string') return node === 'infeasible';
    if (!canImprove(node.objective)) return true;
    const fraction = (j: number): number => Math.abs(node.values[j] - Math.round(node.values[j]));
    const j = integers.reduce((most, k) => (fraction(k) > fraction(most) ? k : most));
    if (fraction(j) <= NOISE) {
      const solution = await rounded(relaxation, node, tolerance);
      best = solution ?? best;
      return solution !== undefined;
    }
    const x = node.values[j];
    const sides = [{ upper: Math.floor(x) }, { lower: Math.ceil(x) + 0 }];
    for (const side of Math.round(x) > x ? sides.reverse() : sides) {
      if (canImprove(node.objective) && !(await within(relaxation, [[j, side]], explore))) return false;
    }
    return true;
  };
  const ended = await explore();
  return { best, ended };
}

/** Our own short search, and where that does not end, HiGHS's: with presolve, and then without as a second opinion. */
export async function searchIntegers(
  relaxation: Relaxation,
  runtime: Runtime,
  search: Omit<Search, 'presolve'> & { readonly tolerance: number },
): Promise<Found | Failure> {
  const { best, ended } = search.start ? { best: undefined, ended: false } : await shortSearch(relaxation, search);
  if (ended) return best ? { ...best, optimal: true } : 'infeasible';

  let failure: Failure = 'inaccurate';
  for (const presolve of [true, false]) {
    const start = search.start ?? best?.values;
    const found = await branchAndBound(relaxation.programme, runtime, { ...search, presolve, start });
    if (typeof found === 'string') failure = found;
    else {
      const solution = await rounded(relaxation, found, search.tolerance);
      if (solution) return { ...solution, optimal: found.optimal };
      failure = 'inaccurate';
    }
  }
  if (!best) return failure;
  return failure === 'timeout' ? { ...best, optimal: false } : 'inaccurate';
}
