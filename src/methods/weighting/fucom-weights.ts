import { quote, refuse } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { kinds, requireField, requireProblem } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';
import { shares } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';
import { criteriaListed } from './listed.js';

export interface FucomProblem {
  /** How many times the most important criterion outweighs each one. */
  readonly bestToOthers: ReadonlyMap<string, Entry>;
  readonly criteria?: readonly Member[];
}

export interface FucomResult extends Weighting {
  readonly importances: Vector;
}

/** FUCOM (Pamučar, Stević and Sremac 2018). Its m − 1 comparisons can all be met, so its programme needs no solver. */
export function fucomWeights(problem: FucomProblem, options?: NoOptions): FucomResult {
  settle({}, options);
  requireProblem(problem);
  requireField(problem.bestToOthers, 'bestToOthers', kinds.values);
  const ids = criteriaListed([problem.bestToOthers], problem.criteria, 'bestToOthers');
  const comparisons = numbersFor(ids, problem.bestToOthers, 'bestToOthers', 'comparison');
  comparisons.forEach((x, j) => {
    if (x < 1) refuse('bestToOthers', `the comparison of ${quote(ids[j])} is ${x}; expected 1 or more.`);
  });
  if (!comparisons.includes(1)) refuse('bestToOthers', 'no criterion has the value 1, which marks the best one.');
  const importances = comparisons.map((x) => 1 / x);
  return { weights: new Vector(ids, shares(importances)), importances: new Vector(ids, importances) };
}
