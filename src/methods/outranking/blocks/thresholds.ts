import type { Threshold, Thresholds } from '../../../model/criteria.js';
import { quote, quoteAll, refuse } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import { didYouMean } from '../../../model/suggest.js';
import { describeEntry, numberOf } from '../../../model/value.js';
import { checkField, kinds } from '../../common/fields.js';
import { type DirectedProblem, refuseUnknownCriteria, type WeightedProblem } from '../../common/problem.js';
import { extremes } from '../../numerics/statistics.js';
import { leadNoise } from '../../numerics/tolerance.js';
import type { Criterion } from './criteria.js';

export interface ThresholdProblem extends DirectedProblem {
  readonly criteriaThresholds?: ReadonlyMap<string, Thresholds>;
}

export interface OutrankingProblem extends ThresholdProblem, WeightedProblem {}

export const ELECTRE_CONCEPTS = ['indifference', 'preference', 'veto'] as const;
export const PUT_CONCEPTS = ['pre_veto', 'counter_veto', 'reinforced_preference'] as const;
const CONCEPTS = [...ELECTRE_CONCEPTS, 'sigma', ...PUT_CONCEPTS] as const;

export type Concept = (typeof CONCEPTS)[number];

/** The thresholds of one criterion, as given. */
export type Given = Readonly<Partial<Record<Concept, Threshold>>>;

const SHORT_NAMES = new Map([
  ['ind', 'indifference'],
  ['pref', 'preference'],
]);

export function refuseThresholds(message: string): never {
  return refuse('criteriaThresholds', message);
}

export function conceptNamed(name: string, known: readonly Concept[] = CONCEPTS): Concept | undefined {
  const word = name.toLowerCase();
  return known.find((one) => one === (SHORT_NAMES.get(word) ?? word));
}

/** A criterion's thresholds under their full names. Any other than the `known` is refused: it may be a misspelt veto. */
export function byConcept(id: string, thresholds: Thresholds | undefined, known: readonly Concept[] = CONCEPTS): Given {
  const given: Partial<Record<Concept, Threshold>> = {};
  for (const [name, threshold] of thresholds ?? []) {
    const concept = conceptNamed(name, known);
    if (concept === undefined) {
      const expected = `expected one of ${known.join(', ')}.${didYouMean(name, known)}`;
      refuseThresholds(`${quote(id)} has a threshold ${quote(name)}; ${expected}`);
    }
    if (concept in given) refuseThresholds(`${quote(id)} has two ${concept} thresholds; expected one.`);
    given[concept] = threshold;
  }
  return given;
}

/** The thresholds of each criterion, with a warning for those beyond q, p, v and sigma that are not `used`. */
export function thresholdsOf(
  problem: ThresholdProblem,
  criteria: readonly Criterion[],
  used: readonly Concept[] = [],
): { readonly thresholds: readonly Given[]; readonly messages: readonly Message[] } {
  checkField(problem.criteriaThresholds, 'criteriaThresholds', kinds.thresholds);
  const all = problem.criteriaThresholds;
  if (all) refuseUnknownCriteria(problem, all, 'criteriaThresholds');
  const thresholds = criteria.map(({ id }) => byConcept(id, all?.get(id)));
  const messages = PUT_CONCEPTS.filter((concept) => !used.includes(concept)).flatMap((concept) => {
    const ids = criteria.filter((_, j) => concept in thresholds[j]).map(({ id }) => id);
    return ids.length === 0 ? [] : warning(`${concept} of ${quoteAll(ids)} is ignored: the method has no use for it.`);
  });
  return { thresholds, messages };
}

/** A threshold as a function of a gain. */
export interface Line {
  readonly concept: Concept;
  readonly slope: number;
  readonly intercept: number;
}

export function isAffine(threshold: Threshold): threshold is Extract<Threshold, { slope: number }> {
  return typeof threshold === 'object' && threshold.kind === undefined;
}

