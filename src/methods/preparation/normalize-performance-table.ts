import { quote, refuse } from '../../model/errors.js';
import { type Message, warning } from '../../model/message.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import { type Options, parameter, refuseParameter, type Settings, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import type { Entry } from '../../model/value.js';
import { boundsOf, inOrder, positionIn } from '../common/bounds.js';
import { requireValues } from '../common/domain.js';
import { normalizers } from '../common/normalization.js';
import { choicesFor, directionsOf, tableOf, type TableProblem } from '../common/problem.js';
import { extremes, standardized, sum } from '../numerics/statistics.js';
import { TOLERANCE } from '../numerics/tolerance.js';

const METHODS = ['minMax', 'zScore', 'max', 'linear', 'sum', 'vector', 'logarithmic', 'none'] as const;

export const normalizationParameters = {
  method: parameter.choice('The method for every criterion that methods does not list.', METHODS).default('minMax'),
  orient: parameter.boolean('Turn the min criteria round, so that higher is better in every column.').default(false),
  targetMinimum: parameter.real('The low end of the result of minMax.').default(0),
  targetMaximum: parameter.real('The high end of the result of minMax.').default(1),
  deviation: parameter
    .choice('Whether the deviation of zScore divides by n or by n − 1.', ['population', 'sample'])
    .default('population'),
};

export interface NormalizationProblem extends TableProblem {
  /** The method of the criteria that do not take the common one. */
  readonly methods?: ReadonlyMap<string, Entry>;
}

export interface NormalizationResult {
  readonly normalizedPerformanceTable: PerformanceTable;
  readonly messages: readonly Message[];
}

interface Column extends Settings<typeof normalizationParameters> {
  readonly problem: TableProblem;
  readonly table: PerformanceTable;
  readonly j: number;
  /** `min` where the column is to be turned round. */
  readonly direction: PreferenceDirection;
  /** Its own method, not the common one. */
  readonly method: (typeof METHODS)[number];
}

function refuseColumn({ table, j, method }: Column, found: string): never {
  return refuse('performanceTable', `${method} cannot normalise ${quote(table.criteria[j])}: ${found}.`);
}

function requireAboveZero({ table, j, method }: Column): void {
  requireValues(table, j, (x) => x > TOLERANCE, `a value above 0 for the method ${method}`);
}

function ratios(name: 'linear' | 'sum', r: Float64Array, x: Float64Array, column: Column): undefined {
  const { table, j, method, direction } = column;
  if (direction === 'min') requireAboveZero(column);
  requireValues(table, j, (value) => value >= -TOLERANCE, `0 or more for the method ${method}`);
  if (extremes(x).max <= TOLERANCE) refuseColumn(column, 'all its values are 0');
  normalizers[name](r, x, direction);
}

/** Each writes r from x, and returns true if it took the column for constant. */
const forms: Record<Column['method'], (r: Float64Array, x: Float64Array, column: Column) => boolean | undefined> = {
  minMax(r, x, { problem, table, j, direction, targetMinimum, targetMaximum }) {
    const bounds = inOrder(boundsOf(table, j, problem.criteriaScales), table.criteria[j]);
    const constant = bounds.hi - bounds.lo <= TOLERANCE;
    for (let i = 0; i < x.length; i++) {
      const share = constant ? 1 : Math.abs(positionIn(bounds, x[i]) - Number(direction === 'min'));
      r[i] = (1 - share) * targetMinimum + share * targetMaximum;
    }
    return constant;
  },

  zScore(r, x, { direction, deviation }) {
    const { min, max } = extremes(x);
    if (max - min <= TOLERANCE) return true;
    const scale = Math.sqrt(deviation === 'sample' ? x.length - 1 : x.length);
    r.set(standardized(x).map((gap) => scale * (direction === 'min' ? 0 - gap : gap)));
  },

  max(r, x, column) {
    ratios('linear', r, x, { ...column, direction: 'max' });
    if (column.direction === 'min') r.set(r.map((ratio) => 1 - ratio));
  },

  linear: (r, x, column) => ratios('linear', r, x, column),

  sum: (r, x, column) => ratios('sum', r, x, column),

  vector(r, x, { direction }) {
    const zeros = x.every((value) => Math.abs(value) <= TOLERANCE);
    normalizers.vector(r, zeros ? new Float64Array(x.length) : x, direction);
    return zeros;
  },

  logarithmic(r, x, column) {
    requireAboveZero(column);
    if (x.length < 2) refuseColumn(column, 'it needs two alternatives or more');
    const logs = x.map(Math.log);
    const total = sum(logs);
    if (total <= TOLERANCE) refuseColumn(column, `the logarithms of its values sum to ${total}; expected more than 0`);
    r.set(logs.map((log) => (column.direction === 'min' ? (1 - log / total) / (x.length - 1) : log / total)));
  },

  none(r, x, { direction }) {
    r.set(direction === 'min' ? x.map((value) => 0 - value) : x);
  },
};

/** Brings each column to a common scale. The directions stay as they are, unless `orient` makes them all max. */
export function normalizePerformanceTable(
  problem: NormalizationProblem,
  options?: Options<typeof normalizationParameters>,
): NormalizationResult {
  const settings = settle(normalizationParameters, options);
  const { targetMinimum, targetMaximum } = settings;
  if (targetMaximum - targetMinimum <= TOLERANCE)
    refuseParameter(
      'targetMaximum',
      `targetMaximum is ${targetMaximum}; expected more than targetMinimum, ${targetMinimum}.`,
    );
  const table = tableOf(problem);
  const methods = choicesFor(problem, 'methods', table.criteria, METHODS);
  const directions = settings.orient ? directionsOf(problem.criteriaScales, table.criteria) : [];

  const messages: Message[] = [];
  const normalizedPerformanceTable = table.mapColumns((r, x, j) => {
    const method = methods[j] ?? settings.method;
    const constant = forms[method](r, x, { ...settings, problem, table, j, method, direction: directions[j] ?? 'max' });
    const { min, max } = extremes(x);
    if (constant && min < max && max - min <= 2 * TOLERANCE)
      messages.push(
        warning(
          `The values of ${quote(table.criteria[j])} are so close that they count as equal; rescale them if they are not.`,
        ),
      );
  });
  return { normalizedPerformanceTable, messages };
}
