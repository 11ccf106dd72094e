// The three-valued concordance of Rubis (Bisdorff, Meyer and Roubens 2008), and its vetoes.
import type { Thresholds } from '../../../model/criteria.js';
import { quote } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import type { Holds, Index } from '../../common/relations.js';
import { dot, shares } from '../../numerics/statistics.js';
import type { Criterion } from '../blocks/criteria.js';
import { leadsBeyond, leadsBy } from '../blocks/discordance.js';
import { byConcept, ELECTRE_CONCEPTS, isAffine, lineOf } from '../blocks/thresholds.js';

export interface RubisModel {
  readonly criteria: readonly Criterion[];
  /** By criterion: 1 where a is at least as good as b, 0 where it is not, and 0.5 where that is in doubt. */
  readonly partials: readonly Index[];
  readonly veto: Holds;
  readonly weakVeto: Holds;
  readonly messages: readonly Message[];
}

type Constants = Partial<Record<(typeof ELECTRE_CONCEPTS)[number] | 'weakVeto', number>>;

const KNOWN = /^(ind(ifference)?|pref(erence)?|(weak)?veto)$/i;

function constantsOf(criterion: Criterion, thresholds: Thresholds = new Map(), messages: Message[]): Constants {
  const usable = [...thresholds].filter(([name, threshold]) => {
    const fault = !KNOWN.test(name) ? 'of no use here' : isAffine(threshold) && 'not constant';
    if (fault)
      messages.push(warning(`criteria: ${quote(name)} of ${quote(criterion.id)} is ignored, as it is ${fault}.`));
    return !fault;
  });
  const weak = usable.find(([name]) => name.toLowerCase() === 'weakveto');
  const given = byConcept(criterion.id, new Map(usable.filter((one) => one !== weak)), ELECTRE_CONCEPTS);
  const constants: Constants = { weakVeto: weak && lineOf(criterion, { veto: weak[1] }, 'veto').intercept };
  for (const concept of ELECTRE_CONCEPTS)
    if (concept in given) constants[concept] = lineOf(criterion, given, concept).intercept;
  return constants;
}

export function rubisModel(criteria: readonly Criterion[], thresholds: ReadonlyMap<string, Thresholds>): RubisModel {
  const messages: Message[] = [];
  const constants = criteria.map((one) => constantsOf(one, thresholds.get(one.id), messages));
  const partials = criteria.map(({ gains }, j): Index => {
    const { indifference, preference } = constants[j];
    const q = indifference ?? preference ?? 0;
    const p = preference ?? q;
    return (a, b) => (!leadsBeyond(gains, a, b, q) ? 1 : leadsBy(gains, a, b, p) ? 0 : 0.5);
  });
  const beyond =
    (concept: keyof Constants): Holds =>
    (a, b) =>
      criteria.some(({ gains }, j) => leadsBeyond(gains, a, b, constants[j][concept] ?? Infinity));
  return { criteria, partials, veto: beyond('veto'), weakVeto: beyond('weakVeto'), messages };
}

export function rubisConcordance({ partials }: RubisModel, weights: Float64Array): Index {
  const parts = shares(weights);
  const total = dot(
    parts,
    parts.map(() => 1),
  );
  // The shares may miss 1 by rounding, and unanimity must not.
  return (a, b) =>
    dot(
      parts,
      partials.map((partial) => partial(a, b)),
    ) / total;
}

/** 0 under a veto, and at most 0.5 under a weak one. */
export function rubisOutranking(model: RubisModel, weights: Float64Array): Index {
  const concordance = rubisConcordance(model, weights);
  return (a, b) => (model.veto(a, b) ? 0 : Math.min(concordance(a, b), model.weakVeto(a, b) ? 0.5 : 1));
}

/** Between which leads q and p may lie with no partial concordance changing. An upper bound may be infinite. */
export function thresholdBounds(
  { gains }: Criterion,
  partial: Index,
): Record<`${'ind' | 'pref'}${'Lower' | 'Upper'}Bounds`, number> {
  let [indLowerBounds, indUpperBounds, prefLowerBounds, prefUpperBounds] = [0, Infinity, 0, Infinity];
  for (let a = 0; a < gains.length; a++) {
    for (let b = 0; b < gains.length; b++) {
      const lead = gains[b] - gains[a];
      if (lead <= 0) continue;
      const support = partial(a, b);
      if (support === 1) indLowerBounds = Math.max(indLowerBounds, lead);
      else indUpperBounds = Math.min(indUpperBounds, lead);
      if (support > 0) prefLowerBounds = Math.max(prefLowerBounds, lead);
      else prefUpperBounds = Math.min(prefUpperBounds, lead);
    }
  }
  return { indLowerBounds, indUpperBounds, prefLowerBounds, prefUpperBounds };
}
