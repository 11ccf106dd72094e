import { quote, quoteAll, refuse } from '../../model/errors.js';
import type { Member, Relation } from '../../model/fragment.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, type Settings, settle } from '../../model/parameter.js';
import { idsIn } from '../../model/relation.js';
import { Vector } from '../../model/vector.js';
import { addMultiple } from '../numerics/arithmetic.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import type { Matrix } from '../common/relations.js';
import { extremes, mean, shares, sum } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';
import { criteriaIn, matrixOf, square } from './square.js';

export const dematelParameters = {
  scaling: parameter
    .choice('Divide the influences by the largest sum of a row, or of a row or column.', ['rows', 'rowsAndColumns'])
    .default('rows'),
  weighting: parameter
    .choice('Weigh by the length of (prominence, relation), or by the prominence.', ['length', 'prominence'])
    .default('length'),
  threshold: parameter
    .real('A total influence above this is significant. By default it is their mean.', { minimum: 0 })
    .optional(),
};

export interface DematelProblem {
  /** The direct influence of the row's criterion on the column's; an absent entry is 0. */
  readonly influences: Matrix;
  readonly criteria?: readonly Member[];
}

export interface DematelResult extends Weighting {
  readonly normalizedInfluences: Matrix;
  readonly totalInfluences: Matrix;
  readonly significantInfluences: Matrix;
  readonly given: Vector;
  readonly received: Vector;
  readonly prominence: Vector;
  readonly relation: Vector;
  readonly summary: { readonly threshold: number };
  readonly messages: readonly Message[];
}

type DematelSettings = Settings<typeof dematelParameters>;
type Rows = readonly Float64Array[];

function directInfluences(influences: Matrix, criteria: readonly string[]): Rows {
  return square(criteria.length, 'influences', (j, l) => {
    const x = influences.getEntry(criteria[j], criteria[l]) ?? 0;
    if (j === l ? x === 0 : x >= 0 && x < Infinity) return x;
    const subject = `the influence of ${quote(criteria[j])} on ${j === l ? 'itself' : quote(criteria[l])}`;
    return refuse('influences', `${subject} is ${x}; expected ${j === l ? '0' : '0 or more'}.`);
  });
}

function columnSums(rows: Rows): Float64Array {
  const sums = new Float64Array(rows.length);
  for (const row of rows) addMultiple(sums, 1, row);
  return sums;
}

/** N: the influences over the largest sum of a row, or of a row or column, of `reference`. */
export function scaledInfluences(direct: Rows, scaling: DematelSettings['scaling'], reference = direct): Rows {
  // In units of the largest influence, no sum overflows.
  const largest = extremes(reference.map((row) => extremes(row).max)).max;
  if (largest === 0) refuse('influences', 'all influences are 0.');
  const units = reference.map((row) => row.map((x) => x / largest));
  const { max: scale } = extremes([...units.map(sum), ...(scaling === 'rows' ? [] : columnSums(units))]);
  return direct.map((row) => row.map((x) => x / largest / scale));
}

/** Solves (I − N) T = N by Gauss–Jordan elimination. I − N is diagonally dominant, so no rows need be exchanged. */
export function totalOf(normalized: Rows, criteria: readonly string[]): Rows {
  const m = normalized.length;
  const rows = normalized.map((row, j) => Float64Array.from([...row.map((x, l) => Number(j === l) - x), ...row]));
  rows.forEach((row, k) => {
    const pivot = row[k];
    if (pivot < 1e-12) {
      refuse(
        'influences',
        `the influences that pass through ${quote(criteria[k])} never fade (I − N is singular), as happens when all rows have the same sum.`,
      );
    }
    row.set(row.map((x) => x / pivot));
    for (const other of rows) if (other !== row) addMultiple(other, -other[k], row);
  });
  return rows.map((row) => row.subarray(m));
}

/** N, T = N (I − N)⁻¹ and the sums of T's rows and columns, from direct influences of 0 or more. */
export function totalInfluenceOf(
  influences: Rows,
  criteria: readonly string[],
  scaling: DematelSettings['scaling'],
): { normalized: Rows; total: Rows; given: Float64Array; received: Float64Array } {
  const normalized = scaledInfluences(influences, scaling);
  const total = totalOf(normalized, criteria);
  return { normalized, total, given: Float64Array.from(total, sum), received: columnSums(total) };
}

/** What the total influences T say of each criterion. */
export function analyseInfluences(
  total: Rows,
  criteria: readonly string[],
  settings: DematelSettings,
): Omit<DematelResult, 'normalizedInfluences' | 'messages'> {
  const given = Float64Array.from(total, sum);
  const received = columnSums(total);
  if (sum(given) === 0) refuse('influences', 'all influences come to 0.');
  const prominence = given.map((x, j) => x + received[j]);
  const relation = given.map((x, j) => x - received[j]);
  const sizes = settings.weighting === 'length' ? prominence.map((x, j) => Math.hypot(x, relation[j])) : prominence;
  const { threshold = mean(given) / criteria.length } = settings;
  return withLazy(
    {
      weights: new Vector(criteria, shares(sizes)),
      given: new Vector(criteria, given),
      received: new Vector(criteria, received),
      prominence: new Vector(criteria, prominence),
      relation: new Vector(criteria, relation),
      summary: { threshold },
    },
    {
      totalInfluences: () => matrixOf(criteria, (j, l) => total[j][l]),
      significantInfluences: () => matrixOf(criteria, (j, l) => Number(total[j][l] - threshold > 1e-12)),
    },
  );
}

export function isolationWarnings(influences: Relation, criteria: readonly string[]): Message[] {
  const mentioned = idsIn(influences);
  const isolated = criteria.filter((id) => !mentioned.has(id));
  return isolated.length > 0 ? [warning(`the matrix has no entry for ${quoteAll(isolated)}; all count as 0.`)] : [];
}

/** DEMATEL: the direct and indirect influences among criteria, which of them are causes, and weights. */
export function dematel(problem: DematelProblem, options?: Options<typeof dematelParameters>): DematelResult {
  const settings = settle(dematelParameters, options);
  requireProblem(problem);
  requireField(problem.influences, 'influences', kinds.matrix);
  checkField(problem.criteria, 'criteria', kinds.members);
  const criteria = criteriaIn(problem.influences, problem.criteria, 'influences');

  const direct = directInfluences(problem.influences, criteria);
  const { normalized, total } = totalInfluenceOf(direct, criteria, settings.scaling);

  return withLazy(analyseInfluences(total, criteria, settings), {
    normalizedInfluences: () => matrixOf(criteria, (j, l) => normalized[j][l]),
    messages: () => isolationWarnings(problem.influences, criteria),
  });
}