/** The threshold as it is written, whatever its type. One that is not given is 0. */
export function lineOf({ id, sign }: Criterion, given: Given, concept: Concept): Line {
  const threshold = given[concept] ?? 0;
  if (isAffine(threshold)) return { concept, slope: sign * threshold.slope, intercept: threshold.intercept };
  const intercept =
    numberOf(threshold) ??
    refuseThresholds(`the ${concept} threshold of ${quote(id)} is ${describeEntry(threshold)}; expected a number.`);
  return { concept, slope: 0, intercept };
}

/** The threshold as a function of the worse of two gains, also where it is written for the better one. */
export function directLineOf(criterion: Criterion, given: Given, concept: Concept): Line {
  const line = lineOf(criterion, given, concept);
  const threshold = given[concept] ?? 0;
  if (!isAffine(threshold) || threshold.type !== 'inverse') return line;
  const divisor = 1 - line.slope;
  if (!(divisor > 0)) {
    refuseThresholds(
      `the inverse ${concept} threshold of ${quote(criterion.id)} has the slope ${threshold.slope}; ` +
        `expected one ${criterion.sign > 0 ? 'below 1 on a max' : 'above -1 on a min'} criterion.`,
    );
  }
  return { concept, slope: line.slope / divisor, intercept: line.intercept / divisor };
}

export function levelAt({ slope, intercept }: Line, gain: number): number {
  return slope * gain + intercept;
}

/** The threshold at the performance of each row. */
export function levelsOf(criterion: Criterion, line: Line): Float64Array {
  const { gains } = criterion;
  const levels = new Float64Array(gains.length);
  for (let i = 0; i < levels.length; i++) {
    levels[i] = levelAt(line, gains[i]);
    if (!Number.isFinite(levels[i]))
      refuseThresholds(`${describeLevel(criterion, line, gains[i])}; expected a finite number.`);
  }
  return levels;
}

/**
 * The least and the greatest gain at which thresholds are taken: a profile's in sorting, else the worse of two
 * alternatives'. Lines that are in order at both are so in between. Constants need one look, even for one alternative.
 */
export function gainsInUse({ gains }: Criterion, lines: readonly Line[], firstProfile?: number): number[] {
  if (lines.every(({ slope }) => slope === 0)) return [0];
  const used = firstProfile === undefined ? gains.toSorted().subarray(0, -1) : gains.subarray(firstProfile);
  return used.length === 0 ? [] : Object.values(extremes(used));
}

/** Says where a threshold lies, for a message. */
export function describeLevel({ id, sign }: Criterion, line: Line, gain: number): string {
  const where = line.slope === 0 ? '' : ` at the performance ${sign * gain}`;
  return `the ${line.concept} threshold of ${quote(id)} is ${levelAt(line, gain)}${where}`;
}

/** Says what is wrong unless the lines are finite, at least 0 and in rising order wherever they are used. */
export function disorderOf(criterion: Criterion, lines: readonly Line[], firstProfile?: number): string | undefined {
  for (const gain of gainsInUse(criterion, lines, firstProfile)) {
    for (const [k, line] of lines.entries()) {
      const level = levelAt(line, gain);
      const floor = k === 0 ? 0 : levelAt(lines[k - 1], gain);
      if (Number.isFinite(level) && level >= floor - leadNoise(gain, floor)) continue;
      const subject = describeLevel(criterion, line, gain);
      if (!Number.isFinite(level)) return `${subject}; expected a finite number.`;
      if (k === 0 || level < 0) return `${subject}; expected 0 or more.`;
      const where = line.slope === 0 && lines[k - 1].slope !== 0 ? ` at the performance ${criterion.sign * gain}` : '';
      return `${subject}; expected at least its ${lines[k - 1].concept} threshold, ${floor}${where}.`;
    }
  }
  return undefined;
}

export function requireOrder(criterion: Criterion, lines: readonly Line[], firstProfile?: number): void {
  const disorder = disorderOf(criterion, lines, firstProfile);
  if (disorder !== undefined) refuseThresholds(disorder);
}
