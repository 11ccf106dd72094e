import { quote } from '../../../model/errors.js';
import { canonicalId } from '../../../model/ids.js';
import {
  describeEntry,
  type Entry,
  integer,
  type Interval,
  numberOf,
  type Numeric,
  type Point,
  type Value,
  type ValuedLabel,
} from '../../../model/value.js';
import type { Element } from './element.js';
import { numbersAsRead } from '../number-types.js';
import { defined, type Reading } from './context.js';

const REAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?\s*$/;
const WHOLE = /^\s*[+-]?\d+\s*$/;

function readReal(element: Element): number {
  const text = element.content();
  const number = Number(text);
  if (Number.isFinite(number) && REAL.test(text)) return number;
  return element.fault(`found ${quote(text.trim())} where a finite number is expected`);
}

function readWhole(element: Element): number {
  const text = element.content();
  const number = Number(text);
  if (Number.isSafeInteger(number) && WHOLE.test(text)) return number;
  return element.fault(`found ${quote(text.trim())} where a whole number is expected`);
}

export function readBoolean(element: Element): boolean {
  return ['true', '1'].includes(element.keyword(['true', 'false', '1', '0']));
}

/** What a `value`, or an element of its type such as `constant`, holds. */
export function readValue(holder: Element, reading: Reading): Value {
  const element = holder.choice();
  switch (element.name) {
    case 'real':
      return readReal(element);
    case 'integer':
      return integer(readWhole(element));
    case 'label':
      return element.content();
    case 'boolean':
      return readBoolean(element);
    case 'NA':
      if (element.text.trim()) reading.skip(element, 'the text of');
      return null;
    case 'rational': {
      const [numerator, denominator] = [readWhole(element.one('numerator')), readWhole(element.one('denominator'))];
      if (denominator === 0) element.fault(`the denominator of ${numerator}/0 is zero`);
      return { kind: 'rational', numerator, denominator };
    }
    case 'interval':
      return readInterval(element, reading);
    case 'rankedLabel':
    case 'fuzzyLabel':
    case 'valuedLabel':
      return readValuedLabel(element, reading);
    case 'fuzzyNumber':
      return readFuzzyNumber(element, reading);
    case 'image':
      return { kind: 'image', base64: element.content().replace(/\s+/g, '') };
    default:
      return element.fault(`a value of the type <${element.name}> is not supported`);
  }
}

export function readNumeric(holder: Element, reading: Reading): Numeric {
  const value = readValue(holder, reading);
  if (typeof value === 'number') return value;
  if (typeof value === 'object' && (value?.kind === 'integer' || value?.kind === 'rational')) return value;
  return holder.fault(`<${holder.name}> holds ${describeEntry(value)} where a number is expected`);
}

/** Makes an object of one or two plain numbers. Their types are kept beside it if the caller asked for that. */
export function fromNumbers<T extends object>(
  numbers: readonly Numeric[],
  reading: Reading,
  make: (first: number, second: number) => T,
): T {
  const [first, second] = numbers.map((one) => (typeof one === 'number' ? one : (numberOf(one) as number)));
  const object = make(first, second);
  if (reading.options.keepTypes) numbersAsRead.set(object, numbers);
  return object;
}

/** The lower and upper bound of an interval or a scale; one that is not set is infinite. */
export function readBounds(
  bounds: readonly (Element | undefined)[],
  reading: Reading,
  inAnyOrder = false,
): [Numeric, Numeric] {
  const [lower = -Infinity, upper = Infinity] = bounds.map((bound) =>
    bound === undefined || bound.choice().name === 'NA' ? undefined : readNumeric(bound, reading),
  );
  if (!inAnyOrder && (numberOf(lower) ?? -Infinity) > (numberOf(upper) ?? Infinity)) {
    bounds[0]?.fault(
      `the ${bounds[0].name} ${describeEntry(lower)} is above the ${bounds[1]?.name} ${describeEntry(upper)}`,
    );
  }
  return [lower, upper];
}

