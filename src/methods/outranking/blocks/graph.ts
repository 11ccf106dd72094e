import type { Holds } from '../../common/relations.js';

/**
 * The strongly connected components among `nodes`, in an order in which no arc runs backwards. It is Tarjan's
 * algorithm with a path in place of recursion, so that a long chain cannot overflow the call stack.
 */
export function components(nodes: readonly number[], holds: Holds): number[][] {
  const n = nodes.length;
  const CLOSED = n + 1;
  // When each node was first seen (0 is not yet), the earliest open node that it reaches, and the next arc to try.
  const [seen, earliest, next] = [0, 1, 2].map(() => new Uint32Array(n));
  const [path, open]: number[][] = [[], []];
  const found: number[][] = [];
  let clock = 0;
  const enter = (u: number): void => {
    seen[u] = earliest[u] = ++clock;
    path.push(u);
    open.push(u);
  };

  for (let root = 0; root < n; root++) {
    if (seen[root] === 0) enter(root);
    while (path.length > 0) {
      const u = path[path.length - 1];
      let v = next[u];
      // An arc to a child is looked at twice: to go down, and then to learn what the child reaches.
      for (; v < n; v++) {
        if (earliest[v] >= earliest[u] || !holds(nodes[u], nodes[v])) continue;
        if (seen[v] === 0) break;
        earliest[u] = earliest[v];
      }
      next[u] = v;
      if (v < n) enter(v);
      else if (earliest[path.pop() as number] === seen[u]) {
        const members = open.splice(open.lastIndexOf(u));
        for (const member of members) earliest[member] = CLOSED;
        found.push(members.map((member) => nodes[member]));
      }
    }
  }
  return found.reverse();
}

/** The members of those components among `nodes` that no arc from another enters. */
export function topOf(nodes: readonly number[], holds: Holds): number[] {
  const earlier: number[] = [];
  return components(nodes, holds).flatMap((members) => {
    const entered = earlier.some((a) => members.some((b) => holds(a, b)));
    for (const member of members) earlier.push(member);
    return entered ? [] : members;
  });
}
