// How an alternative stands to k reference rows, such as profiles or centres, which follow the n alternatives.
import type { Index } from '../../common/relations.js';
import { positions } from '../../numerics/order.js';
import { mean, sum } from '../../numerics/statistics.js';
import type { Flows } from './flows.js';

/** The flows in the set made of the references and one alternative, which comes last. */
export function flowsBeside(index: Index, n: number, k: number): (a: number) => Flows {
  const references = positions(k).map((h) => n + h);
  const leads = references.map((r) => sum(references.map((s) => index(r, s))));
  const lags = references.map((r) => sum(references.map((s) => index(s, r))));
  return (a) => {
    const [positive, negative] = [new Float64Array(k + 1), new Float64Array(k + 1)];
    for (let h = 0; h < k; h++) {
      const [ahead, behind] = [index(a, n + h), index(n + h, a)];
      positive[h] = (leads[h] + behind) / k;
      negative[h] = (lags[h] + ahead) / k;
      positive[k] += ahead / k;
      negative[k] += behind / k;
    }
    return { positive, negative };
  };
}

/** On each criterion, given by its degrees: how far row x is preferred to the references, less they to it, in all. */
export function balancesOf(degrees: readonly Index[], n: number, k: number, x: number): number[] {
  return degrees.map((degree) => {
    let balance = 0;
    for (let r = n; r < n + k; r++) if (r !== x) balance += degree(x, r) - degree(r, x);
    return balance;
  });
}

/** The flows of every row against the references alone, a reference not meeting itself. There are two or more. */
export function flowsAgainst(index: Index, n: number, k: number): Flows {
  const references = positions(k).map((h) => n + h);
  const flows = (degree: Index): Float64Array =>
    Float64Array.from({ length: n + k }, (_, x) => mean(references.filter((r) => r !== x).map((r) => degree(x, r))));
  return { positive: flows(index), negative: flows((x, r) => index(r, x)) };
}
