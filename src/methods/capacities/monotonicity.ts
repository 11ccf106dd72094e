// Linear constraints that keep a capacity monotone. The first unknowns are the terms on all sets up to some size.
import type { Row, Term } from '../numerics/solver/programme.js';
import { type Coalition, membersOfMask } from './capacity.js';

/** No gain is negative. */
function allGains(sets: readonly Coalition[], n: number): Row[] {
  return Array.from({ length: 2 ** n }, (_, mask) => membersOfMask(mask, n)).flatMap((members) => {
    const within = [...sets.keys()].filter((s) => sets[s].every((j) => members.includes(j)));
    return members.map((i): Row => [{ lower: 0 }, within.filter((s) => sets[s].includes(i)).map((s) => [s, 1])]);
  });
}

/** With pairs only, each criterion's own term must cover the negative parts of its pairs. Those follow the terms. */
function coveredPairs(sets: readonly Coalition[], n: number): Row[] {
  const covers = sets.slice(0, n).map((_, i): Term[] => [[i, 1]]);
  const parts = sets.slice(n).flatMap((pair, p): Term[][] => {
    const part: Term = [sets.length + p, 1];
    for (const i of pair) covers[i].push([part[0], -1]);
    return [[part], [part, [n + p, 1]]];
  });
  return [...covers, ...parts].map((terms) => [{ lower: 0 }, terms]);
}

/** The rows, and how many unknowns they need after the terms. */
export function monotonicity(sets: readonly Coalition[], n: number): { rows: Row[]; parts: number } {
  if (sets.some(({ length }) => length > 2)) return { rows: allGains(sets, n), parts: 0 };
  return { rows: coveredPairs(sets, n), parts: sets.length - n };
}
