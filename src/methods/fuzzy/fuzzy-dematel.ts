import { refuse } from '../../model/errors.js';
import type { Member, Relation } from '../../model/fragment.js';
import { withLazy } from '../../model/lazy.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { widen } from '../../model/value.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import {
  analyseInfluences,
  dematelParameters,
  type DematelResult,
  isolationWarnings,
  scaledInfluences,
  totalOf,
} from '../weighting/dematel.js';
import { criteriaIn, matrixOf, square } from '../weighting/square.js';
import { type Corners, crisp, defuzzification, dividedBy, spanOf } from './corners.js';
import { fuzzyRelation, readInfluences, type Rows } from './matrices.js';
import { FuzzyReader, type Words } from './reader.js';

export const fuzzyDematelParameters = {
  variant: parameter
    .choice('Find the total influences for each corner, or make the direct ones crisp first.', ['corners', 'cfcs'])
    .default('corners'),
  defuzzification: defuzzification.default('centroid'),
  ...dematelParameters,
};

export interface FuzzyDematelProblem {
  /** The direct influence of the row's criterion on the column's; an absent entry is 0. */
  readonly influences: Relation;
  readonly words?: Words;
  readonly criteria?: readonly Member[];
}

export interface FuzzyDematelResult extends Omit<DematelResult, 'normalizedInfluences'> {
  readonly normalizedInfluences: Relation;
  /** Under `corners` only. */
  readonly fuzzyTotalInfluences?: Relation;
}

/** Converting fuzzy data into crisp scores (Opricovic and Tzeng 2003), on a range from 0 to `top`. */
function crispScore(x: Corners, top: number): number {
  const [l, m, u] = dividedBy(widen(x, 3), top || 1);
  const [left, right] = [m / (1 + m - l), u / (1 + u - m)];
  return (top * (left * (1 - left) + right * right)) / (1 - left + right);
}

/** One matrix of numbers for each corner, and back. */
function layersOf(rows: Rows, width: number): Float64Array[][] {
  return Array.from({ length: width }, (_, k) =>
    square(rows.length, 'influences', (j, l) => widen(rows[j][l], width)[k]),
  );
}

function rowsOf(layers: readonly (readonly Float64Array[])[]): Rows {
  return layers[0].map((row, j) => Array.from(row, (_, l) => layers.map((layer) => layer[j][l])));
}

/** Fuzzy DEMATEL (Lin and Wu 2008): the direct and indirect influences among criteria, from judgements in words. */
export function fuzzyDematel(
  problem: FuzzyDematelProblem,
  options?: Options<typeof fuzzyDematelParameters>,
): FuzzyDematelResult {
  const settings = settle(fuzzyDematelParameters, options);
  requireProblem(problem);
  requireField(problem.influences, 'influences', kinds.relation);
  checkField(problem.criteria, 'criteria', kinds.members);
  const crispFirst = settings.variant === 'cfcs';
  const reader = new FuzzyReader(problem.words, crispFirst ? 'triangles' : 'any');
  const criteria = criteriaIn(problem.influences, problem.criteria, 'influences');
  const given = readInfluences(reader, problem.influences, criteria, (text) => refuse('influences', text));

  const { hi } = spanOf(given.flat());
  const direct = crispFirst
    ? [square(criteria.length, 'influences', (j, l) => crispScore(given[j][l], hi))]
    : layersOf(given, reader.width);
  const normalized = direct.map((layer) => scaledInfluences(layer, settings.scaling, direct[direct.length - 1]));
  const fuzzyTotal = rowsOf(normalized.map((layer) => totalOf(layer, criteria)));
  const total = fuzzyTotal.map((row) => Float64Array.from(row, (x) => crisp(x, settings.defuzzification)));

  return withLazy(analyseInfluences(total, criteria, settings), {
    normalizedInfluences: () =>
      crispFirst ? matrixOf(criteria, (j, l) => normalized[0][j][l]) : fuzzyRelation(criteria, rowsOf(normalized)),
    fuzzyTotalInfluences: () => (crispFirst ? undefined : fuzzyRelation(criteria, fuzzyTotal)),
    messages: () => [...reader.messages(), ...isolationWarnings(problem.influences, criteria)],
  });
}
