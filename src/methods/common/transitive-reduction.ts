import { positionsOf } from '../../model/ids.js';

interface Arc {
  readonly row: string;
  readonly column: string;
}

/** For each node, a 1 for every node to which a path leads. */
function reachable(successors: readonly (readonly number[])[]): Uint8Array[] {
  return successors.map((first) => {
    const reached = new Uint8Array(successors.length);
    const pending = [first];
    for (let next = pending.pop(); next; next = pending.pop()) {
      for (const node of next) {
        if (!reached[node]) pending.push(successors[node]);
        reached[node] = 1;
      }
    }
    return reached;
  });
}

/**
 * Drops the loops, and each arc (a, b) for which some c lies strictly between: below a and above b, where "above" means that
 * a path leads there and none back. So a cycle keeps its arcs. The others keep their order.
 */
export function transitiveReduction<A extends Arc>(all: readonly A[]): A[] {
  const arcs = all.filter(({ row, column }) => row !== column);
  const ids = [...new Set(arcs.flatMap(({ row, column }) => [row, column]))];
  const positions = positionsOf(ids);
  const ends = arcs.map(({ row, column }) => [positions.get(row), positions.get(column)] as [number, number]);
  const successors = ids.map((): number[] => []);
  for (const [a, b] of ends) successors[a].push(b);
  const paths = reachable(successors);
  const isAbove = (a: number, b: number): boolean => paths[a][b] > paths[b][a];
  return arcs.filter((_, k) => {
    const [a, b] = ends[k];
    return !ids.some((_, c) => isAbove(a, c) && isAbove(c, b));
  });
}
