import type { Index } from '../../common/relations.js';
import { shares, sum } from '../../numerics/statistics.js';
import type { Criterion } from './criteria.js';
import { grade, type Ramp } from './pseudo-criteria.js';

// The sums are divided at the end, so that unanimity is exactly 1 and whole weights give exact fractions.
function summable(given: Float64Array): { readonly weights: Float64Array; readonly total: number } {
  const weights = sum(given) < Infinity ? given : shares(given);
  return { weights, total: sum(weights) };
}

/** The share of the weight on whose criteria a is at least as good as b. */
export function plainConcordance(criteria: readonly Criterion[], given: Float64Array): Index {
  const { weights, total } = summable(given);
  const columns = criteria.map(({ gains }) => gains);
  return (a, b) => {
    let support = 0;
    for (let j = 0; j < columns.length; j++) if (columns[j][a] >= columns[j][b]) support += weights[j];
    return support / total;
  };
}

/** The weighted mean of the partial concordances, which fall from 1 to 0 as the lead of b climbs each ramp. */
export function gradedConcordance(criteria: readonly { readonly preference: Ramp }[], given: Float64Array): Index {
  const { weights, total } = summable(given);
  const ramps = criteria.map(({ preference }) => preference);
  return (a, b) => {
    let support = 0;
    for (let j = 0; j < ramps.length; j++) support += weights[j] * (1 - grade(ramps[j], a, b));
    return support / total;
  };
}
