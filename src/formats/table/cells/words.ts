import type { PreferenceDirection } from '../../../model/ordered-interval.js';
import type { Cell } from './cell.js';

/** A label without what people vary in it: case, blanks, punctuation, a plural, and a note such as `(%)` or `(q)`. */
export function keyOf(cell: Cell): string {
  return String(cell)
    .toLowerCase()
    .replace(/[([](%|[a-z]|m(in|ax) ?\/ ?m(in|ax))[)\]]|%$/g, '')
    .replace(/[\s_:./\\-]/g, '')
    .replace(/(?<=..)s$/, '');
}

/** Looks a cell up among the spellings of each meaning, which are separated by commas. */
export function vocabulary<T extends string>(spellings: Partial<Record<T, string>>): (cell: Cell) => T | undefined {
  const meanings = new Map<string, T>();
  for (const [meaning, words] of Object.entries(spellings) as [T, string][]) {
    for (const word of words.split(',')) meanings.set(keyOf(word), meaning);
  }
  return (cell) => meanings.get(keyOf(cell));
}

export const directionNamed = vocabulary<PreferenceDirection>({
  max: 'max, maximize, maximise, maximum, maximization, maximisation, maximizing, benefit, beneficial, gain, profit, higher is better, more is better, ↑',
  min: 'min, minimize, minimise, minimum, minimization, minimisation, minimizing, cost, non-beneficial, lower is better, less is better, ↓',
});

/** What a row of a problem sheet can say about the criteria, instead of being an alternative. */
export type Property =
  | 'direction'
  | 'minimum'
  | 'maximum'
  | 'labels'
  | 'weight'
  | 'target'
  | 'factor type'
  | 'preference function'
  | 'unit'
  | ThresholdName;

export const THRESHOLD_NAMES = ['indifference', 'preference', 'veto', 'sigma'] as const;
export type ThresholdName = (typeof THRESHOLD_NAMES)[number];

export const propertyNamed = vocabulary<Property>({
  direction: 'direction, preference direction, optimization type, optimisation type, min/max, max/min, criteria scales',
  minimum: 'scale minimum, scale min',
  maximum: 'scale maximum, scale max',
  labels: 'scale labels',
  weight: 'weight, criteria weight, criterion weight, weighting, importance, poids, Gewicht, Gewichtung, bobot',
  target: 'target, target value',
  'factor type': 'factor type',
  'preference function': 'preference function',
  indifference: 'indifference, ind, indifference threshold',
  preference: 'preference, pref, preference threshold',
  veto: 'veto, vetoes, veto threshold',
  sigma: 'sigma threshold, gaussian threshold',
});

/** Labels that an alternative could have as well. */
export const propertyPerhapsNamed = vocabulary<Property>({
  direction: 'type, criterion type, criteria type',
  minimum: 'minimum, min, lower bound',
  maximum: 'maximum, max, upper bound',
  labels: 'labels',
  unit: 'unit',
  weight: 'w',
  indifference: 'q',
  preference: 'p',
  veto: 'v',
  sigma: 'sigma, σ',
});

export type Subject = 'alternative' | 'criterion' | 'category';

export const subjectNamed = vocabulary<Subject | 'any'>({
  alternative: 'alternative, alt, option, action, candidate, offer, item, project, product, supplier, dmu, profile',
  criterion: 'criterion, criteria, attribute, factor',
  category: 'category, categories, class, classes',
  any: 'id, name, label, key, code, no, nr, number, #, index, parameter, alternatives/criteria, criteria/alternatives',
});

/** Whether a first cell is one that heads a column of ids. */
export function isCorner(cell: Cell): boolean {
  return cell === '' || subjectNamed(cell) !== undefined || /[\s_](id|no\.?|number|code|name)$/i.test(String(cell));
}

/** Whether a label heads what is there for people to read. */
export function isRemark(label: Cell): boolean {
  return /^(name|description|note|comment|remark)$/.test(keyOf(label));
}

/** Whether a cell says "nothing here". */
export function isGap(cell: Cell): boolean {
  return cell === '' || /^([-–—]|n\/?a|none)$/i.test(String(cell));
}
