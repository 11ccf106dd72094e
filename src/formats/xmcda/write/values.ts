import { ArgumentError, quote } from '../../../model/errors.js';
import {
  describeEntry,
  type Entry,
  type Interval,
  isList,
  numberOf,
  type Numeric,
  type Point,
  type Value,
  valuesOf,
} from '../../../model/value.js';
import { attribute, element, escapeText } from '../../xml/write.js';
import { numbersAsRead } from '../number-types.js';
import type { Target } from './target.js';

function fitsInteger(number: number): boolean {
  return (number | 0) === number;
}

export function writeNumeric(value: Numeric): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new ArgumentError(`${value} cannot be written: it is not a finite number`);
    return `<real>${value}</real>`;
  }
  // XMCDA's integers have 32 bits; beyond that a real holds the same number.
  if (value.kind === 'integer')
    return fitsInteger(value.value) ? `<integer>${value.value}</integer>` : writeNumeric(value.value);
  const { numerator, denominator } = value;
  if (!fitsInteger(numerator) || !fitsInteger(denominator) || denominator === 0)
    return writeNumeric(numerator / denominator);
  return `<rational><numerator>${numerator}</numerator><denominator>${denominator}</denominator></rational>`;
}

/** What goes inside `value`. */
export function writeValue(value: Value, target: Target): string {
  if (typeof value === 'number') return writeNumeric(value);
  if (typeof value === 'string') return element('label', escapeText(value));
  if (typeof value === 'boolean') return `<boolean>${value}</boolean>`;
  if (value === null) return '<NA/>';
  switch (value.kind) {
    case 'integer':
    case 'rational':
      return writeNumeric(value);
    case 'interval':
      return writeInterval(value, target);
    case 'valuedLabel':
      return writeValuedLabel(value.label, value.value, target);
    case 'fuzzyNumber':
      return element('fuzzyNumber', writeFuzzyShape(value.points, target));
    case 'image':
      return target.family === 2 ? element('image', escapeText(value.base64)) : target.cannotHold('an image');
  }
}

function writeInterval(interval: Interval, target: Target): string {
  const { lowerOpen, upperOpen } = interval;
  const [lower, upper] = numbersAsRead.get(interval) ?? [interval.lower, interval.upper];
  function bound(name: string, number: Numeric, isOpen?: boolean): string {
    if (isOpen && target.family === 2) target.cannotHold('an interval with an open bound');
    return element(name, writeNumeric(number), isOpen ? ' open="true"' : '');
  }
  const bounds =
    (lower === -Infinity ? '' : bound('lowerBound', lower, lowerOpen)) +
    (upper === Infinity ? '' : bound('upperBound', upper, upperOpen));
  return element('interval', bounds || target.cannotHold('an interval without bounds'));
}

export function isFuzzy(value: Value): boolean {
  return typeof value === 'object' && value?.kind === 'fuzzyNumber';
}

export function writeValuedLabel(text: string, value: Value, target: Target): string {
  const label = element('label', escapeText(text));
  if (target.family > 2) return element('valuedLabel', label + element('value', writeValue(value, target)));
  if (isFuzzy(value)) return element('fuzzyLabel', label + writeValue(value, target));
  const rank = numberOf(value);
  if (!Number.isSafeInteger(rank)) {
    target.cannotHold(`the label ${quote(text)} with the value ${describeEntry(value)}, only with a whole rank`);
  }
  return element('rankedLabel', `${label}<rank>${rank}</rank>`);
}

export function writePoint(name: string, point: Point): string {
  const [abscissa, ordinate] = numbersAsRead.get(point) ?? point;
  return element(name, element('abscissa', writeNumeric(abscissa)) + element('ordinate', writeNumeric(ordinate)));
}

export function writeSegments(points: readonly Point[]): string {
  const segments = points
    .slice(1)
    .map((tail, k) => element('segment', writePoint('head', points[k]) + writePoint('tail', tail)));
  return element('piecewiseLinear', segments.join(''));
}

function writeFuzzyShape(points: readonly Point[], target: Target): string {
  if (!target.since('2.2.0', '3.0.0')) target.cannotHold('a fuzzy number');
  if (target.family > 2 && points.length > 1) return writeSegments(points);
  if (points.length !== 3 && points.length !== 4) target.cannotHold(`a fuzzy number of ${points.length} points`);
  const corners = points.map((point, k) => writePoint(`point${k + 1}`, point));
  return element(points.length === 3 ? 'triangular' : 'trapezoidal', corners.join(''));
}

export function valueElement(value: Value, target: Target, id?: string): string {
  if (id === undefined) return `<value>${writeValue(value, target)}</value>`;
  return `<value${attribute('id', id)}>${writeValue(value, target)}</value>`;
}

/** An item's `value` or `values`; nothing for an empty list. */
export function writeEntry(entry: Entry, target: Target): string {
  if (!isList(entry))
    return target.family === 2 ? valueElement(entry, target) : `<values>${valueElement(entry, target)}</values>`;
  return entry.length === 0 ? '' : element('values', entry.map((value) => valueElement(value, target)).join(''));
}

/** The same for a cell, which has a single `value` in XMCDA 2. */
export function writeCell(entry: Entry, target: Target): string {
  if (target.family > 2 || !isList(entry) || entry.length === 0) return writeEntry(entry, target);
  return entry.length === 1 ? valueElement(entry[0], target) : target.cannotHold('several values in one cell');
}

/** An item's `values`, named 1, 2, 3 … */
export function writeNumbered(entry: Entry, target: Target): string {
  const values = valuesOf(entry).map((value, k) => element('value', writeValue(value, target), ` name="${k + 1}"`));
  return element('values', values.join(''));
}