function readInterval(element: Element, reading: Reading): Interval {
  const bounds = [element.optional('lowerBound'), element.optional('upperBound')];
  const [lowerOpen, upperOpen] = bounds.map((bound) => /true|1/.test(bound?.attribute('open') ?? '') || undefined);
  return fromNumbers(readBounds(bounds, reading, reading.options.converting), reading, (lower, upper) =>
    defined({ kind: 'interval', lower, upper, lowerOpen, upperOpen }),
  );
}

export function readValuedLabel(element: Element, reading: Reading): ValuedLabel {
  const label = element.one('label').content();
  const inner = element.choice('label');
  if (inner.name === 'rank') return { kind: 'valuedLabel', label, value: integer(readWhole(inner)) };
  return {
    kind: 'valuedLabel',
    label,
    value: (inner.name === 'fuzzyNumber' ? readFuzzyNumber : readValue)(inner, reading),
  };
}

function readFuzzyNumber(element: Element, reading: Reading): Value {
  const points = readPoints(element.choice(), reading);
  const runsBackwards = points.some(([x], k) => x < points[k - 1]?.[0]);
  const value: Value = { kind: 'fuzzyNumber', points };
  // The line is for a refusal, and no part of the value.
  return runsBackwards ? Object.defineProperty(value, 'line', { value: element.line }) : value;
}

function readPoint(point: Element, reading: Reading): Point {
  const [abscissa, ordinate] = ['abscissa', 'ordinate'].map((name) => readNumeric(point.one(name), reading));
  return fromNumbers([abscissa, ordinate], reading, (x, y) => [x, y]);
}

/** The corners of a function or a fuzzy number. */
export function readPoints(shape: Element, reading: Reading): Point[] {
  if (['points', 'discrete', 'triangular', 'trapezoidal'].includes(shape.name)) {
    return shape.all('point', 'point1', 'point2', 'point3', 'point4').map((point) => readPoint(point, reading));
  }
  if (shape.name !== 'piecewiseLinear') shape.fault(`a <${shape.name}> function is not supported; give its points`);
  const points: Point[] = [];
  for (const segment of shape.all('segment')) {
    const head = segment.one('head');
    const end = points.at(-1);
    // From XMCDA 4 on, an empty head stands for the previous tail.
    const start = end && head.children.length === 0 ? end : readPoint(head, reading);
    if (!end) points.push(start);
    else if (start[0] !== end[0] || start[1] !== end[1]) {
      // A converter keeps a step as an upright segment.
      if (reading.options.converting && start[0] === end[0]) points.push(start);
      else head.fault(`the function is discontinuous: it jumps from (${end.join(', ')}) to (${start.join(', ')})`);
    }
    points.push(readPoint(segment.one('tail'), reading));
  }
  return points;
}

/** The `value` elements of an item, bare or within `values`. */
export function valueElements(item: Element, found: Element[] = []): Element[] {
  for (const child of item.children) {
    if (child.name === 'value') found.push(child);
    else if (child.name === 'values') valueElements(child, found);
    else continue;
    child.used = true;
  }
  return found;
}

export function entryOf(values: readonly Element[], reading: Reading): Entry | undefined {
  if (values.length === 1) return readValue(values[0], reading);
  return values.length === 0 ? undefined : values.map((value) => readValue(value, reading));
}

/** An item's value or values. XMCDA 2 lets it have none, and then it says nothing. */
export function readEntry(item: Element, reading: Reading): Entry | undefined {
  const entry = entryOf(valueElements(item), reading);
  if (entry === undefined) reading.skip(item, 'the valueless element');
  return entry;
}

/** The id of each of an item's values, if any has one. */
export function readValueIds(item: Element): (string | undefined)[] | undefined {
  const ids = valueElements(item).map((value) => canonicalId(value.attribute('id') ?? '') || undefined);
  return ids.some(Boolean) ? ids : undefined;
}
