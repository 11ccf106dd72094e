// What the numbers of a line show it to be, whatever its label.
import type { Cell } from '../cells/cell.js';
import { parseNumeral } from '../cells/numeral.js';
import { summaryNamed } from '../cells/words.js';

/** Numbers in lines of equal length: the rows of a table, or its columns. */
export interface Lines {
  readonly count: number;
  readonly length: number;
  readonly at: (line: number, k: number) => number;
  readonly label: (line: number) => string;
}

export interface Finding {
  readonly line: number;
  /** Follows "holds". */
  readonly what: string;
  /** Chance is out of the question. */
  readonly isSure: boolean;
}

/** Summaries stand at the end, so in a long table only these lines are looked at, and those with a telling label. */
const TAIL = 8;

/** NaN for a cell without a number. A doubtful mark counts as decimal, which will do for telling roles. */
export function numberIn(cell: Cell): number {
  return parseNumeral(cell)?.value ?? NaN;
}

export function areShares(values: readonly number[]): boolean {
  const sum = values.reduce((total, value) => total + value, 0);
  return (
    values.length > 1 &&
    values.every((value) => value >= 0) &&
    [1, 100].some((whole) => Math.abs(sum / whole - 1) <= 0.0101)
  );
}

export function areSigns(values: readonly number[]): boolean {
  return values.every((value) => Math.abs(value) === 1) && values.includes(-1);
}

function isWholeButForRounding(values: readonly number[]): boolean {
  const sum = values.reduce((total, value) => total + value, 0);
  const slack =
    values.length *
    10 **
      -Math.min(
        values.reduce((most, value) => Math.max(most, decimalsOf(value)), 0),
        3,
      );
  return [1, 100].some((whole) => Math.abs(sum - whole) <= slack);
}

function decimalsOf(value: number): number {
  return /\.(\d+)$/.exec(String(value))?.[1].length ?? 0;
}

/** Whether `shown` may be `exact` as a spreadsheet rounds it. */
export function isRounded(shown: number, exact: number): boolean {
  if (!Number.isFinite(exact)) return false;
  return (
    Math.abs(shown - exact) <=
    Math.max(Math.min(10 ** -decimalsOf(shown), 0.005 * Math.abs(exact)), 1e-9 * Math.abs(exact))
  );
}

type Aggregate = 'sums' | 'means' | 'norms' | 'sums of squares' | 'maxima' | 'minima';

/** How far the sums of a span have got, for each position. A span grows by a line at a time, and may be very long. */
type Progress = Map<string, { to: number; sum: number; squares: number; maximum: number; minimum: number }>;

function aggregates({ at }: Lines, from: number, to: number, k: number, progress: Progress): Record<Aggregate, number> {
  const known = k < TAIL ? progress.get(`${from} ${k}`) : undefined;
  const start =
    known && known.to <= to ? known : { to: from, sum: 0, squares: 0, maximum: -Infinity, minimum: Infinity };
  let { sum, squares, maximum, minimum } = start;
  for (let line = start.to; line < to; line++) {
    const value = at(line, k);
    sum += value;
    squares += value * value;
    maximum = Math.max(maximum, value);
    minimum = Math.min(minimum, value);
  }
  if (k < TAIL) progress.set(`${from} ${k}`, { to, sum, squares, maximum, minimum });
  return {
    sums: sum,
    means: sum / (to - from),
    norms: Math.sqrt(squares),
    'sums of squares': squares,
    maxima: maximum,
    minima: minimum,
  };
}

