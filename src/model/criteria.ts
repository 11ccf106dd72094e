import type { OrderedInterval, PreferenceDirection } from './ordered-interval.js';
import type { Interval, Entry, Numeric, Value } from './value.js';

/** Labels in place of numbers: a performance that is one of them counts as its value. */
export interface QualitativeScale {
  readonly kind: 'qualitative';
  readonly direction?: PreferenceDirection;
  readonly labels: ReadonlyMap<string, Value>;
}

/** Labels without an order. */
export interface NominalScale {
  readonly kind: 'nominal';
  readonly labels: readonly string[];
}

export type Scale = OrderedInterval | QualitativeScale | NominalScale;

export function directionOf(scale: Scale | undefined): PreferenceDirection | undefined {
  if (scale === undefined) return undefined;
  if (!('kind' in scale)) return scale.getPreferenceDirection();
  return scale.kind === 'qualitative' ? scale.direction : undefined;
}

/** What each label stands for, if the scale is qualitative. */
export function labelsOf(scale: Scale | undefined): ReadonlyMap<string, Value> | undefined {
  return scale && 'kind' in scale && scale.kind === 'qualitative' ? scale.labels : undefined;
}

/** What the scale gives a label; any other entry is itself. */
export function meaningOf(entry: Entry, scale: Scale | undefined): Entry {
  return (typeof entry === 'string' ? labelsOf(scale)?.get(entry.trim()) : undefined) ?? entry;
}

/** slope · g + intercept, where g is the worse of two performances, or the better one if the type is `inverse`. */
export interface AffineThreshold {
  readonly kind?: undefined;
  readonly slope: number;
  readonly intercept: number;
  readonly type?: 'direct' | 'inverse';
}

/** An interval is an uncertain constant, which only the acceptability analyses take. */
export type Threshold = Numeric | AffineThreshold | Interval;

/** A criterion's thresholds by concept, spelt as the document spells it: `indifference`, `pref`, `veto` … */
export type Thresholds = ReadonlyMap<string, Threshold>;
