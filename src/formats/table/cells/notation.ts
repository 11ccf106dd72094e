import type { AffineThreshold } from '../../../model/criteria.js';
import {
  cornersOf,
  describeEntry,
  fuzzyNumber,
  type FuzzyNumber,
  type Entry,
  type Interval,
  isList,
  labelOf,
  numberOf,
  type Value,
} from '../../../model/value.js';
import type { Cell } from './cell.js';
import { cornersIn, parseNumeral } from './numeral.js';

/** How values other than numbers and labels stand in one cell: each writer here has its reader beside it. */

export type Plain = string | number | boolean | null;

/** `undefined` gives an empty cell. */
export function writeEntry(entry: Entry | undefined): Plain {
  if (entry === undefined) return null;
  if (entry === null) return 'NA';
  if (!isList(entry)) return plain(entry);
  return entry.length === 1 ? writeEntry(entry[0]) : JSON.stringify(entry.map(plain));
}

function plain(value: Value): Plain {
  if (typeof value !== 'object' || value === null) return value;
  if (value.kind === 'interval') {
    return `${value.lowerOpen ? '(' : '['}${value.lower} .. ${value.upper}${value.upperOpen ? ')' : ']'}`;
  }
  if (value.kind === 'fuzzyNumber') {
    const corners = cornersOf(value);
    return corners ? `(${corners.join('; ')})` : JSON.stringify(value.points);
  }
  return labelOf(value) ?? numberOf(value) ?? describeEntry(value);
}

/** A cell's text, in which `write` has rewritten the corners of a fuzzy number. */
export function withCorners(text: string, write: (corner: number) => string): string {
  const corners = text.includes('; ') ? cornersIn(text)?.map(Number) : undefined;
  return corners?.every(Number.isFinite) ? `(${corners.map(write).join('; ')})` : text;
}

/** The entry in a cell that holds no number: NA, a boolean, a list in JSON, an interval, a fuzzy number, or else a label. */
export function readEntry(cell: Cell): Entry {
  const text = String(cell).normalize('NFC');
  if (text === 'NA') return null;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return readInterval(text) ?? readFuzzy(text) ?? readList(text) ?? text;
}

/** The same, where a list of words needs no quotes: `[weak, strong]`. */
export function readJudgement(text: string): Entry {
  const entry = readEntry(text);
  const items = typeof entry === 'string' ? /^\[([^[\]]+)\]$/.exec(entry)?.[1].split(/[,;]/) : undefined;
  return items?.map((item) => item.trim()) ?? entry;
}

function readFuzzy(text: string): FuzzyNumber | undefined {
  const corners = cornersIn(text)?.map(sureNumber);
  return corners?.every((corner) => corner !== undefined) ? fuzzyNumber(corners) : undefined;
}

export function readInterval(cell: Cell): Interval | undefined {
  const [, opening, ...rest] = /^([[(])(\S+) \.\. (\S+)([\])])$/.exec(String(cell)) ?? [];
  const [lower, upper] = rest.map(Number);
  if (!(Number.isFinite(lower) && Number.isFinite(upper) && lower <= upper)) return undefined;
  return {
    kind: 'interval',
    lower,
    upper,
    ...(opening === '(' && { lowerOpen: true }),
    ...(rest[2] === ')' && { upperOpen: true }),
  };
}

export function readList(text: string): Plain[] | undefined {
  if (!text.startsWith('[')) return undefined;
  try {
    const list = JSON.parse(text) as unknown[];
    const isPlain = (item: unknown): item is Plain =>
      item === null || typeof item === 'string' || typeof item === 'boolean' || Number.isFinite(item);
    return list.every(isPlain) ? list : undefined;
  } catch {
    return undefined;
  }
}

export function writeAffine({ slope, intercept, type }: AffineThreshold): string {
  return `${slope}*g ${intercept < 0 ? '-' : '+'} ${Math.abs(intercept)}${type === 'inverse' ? ' inverse' : ''}`;
}

export function readAffine(cell: Cell): AffineThreshold | undefined {
  const text = String(cell).replace(/\s/g, '');
  const [, factor, term = '0', inverse] = /^([^*g]+)\*?g([+-][^i]+)?(inverse)?$/.exec(text) ?? [];
  // Without a sign of multiplication or a sum, "200 g" is grams.
  if (factor === undefined || !/\*|g[+-]/.test(text)) return undefined;
  const [slope, intercept] = [factor, term].map(sureNumber);
  if (slope === undefined || intercept === undefined) return undefined;
  return { slope, intercept, ...(inverse && { type: 'inverse' }) };
}

export function writeLabels(labels: ReadonlyMap<string, Value> | readonly string[]): string {
  return [...labels].map((one) => (typeof one === 'string' ? one : `${one[0]}=${writeEntry(one[1])}`)).join('; ');
}

/** `poor=1; fair=2` gives each label its number, which may be fuzzy, and `red; green` gives none. */
export function readLabels(cell: Cell): Map<string, number | FuzzyNumber> | string[] | undefined {
  const items = String(cell)
    .normalize('NFC')
    .split(/;(?![^()=]*\))/)
    .map((item) => item.split('=').map((part) => part.trim()));
  const labels = items.map(([label]) => label);
  if (labels.includes('') || new Set(labels).size < labels.length) return undefined;
  if (items.every(({ length }) => length === 1)) return labels;
  const values = new Map<string, number | FuzzyNumber>();
  for (const [label, text = '', surplus] of items) {
    const fuzzy = readFuzzy(text);
    const value = fuzzy && !parseNumeral(text) ? cornersOf(fuzzy) && fuzzy : sureNumber(text);
    if (value === undefined || surplus !== undefined) return undefined;
    values.set(label, value);
  }
  return values;
}

function sureNumber(text: string): number | undefined {
  const numeral = parseNumeral(text);
  return numeral?.doubt?.mark === ',' ? undefined : numeral?.value;
}
