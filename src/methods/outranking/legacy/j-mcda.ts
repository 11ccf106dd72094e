// How the J-MCDA services read thresholds. The indices built on them are the common ones.
import type { Thresholds } from '../../../model/criteria.js';
import { quote } from '../../../model/errors.js';
import type { Criterion } from '../blocks/criteria.js';
import { type PseudoCriterion, rampOf } from '../blocks/pseudo-criteria.js';
import {
  byConcept,
  ELECTRE_CONCEPTS,
  type Given,
  isAffine,
  levelsOf,
  lineOf,
  refuseThresholds,
  requireOrder,
} from '../blocks/thresholds.js';
import { type PreferenceFunction, preferenceFunctionOf } from '../promethee/preference-functions.js';

/** Constants only, and a missing q or p is 0. */
function constantsOf({ id }: Criterion, thresholds: ReadonlyMap<string, Thresholds>): Given {
  const given = byConcept(id, thresholds.get(id), ELECTRE_CONCEPTS);
  const linear = ELECTRE_CONCEPTS.find((concept) => isAffine(given[concept] ?? 0));
  if (linear) refuseThresholds(`the ${linear} threshold of ${quote(id)} is linear; expected a constant.`);
  return { indifference: 0, preference: 0, ...given };
}

/** A lead that lies on q = p counts as a strict preference. A `crisp` veto is nothing up to v, and full beyond. */
export function jMcdaCriteria(
  criteria: readonly Criterion[],
  thresholds: ReadonlyMap<string, Thresholds>,
  vetoes: 'ignored' | 'gradual' | 'crisp',
): PseudoCriterion[] {
  return criteria.map((criterion) => {
    const given = constantsOf(criterion, thresholds);
    const used = ELECTRE_CONCEPTS.filter((concept) => concept in given && (concept !== 'veto' || vetoes !== 'ignored'));
    const lines = used.map((concept) => lineOf(criterion, given, concept));
    requireOrder(criterion, lines);
    const [q, p, v] = lines.map((line) => levelsOf(criterion, line));
    return {
      preference: rampOf(criterion, q, p, { closed: true }),
      veto: v && rampOf(criterion, vetoes === 'crisp' ? v : p, v),
    };
  });
}

/** Always linear from q to p. */
export function jMcdaFunctions(
  criteria: readonly Criterion[],
  thresholds: ReadonlyMap<string, Thresholds>,
): PreferenceFunction[] {
  return criteria.map((criterion) => preferenceFunctionOf(criterion, constantsOf(criterion, thresholds)));
}
