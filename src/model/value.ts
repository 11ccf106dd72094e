import { quote } from './errors.js';

/** A number that XMCDA holds as `integer`. A plain number is written as `real`. */
export interface Integer {
  readonly kind: 'integer';
  readonly value: number;
}

export interface Rational {
  readonly kind: 'rational';
  readonly numerator: number;
  readonly denominator: number;
}

export type Numeric = number | Integer | Rational;

export interface Interval {
  readonly kind: 'interval';
  readonly lower: number;
  readonly upper: number;
  readonly lowerOpen?: boolean;
  readonly upperOpen?: boolean;
}

/** `rankedLabel` in XMCDA 2, `valuedLabel` later. */
export interface ValuedLabel {
  readonly kind: 'valuedLabel';
  readonly label: string;
  readonly value: Value;
}

export type Point = readonly [abscissa: number, ordinate: number];

export interface FuzzyNumber {
  readonly kind: 'fuzzyNumber';
  readonly points: readonly Point[];
  /** Where it stands in a document, if its points run backwards: a method will refuse it, though a converter does not. */
  readonly line?: number;
}

/** The triangle or the trapezoid with these corners. */
export function fuzzyNumber(corners: readonly number[]): FuzzyNumber {
  return { kind: 'fuzzyNumber', points: corners.map((x, k) => [x, k === 0 || k === corners.length - 1 ? 0 : 1]) };
}

/** The corners of a triangle or a trapezoid of height 1. Any other shape has none. */
export function cornersOf({ points }: FuzzyNumber): number[] | undefined {
  const corners = points.map(([x]) => x);
  const isRegular = fuzzyNumber(corners).points.every(([x, y], k) => y === points[k][1] && x >= (corners[k - 1] ?? x));
  return isRegular && (corners.length === 3 || corners.length === 4) ? corners : undefined;
}

/** The same number with 3 or 4 corners. A plain number has one. */
export function widen(corners: readonly number[], count: number): readonly number[] {
  if (corners.length >= count) return corners;
  return corners.length === 1 ? Array<number>(count).fill(corners[0]) : corners.toSpliced(1, 0, corners[1]);
}

/** A PNG picture. Only XMCDA 2 can hold one. */
export interface Image {
  readonly kind: 'image';
  readonly base64: string;
}

/** One XMCDA value. A string is a label, and `null` is NA. */
export type Value = Numeric | string | boolean | null | Interval | ValuedLabel | FuzzyNumber | Image;

/** What an alternative, a cell or a parameter holds: one value, or a list of them. */
export type Entry = Value | readonly Value[];

export function integer(value: number): Integer {
  return { kind: 'integer', value };
}

export function isList(entry: Entry): entry is readonly Value[] {
  return Array.isArray(entry);
}

export function valuesOf(entry: Entry): readonly Value[] {
  return isList(entry) ? entry : [entry];
}

/** The one finite number that an entry stands for, if it does. */
export function numberOf(entry: Entry): number | undefined {
  if (typeof entry === 'number') return Number.isFinite(entry) ? entry : undefined;
  if (typeof entry !== 'object' || entry === null) return undefined;
  if (isList(entry)) return entry.length === 1 ? numberOf(entry[0]) : undefined;
  if (entry.kind === 'rational') return numberOf(entry.numerator / entry.denominator);
  return entry.kind === 'integer' || entry.kind === 'valuedLabel' ? numberOf(entry.value) : undefined;
}

/** The one label that an entry stands for, if it does. */
export function labelOf(entry: Entry): string | undefined {
  if (typeof entry === 'string') return entry;
  if (typeof entry !== 'object' || entry === null) return undefined;
  if (isList(entry)) return entry.length === 1 ? labelOf(entry[0]) : undefined;
  return entry.kind === 'valuedLabel' ? entry.label : undefined;
}

/** The one interval that an entry stands for, if it does. */
export function intervalOf(entry: Entry): Interval | undefined {
  const [value, ...more] = valuesOf(entry);
  return typeof value === 'object' && value?.kind === 'interval' && more.length === 0 ? value : undefined;
}

/** Whether an entry is a fuzzy number or a word. */
export function isVague(entry: Entry): boolean {
  if (isList(entry)) return entry.length === 1 && isVague(entry[0]);
  if (typeof entry !== 'object' || entry === null) return typeof entry === 'string';
  return entry.kind === 'valuedLabel' ? isVague(entry.value) : entry.kind === 'fuzzyNumber';
}

/** Nothing is made crisp unasked, so the refusal of a fuzzy number or a word ends by saying how to ask. */
export function fuzzyWayOut(entry: Entry, ways = 'defuzzify first, or a fuzzy method such as fuzzyTopsis'): string {
  return isVague(entry) ? ` For words and fuzzy numbers, use ${ways}.` : '';
}

/** An entry as a message shows it: "found …". */
export function describeEntry(entry: Entry): string {
  if (entry === null) return 'NA';
  if (typeof entry === 'string') return quote(entry);
  if (typeof entry !== 'object') return String(entry);
  if (isList(entry)) return entry.length === 1 ? describeEntry(entry[0]) : `a list of ${entry.length} values`;
  switch (entry.kind) {
    case 'integer':
      return String(entry.value);
    case 'rational':
      return `${entry.numerator}/${entry.denominator}`;
    case 'interval':
      return `the interval from ${entry.lower} to ${entry.upper}`;
    case 'valuedLabel':
      return quote(entry.label);
    case 'fuzzyNumber':
      return 'a fuzzy number';
    case 'image':
      return 'an image';
    default:
      return 'an object';
  }
}
