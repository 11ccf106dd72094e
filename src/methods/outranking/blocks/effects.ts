// What ELECTRE III and its sortings take beyond weights and q, p and v: interactions, reinforced preference, counter-veto.
import { quote, quoteAll, refuse } from '../../../model/errors.js';
import type { Relation } from '../../../model/fragment.js';
import { positionsOf } from '../../../model/ids.js';
import { type Message, warning } from '../../../model/message.js';
import { parameter } from '../../../model/parameter.js';
import { describeEntry, type Entry, numberOf } from '../../../model/value.js';
import { checkField, kinds } from '../../common/fields.js';
import { optionalEntries } from '../../common/optional-entries.js';
import { refuseUnknownCriteria } from '../../common/problem.js';
import type { Index } from '../../common/relations.js';
import { concordanceWith } from './concordance.js';
import { credibilityIndex } from './credibility.js';
import type { WeightedEvaluations } from './criteria.js';
import { checkNetBalance, type Interaction, product } from './interactions.js';
import { pseudoCriteriaOf, type Ramp, stepOf } from './pseudo-criteria.js';
import type { Concept, OutrankingProblem } from './thresholds.js';

export const interactionFunction = parameter
  .choice('How much of an interaction counts: the product of the two partial concordances, or the lesser.', [
    'product',
    'minimum',
  ])
  .default('product');

export interface EffectsProblem extends OutrankingProblem {
  /** What two criteria gain, or lose if it is negative, when both support an outranking. On the scale of the weights. */
  readonly interactions?: Relation;
  /** What the row loses when it supports an outranking that the column opposes. */
  readonly antagonisms?: Relation;
  /** What multiplies a weight where the lead is beyond the threshold `reinforced_preference`. */
  readonly reinforcementFactors?: ReadonlyMap<string, Entry>;
}

export interface OutrankingIndices {
  readonly concordance: Index;
  readonly credibility: Index;
  readonly messages: readonly Message[];
}

/** The entries other than 0 among the active criteria. An interaction has no order, and comes once. */
function pairsOn(problem: EffectsProblem, port: 'interactions' | 'antagonisms', ids: readonly string[]): Interaction[] {
  checkField(problem[port], port, kinds.relation);
  const positions = positionsOf(ids);
  const isAntagonism = port === 'antagonisms';
  const sign = isAntagonism ? -1 : 1;
  const pairs = new Map<string, Interaction>();
  for (const { row, column, value } of problem[port] ?? []) {
    refuseUnknownCriteria(problem, new Map([row, column].map((id) => [id, value])), port);
    const [i, j] = [positions.get(row), positions.get(column)];
    if (i === undefined || j === undefined || value === null) continue;
    const reject = (fault: string): never => refuse(port, `the pair (${quote(row)}, ${quote(column)}) has ${fault}.`);
    if (value === undefined) reject('no value; expected a number');
    const k = numberOf(value ?? null) ?? reject(`${describeEntry(value ?? null)}; expected a number`);
    if (k === 0) continue;
    if (i === j) reject(`${k}; expected two different criteria`);
    if (k < 0 && isAntagonism) reject(`${k}; expected what the first loses, which is above 0`);
    const key = String(!isAntagonism && j < i ? [j, i] : [i, j]);
    const earlier = sign * (pairs.get(key)?.effect ?? sign * k);
    if (earlier !== k) reject(`both ${earlier} and ${k}; expected one value for the two criteria`);
    pairs.set(key, { first: i, second: j, effect: sign * k, isAntagonism });
  }
  return [...pairs.values()];
}

/** Sums of reinforced weights must stay finite. */
const LARGEST_FACTOR = 1e100;

export function reinforcementFactor(id: string, entry: Entry, port: string): number {
  const factor = numberOf(entry) ?? 0;
  if (factor > 1 && factor <= LARGEST_FACTOR) return factor;
  const expected = factor > 1 ? `at most ${LARGEST_FACTOR}` : 'a number above 1';
  return refuse(port, `the factor of ${quote(id)} is ${describeEntry(entry)}; expected ${expected}.`);
}

/** The concordance and the credibility, with all effects. In sorting, the rows from `firstProfile` are profiles. */
export function outrankingIndices(
  problem: EffectsProblem,
  { criteria, weights }: Omit<WeightedEvaluations, 'alternatives'>,
  z: ReturnType<typeof interactionFunction.read>,
  firstProfile?: number,
  remember = (concordance: Index): Index => concordance,
): OutrankingIndices {
  const further = ['reinforced_preference', 'counter_veto'] as const;
  const { pseudoCriteria, thresholds, messages } = pseudoCriteriaOf(problem, criteria, firstProfile, further);
  const ids = criteria.map(({ id }) => id);
  const step = (j: number, concept: Concept): Ramp | undefined =>
    stepOf(criteria[j], thresholds[j], concept, firstProfile);

  const port = 'reinforcementFactors';
  const factors = optionalEntries(problem, port, ids);
  const reinforcements = factors.map((entry, j) => {
    if (entry === undefined) return undefined;
    const factor = reinforcementFactor(ids[j], entry, port);
    const beyond =
      step(j, 'reinforced_preference') ??
      refuse(port, `${quote(ids[j])} has a factor, but no reinforced_preference threshold from which it applies.`);
    return { factor, beyond };
  });
  const idle = ids.filter((_, j) => 'reinforced_preference' in thresholds[j] && !reinforcements[j]);
  const note = `reinforced_preference of ${quoteAll(idle)} is ignored: ${port} has no factor for it.`;

  const mutual = pairsOn(problem, 'interactions', ids);
  const interactions = [...mutual, ...pairsOn(problem, 'antagonisms', ids)];
  checkNetBalance(interactions, ids, weights, mutual.some(({ effect }) => effect < 0) ? 'interactions' : 'antagonisms');
  const both = z === 'minimum' ? Math.min : product;
  const concordance = remember(concordanceWith(pseudoCriteria, weights, { reinforcements, interactions, both }));
  const counterVetoes = criteria.flatMap((_, j) => step(j, 'counter_veto') ?? []);
  return {
    concordance,
    credibility: credibilityIndex(pseudoCriteria, concordance, counterVetoes),
    messages: idle.length > 0 ? [...messages, warning(note)] : messages,
  };
}
