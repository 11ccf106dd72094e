// How the PUT services read thresholds: at the worse performance, even beside a profile, and in whatever order they are.
import type { Thresholds } from '../../../model/criteria.js';
import { type Message, warning } from '../../../model/message.js';
import type { Criterion } from '../blocks/criteria.js';
import { type Ramp, rampOf } from '../blocks/pseudo-criteria.js';
import {
  byConcept,
  type Concept,
  disorderOf,
  ELECTRE_CONCEPTS,
  type Given,
  levelsOf,
  type Line,
  lineOf,
  PUT_CONCEPTS,
} from '../blocks/thresholds.js';

interface Warned {
  readonly messages: readonly Message[];
}

function givenFor({ id }: Criterion, thresholds: ReadonlyMap<string, Thresholds>): Given {
  return byConcept(id, thresholds.get(id), [...ELECTRE_CONCEPTS, ...PUT_CONCEPTS]);
}

function orderWarnings(criterion: Criterion, lines: readonly Line[]): Message[] {
  const disorder = disorderOf(criterion, lines);
  return disorder === undefined ? [] : [warning(`criteria: ${disorder} It is used as given.`)];
}

/** From q to p, where p decides if it is the lower. */
export function putPreference(
  criterion: Criterion,
  thresholds: ReadonlyMap<string, Thresholds>,
): Warned & { readonly preference: Ramp } {
  const given = givenFor(criterion, thresholds);
  const lines = [lineOf(criterion, given, 'indifference'), lineOf(criterion, given, 'preference')];
  const [q, p] = lines.map((line) => levelsOf(criterion, line));
  const low = q.map((level, i) => Math.min(level, p[i]));
  return { preference: rampOf(criterion, low, p), messages: orderWarnings(criterion, lines) };
}

export interface PutVeto extends Warned {
  readonly veto: Ramp;
  /** 1 where the lead crosses the counter-veto, else 0. */
  readonly counterVeto: Ramp;
}

/** From p, or from the pre-veto, to v. Where v is missing or 0, there is neither a veto nor a counter-veto. */
export function putVeto(
  criterion: Criterion,
  thresholds: ReadonlyMap<string, Thresholds>,
  usePreVeto: boolean,
): PutVeto {
  const given = givenFor(criterion, thresholds);
  const onset = usePreVeto && 'pre_veto' in given ? 'pre_veto' : 'preference';
  const lines = ([onset, 'veto', 'counter_veto'] as const).map((concept) => lineOf(criterion, given, concept));
  const [start, v, counter] = lines.map((line) => levelsOf(criterion, line));
  const low = start.map((level, i) => (v[i] === 0 ? Infinity : level));
  const high = v.map((level, i) => Math.max(level, low[i]));
  const crossed = counter.map((level, i) => (v[i] !== 0 && 'counter_veto' in given ? level : Infinity));
  return {
    veto: rampOf(criterion, low, high, { closed: usePreVeto }),
    counterVeto: rampOf(criterion, crossed, crossed),
    messages: v.some((level) => level !== 0) ? orderWarnings(criterion, lines.slice(0, 2)) : [],
  };
}

/** 1 for a lead beyond the threshold, else 0. Nothing if the criterion has none. */
export function putStep(
  criterion: Criterion,
  thresholds: ReadonlyMap<string, Thresholds>,
  concept: Concept,
): Ramp | undefined {
  const given = givenFor(criterion, thresholds);
  if (!(concept in given)) return undefined;
  const levels = levelsOf(criterion, lineOf(criterion, given, concept));
  return rampOf(criterion, levels, levels);
}
