import type { PairExamples, RowPair } from '../common/pair-examples.js';

function successors(n: number, arcs: readonly RowPair[]): number[][] {
  const next = Array.from({ length: n }, (): number[] => []);
  for (const [a, b] of arcs) next[a].push(b);
  return next;
}

/** All that can be reached from `start`, each with its predecessor on a shortest path. */
function reachable(next: readonly number[][], start: number): Map<number, number> {
  const before = new Map([[start, start]]);
  for (const a of before.keys()) for (const b of next[a]) if (!before.has(b)) before.set(b, a);
  return before;
}

/** The rows along a cycle of pairs that holds a preference, the first repeated at the end; or none. In linear time. */
export function preferenceCycle(n: number, { preferences, indifferences }: PairExamples): number[] | undefined {
  const ties = indifferences.flatMap(([a, b]): RowPair[] => [
    [a, b],
    [b, a],
  ]);
  const tied = successors(n, ties);
  const classOf = new Int32Array(n).fill(-1);
  for (let a = 0; a < n; a++) if (classOf[a] < 0) for (const b of reachable(tied, a).keys()) classOf[b] = a;

  // Take away the classes of tied rows to which nothing is preferred, until none is left but on or below a cycle.
  const below = successors(
    n,
    preferences.map(([a, b]) => [classOf[a], classOf[b]]),
  );
  const betters = new Int32Array(n);
  for (const [, b] of preferences) betters[classOf[b]]++;
  const tops = [...betters.keys()].filter((k) => betters[k] === 0);
  for (const top of tops) for (const k of below[top]) if (--betters[k] === 0) tops.push(k);
  const into = new Map(preferences.filter(([a]) => betters[classOf[a]] > 0).map((pair) => [classOf[pair[1]], pair]));

  // Climbing from one of those ends on a cycle.
  const climbed = new Set<RowPair>();
  let pair = into.values().next().value;
  for (; pair && !climbed.has(pair); pair = into.get(classOf[pair[0]])) climbed.add(pair);
  if (!pair) return undefined;
  const [better, worse] = pair;
  const before = reachable(successors(n, [...preferences, ...ties]), worse);
  const way = [better];
  for (let a = better; a !== worse; way.push(a)) a = before.get(a) ?? worse;
  return [better, ...way.reverse()];
}
