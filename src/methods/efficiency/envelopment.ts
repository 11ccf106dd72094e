// The linear programme of DEA. It holds only the peers that have been needed so far, and proves each efficiency by
// a bound from either side, taken on all the alternatives.
import type { PerformanceTable } from '../../model/performance-table.js';
import { addMultiple } from '../numerics/arithmetic.js';
import { exactly, free, Programme, type Term } from '../numerics/solver/programme.js';
import { unlessCrashed } from '../numerics/solver/runtime.js';
import { Solver, type SolverSettings } from '../numerics/solver/solver.js';
import { extremes, sum } from '../numerics/statistics.js';

export interface Technology {
  /** Values from 0 to 1, and above 0 on an input. */
  readonly table: PerformanceTable;
  readonly isInput: readonly boolean[];
  /** Whether the λ must sum to 1. */
  readonly convex: boolean;
}

export interface Appraisal {
  readonly efficiency: number;
  /** The λ above 0, by row. */
  readonly peers: ReadonlyMap<number, number>;
}

/** What the solver sees of the value x on criterion j. */
export type Frame = (x: number, j: number) => number;

/** An efficiency is accepted when its two bounds are this close. */
const GAP = 1e-8;

/** A frame in which the values of o are 1, for a table whose rows are too unlike to share one. */
export function frameOf({ table, isInput, convex }: Technology, o: number): Frame {
  // With Σλ = 1, only the differences from o's output count. The least of them must stay visible beside the largest.
  const units = isInput.map((input, j) => {
    if (input || !convex) return table.at(o, j) || Infinity;
    const gaps = table.column(j).map((y) => Math.abs(y - table.at(o, j)));
    const { min, max } = extremes(gaps.filter((gap) => gap > 0));
    return max > 0 ? Math.sqrt(min) * Math.sqrt(max) : 1;
  });
  return (x, j) => (isInput[j] || !convex ? x : x - table.at(o, j)) / units[j];
}

/** The efficiency that these λ prove, once rounding is taken out of them: infinite if they fall short of an output. */
function attained({ table, isInput, convex }: Technology, o: number, lambdas: Map<number, number>): Appraisal {
  const mix = (term: (k: number) => number): number => sum([...lambdas].map(([k, lambda]) => lambda * term(k)));
  const ratios = isInput.map((_, j) => (table.at(o, j) > 0 ? mix((k) => table.at(k, j)) / table.at(o, j) : Infinity));
  const total = convex ? mix(() => 1) : extremes(ratios.filter((_, j) => !isInput[j])).min;
  const fallsShort = (input: boolean, j: number): boolean => {
    const gap = (k: number): number => table.at(k, j) - table.at(o, j);
    return !input && mix(gap) < -1e-9 * mix((k) => Math.abs(gap(k)));
  };
  const valid = total > 0 && !(convex && isInput.some(fallsShort));
  return {
    efficiency: valid ? extremes(ratios.filter((_, j) => isInput[j])).max / total : Infinity,
    peers: new Map([...lambdas].map(([k, lambda]) => [k, lambda / total])),
  };
}

/** The efficiency below which no λ can go, by any prices ≥ 0 (weak duality), and the alternative that sets this bound. */
function bounded(
  { table, isInput, convex }: Technology,
  o: number,
  prices: number[],
): { bound: number; rival: number } {
  const n = table.alternatives.length;
  const [costs, revenues] = [new Float64Array(n), new Float64Array(n)];
  prices.forEach((price, j) => {
    const column = table.column(j);
    const origin = convex ? column[o] : 0;
    if (isInput[j]) addMultiple(costs, price, column);
    else if (price > 0) for (let k = 0; k < n; k++) revenues[k] += price * (column[k] - origin);
  });
  let [least, rival] = [Infinity, o];
  for (let k = 0; k < n; k++) {
    const cost = convex ? costs[k] - revenues[k] : costs[k] * (revenues[o] / revenues[k]);
    if (cost < least) [least, rival] = [cost, k];
  }
  return { bound: least < Infinity && costs[o] > 0 ? Math.max(0, least / costs[o]) : 0, rival };
}

const THETA = 0;
/** The λ of the alternative under appraisal, which keeps the programme feasible. */
const OWN = 1;

/** Lends `work` a function that appraises one row after another on the same model, or gives `undefined` if in doubt. */
export function withEnvelopment<T>(
  technology: Technology,
  frame: Frame,
  settings: SolverSettings,
  work: (appraise: (o: number) => Promise<Appraisal | undefined>) => Promise<T>,
): Promise<T> {
  const { table, isInput, convex } = technology;
  const programme = new Programme();
  programme.variable({ ...free, cost: 1 });
  programme.variable();
  isInput.forEach(() => programme.constraint({ upper: 0 }));
  if (convex) programme.constraint(exactly(1));

  // A λ is measured in units that bring the largest entry of its column to 1.
  const columnOf = (k: number): { row: number; size: number; terms: Term[] } => {
    const entries = [...isInput.map((_, j) => frame(table.at(k, j), j)), ...(convex ? [1] : [])];
    const size = extremes(entries.map(Math.abs)).max;
    return { row: k, size, terms: entries.map((x, j) => [j, x / size]) };
  };
  const slopes = isInput.map((_, j) => frame(2, j) - frame(1, j));
  const pool: ReturnType<typeof columnOf>[] = [];

  async function appraise(solver: Solver, o: number): Promise<Appraisal | undefined> {
    const own = columnOf(o);
    for (const [j, x] of own.terms) {
      solver.setCoefficient(j, OWN, x);
      if (isInput[j]) solver.setCoefficient(j, THETA, -x);
      else solver.setBounds(j, j < isInput.length ? { lower: x } : exactly(x));
    }
    for (;;) {
      const { values, prices } = await solver.solve();
      const lambdas = new Map<number, number>();
      values.subarray(OWN).forEach((value, p) => {
        const { row, size } = p === 0 ? own : pool[p - 1];
        if (value > 1e-13) lambdas.set(row, (lambdas.get(row) ?? 0) + value * (own.size / size));
      });
      const unitPrices = slopes.map((slope, j) => slope * Math.max(0, isInput[j] ? -prices[j] : prices[j]));
      const { bound, rival } = bounded(technology, o, unitPrices);
      if (bound >= 1 - GAP / 100) return { efficiency: 1, peers: new Map([[o, 1]]) };
      const appraisal = attained(technology, o, lambdas);
      const gap = Math.abs(appraisal.efficiency - bound);
      if (gap <= GAP / 100 || rival === o || pool.some(({ row }) => row === rival)) {
        return gap <= GAP ? { ...appraisal, efficiency: Math.min(1, appraisal.efficiency) } : undefined;
      }
      pool.push(columnOf(rival));
      solver.addVariable(pool[pool.length - 1].terms);
    }
  }
  return Solver.with(programme, settings, (solver) => work((o) => appraise(solver, o).catch(unlessCrashed)));
}
