import { quote, quoteAll, refuse } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import { didYouMean } from '../../../model/suggest.js';
import { describeEntry, type Entry, labelOf, numberOf } from '../../../model/value.js';
import type { Index } from '../../common/relations.js';
import { shares, sum } from '../../numerics/statistics.js';
import { leadNoise } from '../../numerics/tolerance.js';
import type { Criterion } from '../blocks/criteria.js';
import {
  type Concept,
  describeLevel,
  directLineOf,
  gainsInUse,
  type Given,
  isAffine,
  levelAt,
  type Line,
  refuseThresholds,
  requireOrder,
} from '../blocks/thresholds.js';

/** Brans's six types, and the thresholds that each needs. */
const NEEDS = {
  usual: [],
  quasi: ['indifference'],
  linear: ['preference'],
  level: ['indifference', 'preference'],
  'linear with indifference threshold': ['indifference', 'preference'],
  gaussian: ['sigma'],
} as const satisfies Record<string, readonly Concept[]>;

export type Shape = keyof typeof NEEDS;

const SHAPES = Object.keys(NEEDS) as Shape[];

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

const NAMES = new Map<string, Shape>([
  ...SHAPES.map((shape) => [bare(shape), shape] as const),
  ['ushape', 'quasi'],
  ['vshape', 'linear'],
  ...['vshapeindifference', 'vshapeindiff', 'vshapeind', 'vshapewithindifference', 'linearwithindifference'].map(
    (name) => [name, 'linear with indifference threshold'] as const,
  ),
]);

export interface PreferenceFunction {
  readonly gains: Float64Array;
  readonly shape: Shape;
  /** Its first and its last threshold: q and p, or twice the only one. */
  readonly low: Line;
  readonly high: Line;
}

/** How strongly the gain x is preferred to the gain y, from 0 to 1. */
export function degreeOf({ shape, low, high }: PreferenceFunction, x: number, y: number): number {
  if (x <= y) return 0;
  const lead = x - y;
  const p = levelAt(high, y);
  if (shape === 'usual') return 1;
  if (shape === 'linear') return lead >= p ? 1 : lead / p;
  if (shape === 'gaussian') return -Math.expm1(-0.5 * (lead / p) * (lead / p));
  const q = levelAt(low, y);
  const noise = leadNoise(x, y);
  if (lead <= q + noise) return 0;
  if (shape === 'level') return lead > p + noise ? 1 : 0.5;
  return lead >= p ? 1 : (lead - q) / (p - q);
}

/**
 * Over how long a lead the degree would rise by 1 where it is neither 0 nor 1; infinite where it is flat there.
 * There is no such length if the function is curved, or if its thresholds vary.
 */
export function runOf({ shape, low, high }: PreferenceFunction): number | undefined {
  if (shape === 'gaussian' || low.slope !== 0 || high.slope !== 0) return undefined;
  const run = high.intercept - (shape === 'linear' ? 0 : low.intercept);
  return shape === 'level' || run <= 0 ? Infinity : run;
}

function suggestedShape({ indifference, preference, sigma }: Given): Shape {
  if (sigma !== undefined) return 'gaussian';
  if (preference === undefined) return indifference === undefined ? 'usual' : 'quasi';
  return indifference === undefined ? 'linear' : 'linear with indifference threshold';
}

function namedShape(id: string, entry: Entry): Shape {
  const label = labelOf(entry)?.trim() ?? '';
  const expected = `expected one of ${SHAPES.join(', ')}.${didYouMean(label, SHAPES)}`;
  return (
    NAMES.get(bare(label)) ??
    refuse('preferenceFunctions', `the function of ${quote(id)} is ${describeEntry(entry)}; ${expected}`)
  );
}

const NO_THRESHOLD: Line = { concept: 'preference', slope: 0, intercept: 0 };

/** The function that the label names, or else the one that the thresholds suggest. Only those that it needs are checked. */
export function preferenceFunctionOf(criterion: Criterion, given: Given, label: Entry = null): PreferenceFunction {
  const { id, gains } = criterion;
  const shape = label === null ? suggestedShape(given) : namedShape(id, label);
  const missing = NEEDS[shape].filter((concept) => given[concept] === undefined);
  if (missing.length > 0) {
    refuseThresholds(
      `${quote(id)} has no ${missing.join(' or ')} threshold, which the function ${quote(shape)} needs.`,
    );
  }
  const lines = NEEDS[shape].map((concept) => directLineOf(criterion, given, concept));
  const [low = NO_THRESHOLD, high = low] = lines;
  if (shape === 'gaussian') {
    const flat = gainsInUse(criterion, lines).find((gain) => !(levelAt(low, gain) > 0));
    if (flat !== undefined) refuseThresholds(`${describeLevel(criterion, low, flat)}; expected more than 0.`);
  }
  requireOrder(criterion, lines);
  return { gains, shape, low, high };
}

/** Other programs call the function with both thresholds "linear", so an indifference threshold beside it may be meant. */
export function unusedIndifference(
  criteria: readonly Criterion[],
  functions: readonly PreferenceFunction[],
  thresholds: readonly Given[],
): Message[] {
  const unused = criteria
    .map(({ id }) => id)
    .filter((_, j) => {
      const q = thresholds[j].indifference ?? 0;
      return functions[j].shape === 'linear' && (isAffine(q) || numberOf(q) !== 0);
    });
  if (unused.length === 0) return [];
  const cause = 'the function linear (vShape) has none. To use it, name the function vShapeIndifference';
  return [warning(`The indifference threshold of ${quoteAll(unused)} is ignored: ${cause}.`)];
}

/** For each criterion, the degree to which one row is preferred to another. */
export function degreesOf(functions: readonly PreferenceFunction[]): Index[] {
  return functions.map((f) => (a, b) => degreeOf(f, f.gains[a], f.gains[b]));
}

/** π(a, b), the weighted mean of the degrees to which a is preferred to b. */
export function preferenceIndex(functions: readonly PreferenceFunction[], given: Float64Array): Index {
  const weights = shares(given);
  const total = sum(weights);
  return (a, b) => {
    let preference = 0;
    for (let j = 0; j < functions.length; j++) {
      preference += weights[j] * degreeOf(functions[j], functions[j].gains[a], functions[j].gains[b]);
    }
    return preference / total;
  };
}
