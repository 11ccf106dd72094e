/** Whether an arc leads from the i-th node to the k-th. */
export type Arcs = readonly (readonly boolean[])[];

/** Where a path leads (Warshall). */
function closure(arcs: Arcs): Arcs {
  const paths = arcs.map((row) => [...row]);
  paths.forEach((onwards, via) => {
    for (const row of paths) if (row[via]) onwards.forEach((leads, k) => (row[k] ||= leads));
  });
  return paths;
}

export interface Skeleton {
  /** The nodes that lie on a cycle together. */
  readonly groups: readonly (readonly number[])[];
  /** Between groups, without those that a longer path implies. */
  readonly arcs: Arcs;
}

export function skeleton(arcs: Arcs): Skeleton {
  const paths = closure(arcs);
  const nodes = arcs.map((_, i) => i);
  const groups = nodes
    .map((i) => nodes.filter((k) => k === i || (paths[i][k] && paths[k][i])))
    .filter(([first], i) => first === i);
  const heads = groups.map(([first]) => first);
  const above = (i: number, k: number): boolean => i !== k && paths[i][k];
  return {
    groups,
    arcs: heads.map((i) => heads.map((k) => above(i, k) && !heads.some((via) => above(i, via) && above(via, k)))),
  };
}
