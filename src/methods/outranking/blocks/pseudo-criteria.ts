import type { Message } from '../../../model/message.js';
import { extremes } from '../../numerics/statistics.js';
import { leadNoise } from '../../numerics/tolerance.js';
import type { Criterion } from './criteria.js';
import {
  type Concept,
  directLineOf,
  type Given,
  levelsOf,
  lineOf,
  requireOrder,
  type ThresholdProblem,
  thresholdsOf,
} from './thresholds.js';

/** A grade of one row's lead over another: 0 up to `low`, 1 from `high`, and linear in between. */
export interface Ramp {
  readonly gains: Float64Array;
  /** The thresholds at the performance of each row. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Where the two thresholds coincide, a lead above 0 that lies on them gets 1 rather than 0. */
  readonly closed: boolean;
  /** The thresholds are taken at the profile, which is the later of the two rows, rather than at the worse row. */
  readonly atProfile: boolean;
  /** Any lead below this gets 0, whichever the rows. */
  readonly least: number;
}

export function rampOf(
  { gains }: Criterion,
  low: Float64Array,
  high: Float64Array,
  { closed = false, atProfile = false } = {},
): Ramp {
  // On a closed ramp, a lead just short of `low` may lie on it.
  return { gains, low, high, closed, atProfile, least: closed ? -Infinity : extremes(low).min };
}

/** The grade of the lead of b over a. */
export function grade(ramp: Ramp, a: number, b: number): number {
  const x = ramp.gains[a];
  const y = ramp.gains[b];
  const lead = y - x;
  // The commonest case, before the thresholds are looked up.
  if (lead < ramp.least) return 0;
  const at = (ramp.atProfile ? a > b : x <= y) ? a : b;
  const low = ramp.low[at];
  const high = ramp.high[at];
  const noise = leadNoise(x, y);
  if (lead <= low + noise && (!ramp.closed || lead <= 0)) return 0;
  if (lead >= high - noise) return 1;
  return lead <= low + noise ? 0 : (lead - low) / (high - low);
}

/** A criterion with its thresholds q ≤ p ≤ v. */
export interface PseudoCriterion {
  /** From q to p: one minus the partial concordance. */
  readonly preference: Ramp;
  /** From p to v: the partial discordance. */
  readonly veto?: Ramp;
}

/** Checks the thresholds: q defaults to 0, p to q, and v to none. In sorting, the rows from `firstProfile` are profiles. */
export function pseudoCriteriaOf(
  problem: ThresholdProblem,
  criteria: readonly Criterion[],
  firstProfile?: number,
  used?: readonly Concept[],
): {
  readonly pseudoCriteria: readonly PseudoCriterion[];
  readonly thresholds: readonly Given[];
  readonly messages: readonly Message[];
} {
  const { thresholds, messages } = thresholdsOf(problem, criteria, used);
  const atProfile = firstProfile !== undefined;
  const read = atProfile ? lineOf : directLineOf;
  const pseudoCriteria = criteria.map((criterion, j) => {
    const given = thresholds[j];
    const lines = [read(criterion, given, 'indifference')];
    lines.push(given.preference === undefined ? lines[0] : read(criterion, given, 'preference'));
    if (given.veto !== undefined) lines.push(read(criterion, given, 'veto'));
    requireOrder(criterion, lines, firstProfile);
    const [q, p, v] = lines.map((line) => levelsOf(criterion, line));
    return { preference: rampOf(criterion, q, p, { atProfile }), veto: v && rampOf(criterion, p, v, { atProfile }) };
  });
  return { pseudoCriteria, thresholds, messages };
}

/** 1 for a lead beyond a further threshold, which is at least p, and else 0. Nothing if the criterion has none. */
export function stepOf(criterion: Criterion, given: Given, concept: Concept, firstProfile?: number): Ramp | undefined {
  if (!(concept in given)) return undefined;
  const atProfile = firstProfile !== undefined;
  const floor = 'preference' in given ? 'preference' : 'indifference';
  const lines = ([floor, concept] as const).map((one) => (atProfile ? lineOf : directLineOf)(criterion, given, one));
  requireOrder(criterion, lines, firstProfile);
  const levels = levelsOf(criterion, lines[1]);
  return rampOf(criterion, levels, levels, { atProfile });
}
