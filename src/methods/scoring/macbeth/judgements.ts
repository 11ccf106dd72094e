import { quote, quoteAll } from '../../../model/errors.js';
import type { Relation } from '../../../model/fragment.js';
import { positionsOf } from '../../../model/ids.js';
import { describeEntry, type Entry, labelOf, numberOf, type Value, valuesOf } from '../../../model/value.js';
import { plainWord } from '../../../model/word-scales.js';

/** The categories of a difference in attractiveness, by their numbers. */
const CATEGORIES = ['no', 'very weak', 'weak', 'moderate', 'strong', 'very strong', 'extreme'];

export const EXTREME = CATEGORIES.length - 1;

/** Option a is more attractive than option b by a difference in one of the categories from `least` to `most`. */
export interface Judgement {
  readonly a: number;
  readonly b: number;
  readonly least: number;
  readonly most: number;
}

export type Reject = (message: string) => never;

/** NaN for what is no category. */
function categoryOf(value: Value): number {
  const word = labelOf(value);
  const category = word === undefined ? numberOf(value) : CATEGORIES.indexOf(plainWord(word));
  return category !== undefined && category in CATEGORIES ? category : NaN;
}

function rangeOf(entry: Entry): [least: number, most: number] | undefined {
  if (plainWord(labelOf(entry) ?? '') === 'positive') return [1, EXTREME];
  const ends = valuesOf(entry).map(categoryOf);
  if (ends.length === 1) return ends[0] >= 0 ? [ends[0], ends[0]] : undefined;
  return ends.length === 2 && ends[0] >= 1 && ends[0] <= ends[1] ? [ends[0], ends[1]] : undefined;
}

export function describeJudgement({ a, b, least, most }: Judgement, options: readonly string[]): string {
  const range = least === most ? CATEGORIES[least] : `${CATEGORIES[least]} to ${CATEGORIES[most]}`;
  return `${quote(options[a])} over ${quote(options[b])} (${range})`;
}

function requireLinked(judgements: readonly Judgement[], options: readonly string[], reject: Reject): void {
  const groups = options.map((_, k) => [k]);
  for (const { a, b } of judgements) {
    if (groups[a] === groups[b]) continue;
    const merged = [...groups[a], ...groups[b]];
    for (const k of merged) groups[k] = merged;
  }
  const main = groups.reduce((largest, group) => (group.length > largest.length ? group : largest));
  const apart = options.filter((_, k) => groups[k] !== main);
  if (apart.length > 0) reject(`no chain of judgements links ${quoteAll(apart)} to ${quote(options[main[0]])}.`);
}

/** The judgements among these options, which they must all link. */
export function judgementsOf(matrix: Relation, options: readonly string[], reject: Reject): Judgement[] {
  const positions = positionsOf(options);
  const judgements: Judgement[] = [];
  for (const { row, column, value } of matrix) {
    const [a, b] = [positions.get(row), positions.get(column)];
    if (value === null || a === undefined || b === undefined) continue;
    const found = value === undefined ? 'without a value' : valuesOf(value).map(describeEntry).join(' to ');
    const fault = `${quote(row)} over ${quote(column)} is ${found}; expected`;
    const [least, most] =
      rangeOf(value ?? null) ??
      reject(`${fault} ${CATEGORIES.join(', ')} (0 to 6), positive, or a rising list of two from 1 to 6.`);
    if (a !== b) judgements.push({ a, b, least, most });
    else if (most > 0) reject(`${fault} no (0).`);
  }
  requireLinked(judgements, options, reject);
  return judgements;
}