/** Whether `line` sums up the lines from `from` up to `to`. */
function summaryOf(lines: Lines, line: number, from: number, to: number, progress: Progress): Finding | undefined {
  const named = summaryNamed(lines.label(line));
  const count = to - from;
  if (count < 2) return undefined;
  const matches = (shown: number, exact: number): boolean =>
    isRounded(shown, exact) || (named === 'total' && Math.abs(shown / exact - 1) <= 0.01);
  let kinds: Aggregate[] = ['sums', 'means', 'norms', 'sums of squares', 'maxima', 'minima'];
  let [isMixed, isExtreme, varied, fractions] = [named !== undefined, true, 0, 0];
  for (let k = 0; k < lines.length; k++) {
    const [shown, all] = [lines.at(line, k), aggregates(lines, from, to, k, progress)];
    kinds = kinds.filter((kind) => matches(shown, all[kind]));
    isMixed &&= Object.values(all).some((exact) => matches(shown, exact));
    isExtreme &&= shown === all.maxima || shown === all.minima;
    if (kinds.length === 0 && !isMixed && !isExtreme) return undefined;
    // Equal values, or one value among zeros, match too easily.
    if (all.maxima !== all.minima && all.sums !== all.maxima) varied++;
    if (!Number.isInteger(shown)) fractions++;
  }
  const [kind] = kinds;
  const what = `the ${kind ?? (isExtreme ? 'best or worst values' : 'sums or means')} of the others`;
  if (named === 'total' && (kind || isMixed)) return { line, what, isSure: true };
  if (varied < 2) return undefined;
  const isAmple = count >= 3 && count * varied >= 8;
  if (kind === 'sums' || kind === 'sums of squares') return { line, what, isSure: isAmple };
  if (kind === 'norms') return { line, what, isSure: isAmple || fractions >= 2 };
  if (kind === 'means') return { line, what, isSure: count >= 6 && fractions >= 4 };
  const isLast = line >= lines.count - 2;
  if (named && isExtreme) return { line, what, isSure: isAmple && varied >= 3 };
  return isLast && count >= 3 && varied >= (kind ? 3 : 5) && (kind || isExtreme)
    ? { line, what, isSure: false }
    : undefined;
}

/** The lines that hold the sums, means, norms or extremes of the others. */
export function findSummaries(lines: Lines): Finding[] {
  const findings: Finding[] = [];
  const progress: Progress = new Map();
  let labelled = 0;
  for (let line = 2; line < lines.count; line++) {
    const isTail = line >= lines.count - TAIL;
    if (!isTail && !(summaryNamed(lines.label(line)) && labelled++ < TAIL)) continue;
    // One summary may follow another, or close a group of its own.
    const [first, previous] = [findings[0]?.line ?? line, (findings.at(-1)?.line ?? -1) + 1];
    const spans =
      findings.length === 0
        ? [[0, line]]
        : [
            [0, first],
            [0, line],
            [previous, line],
          ];
    const found = spans.flatMap(([from, to]) => summaryOf(lines, line, from, to, progress) ?? []);
    findings.push(...found.slice(0, 1));
  }
  const top = findings.length === 0 ? summaryOf(lines, 0, 1, lines.count, progress) : undefined;
  return top && (top.isSure || /sums/.test(top.what)) ? [top] : findings;
}

/** The lines at either end that look like weights, signs or flags, and unlike the others. */
export function findStrangers(lines: Lines): Finding[] {
  const { count, length, at } = lines;
  if (count < 3 || length < 2) return [];
  const valuesOf = (line: number): number[] => Array.from({ length }, (_, k) => at(line, k));
  const kindOf = (values: number[]): string | undefined => {
    if (areSigns(values)) return 'only signs';
    if (values.every((value) => value === 0 || value === 1) && new Set(values).size === 2 && length > 2)
      return 'only zeros and ones';
    return areShares(values) ? 'values that sum up as weights do' : undefined;
  };
  const looked = Array.from({ length: Math.min(count, 4 * TAIL) }, (_, i) =>
    i < 2 * TAIL || count <= 4 * TAIL ? i : count - 4 * TAIL + i,
  );
  const suspects = new Map(
    looked.flatMap((line) => ((what) => (what ? [[line, what] as const] : []))(kindOf(valuesOf(line)))),
  );
  if (suspects.size === 0 || suspects.size > 3 || count - suspects.size < 2) return [];
  return [...suspects].flatMap(([line, what]) => {
    const isOutside = (value: number, k: number): boolean => {
      let [least, most] = [Infinity, -Infinity];
      for (let other = 0; other < count; other++)
        if (!suspects.has(other)) [least, most] = [Math.min(least, at(other, k)), Math.max(most, at(other, k))];
      return (least > 0 && value < least / 2) || (most > 0 && value > 2 * most) || (least >= 0 && value < 0);
    };
    const outside = valuesOf(line).filter(isOutside).length;
    const isSigns = what === 'only signs';
    if (2 * outside < length && !isSigns) return [];
    const isExact = !what.includes('weights') || isWholeButForRounding(valuesOf(line));
    const isSure =
      isExact && length > 2 && 3 * outside >= 2 * length && (what !== 'only zeros and ones' || outside === length);
    return { line, what: isSigns ? what : `${what}, far from the others`, isSure };
  });
}
