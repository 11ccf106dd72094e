import { quote, refuse } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds, requireProblem } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';
import type { Matrix } from '../common/relations.js';
import { placesOf } from '../numerics/places.js';
import { shares, sum } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';
import { criteriaListed } from './listed.js';
import { criteriaIn, matrixOf, square } from './square.js';

/** One of `weightOrder` and `comparisons` is given. */
export interface RancomProblem {
  readonly weightOrder?: ReadonlyMap<string, Entry>;
  /** 1 where the row is more important than the column, 0.5 where they are equal, and 0 otherwise. */
  readonly comparisons?: Matrix;
  readonly criteria?: readonly Member[];
}

export interface RancomResult extends Weighting {
  readonly completedComparisons: Matrix;
  readonly importances: Vector;
}

function weighByWins(ids: string[], wins: Float64Array, entryAt: (j: number, l: number) => number): RancomResult {
  return withLazy(
    { weights: new Vector(ids, shares(wins)), importances: new Vector(ids, wins) },
    { completedComparisons: () => matrixOf(ids, entryAt) },
  );
}

function fromOrder(order: ReadonlyMap<string, Entry>, criteria?: readonly Member[]): RancomResult {
  const ids = criteriaListed([order], criteria, 'weightOrder');
  const places = placesOf(numbersFor(ids, order, 'weightOrder', 'place'), 'mean');
  const wins = places.map((place) => ids.length - place + 0.5);
  return weighByWins(ids, wins, (j, l) => (1 + Math.sign(places[l] - places[j])) / 2);
}

function fromComparisons(matrix: Matrix, criteria?: readonly Member[]): RancomResult {
  const ids = criteriaIn(matrix, criteria, 'comparisons');
  const rows = square(ids.length, 'comparisons', (j, l) => {
    const [given, opposite] = [matrix.getEntry(ids[j], ids[l]), matrix.getEntry(ids[l], ids[j])];
    const reject = (fault: string): never => refuse('comparisons', `${quote(ids[j])} over ${quote(ids[l])} ${fault}.`);
    if (j === l) return (given ?? 0.5) === 0.5 ? 0.5 : reject(`is ${given}; expected 0.5`);
    if (given === undefined) return opposite === undefined ? reject('is missing, and so is the reverse') : 1 - opposite;
    if (![0, 0.5, 1].includes(given)) reject(`is ${given}; expected 1 (more important), 0.5 (equal) or 0`);
    if (given + (opposite ?? 1 - given) !== 1)
      reject(`is ${given} and the reverse is ${opposite}; expected a sum of 1`);
    return given;
  });
  return weighByWins(ids, Float64Array.from(rows, sum), (j, l) => rows[j][l]);
}

/** RANCOM (Więckowski et al. 2023): a criterion weighs as many comparisons as it wins, a tie counting half. */
export function rancomWeights(problem: RancomProblem, options?: NoOptions): RancomResult {
  settle({}, options);
  requireProblem(problem);
  const { weightOrder, comparisons, criteria } = problem;
  checkField(weightOrder, 'weightOrder', kinds.values);
  checkField(comparisons, 'comparisons', kinds.matrix);
  checkField(criteria, 'criteria', kinds.members);
  if (weightOrder && comparisons) refuse('comparisons', 'give either weightOrder or comparisons, not both.');
  if (comparisons) return fromComparisons(comparisons, criteria);
  return weightOrder
    ? fromOrder(weightOrder, criteria)
    : refuse('weightOrder', 'this input is missing; expected either weightOrder or comparisons.');
}
