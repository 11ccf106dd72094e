// How one performance can move: through numbers, or through the labels of its scale.
import { directionOf, labelsOf, meaningOf, type Scale } from '../../model/criteria.js';
import { OrderedInterval } from '../../model/ordered-interval.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { type Entry, type FuzzyNumber, isList, numberOf } from '../../model/value.js';
import { extremes, mean } from '../numerics/statistics.js';

export interface Axis {
  /** Where the performance stands. */
  readonly present: number;
  /** 1 where more is better, −1 where less is, and nothing if the criterion has no direction. */
  readonly better?: 1 | -1;
  /** The range of the column, by which changes on different criteria compare. */
  readonly range: number;
  /** The lowest and the highest value to try. */
  readonly ends: readonly [number, number];
  /** The performance when it has moved to `x`. */
  readonly entryAt: (x: number) => Entry;
  /** Of a scale of labels, the only stops: each with its value, in increasing order. */
  readonly labels?: readonly (readonly [label: string, value: number])[];
}

function fuzzyOf(entry: Entry | undefined): FuzzyNumber | undefined {
  return typeof entry === 'object' && entry && !isList(entry) && entry.kind === 'fuzzyNumber' ? entry : undefined;
}

/** A label stands at its value, and a fuzzy number at the mean of its corners. */
function placeOf(entry: Entry | undefined, scale?: Scale): number | undefined {
  const value = meaningOf(entry ?? null, scale);
  const fuzzy = fuzzyOf(value);
  return fuzzy ? mean(fuzzy.points.map(([x]) => x)) : numberOf(value ?? null);
}

/** `tables` hold the column: first that of the alternatives, then those of profiles. Nothing if the cell has no value. */
export function axisOf(
  tables: readonly PerformanceTable[],
  alternative: string,
  criterion: string,
  scale: Scale | undefined,
): Axis | undefined {
  const entry = tables[0].getEntry(alternative, criterion);
  const present = placeOf(entry, scale);
  if (present === undefined) return undefined;
  const { min, max } = extremes(
    tables.flatMap((table) => table.alternatives.flatMap((id) => placeOf(table.getEntry(id, criterion), scale) ?? [])),
  );
  const range = max - min || Math.abs(present) || 1;
  const [minimum, maximum] = scale instanceof OrderedInterval ? [scale.getMinimum(), scale.getMaximum()] : [];
  const finiteOr = (bound: number | undefined, other: number): number =>
    bound !== undefined && Number.isFinite(bound) ? bound : other;
  const direction = directionOf(scale);
  const [fuzzy, labels] = [fuzzyOf(entry), labelsOf(scale)];
  return {
    present,
    better: direction && (direction === 'max' ? 1 : -1),
    range,
    ends: [finiteOr(minimum, min - range), finiteOr(maximum, max + range)],
    entryAt: (x) => (fuzzy ? { ...fuzzy, points: fuzzy.points.map(([at, y]) => [at + x - present, y]) } : x),
    labels:
      labels &&
      [...labels.keys()]
        .map((label) => [label, placeOf(label, scale) ?? NaN] as const)
        .filter(([, value]) => !Number.isNaN(value))
        .sort(([, x], [, y]) => x - y),
  };
}

/** The problem's other tables of performances, such as those of profiles, by field. */
export function referenceTables(problem: object): [string, PerformanceTable][] {
  return Object.entries(problem)
    .filter((field): field is [string, PerformanceTable] => field[1] instanceof PerformanceTable)
    .filter(([name]) => name !== 'performanceTable')
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
