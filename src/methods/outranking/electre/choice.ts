import { quoteAll } from '../../../model/errors.js';
import { withLazy } from '../../../model/lazy.js';
import { type Message, warning } from '../../../model/message.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type Parameter, parameter } from '../../../model/parameter.js';
import { binaryRelation, fuzzyRelation, type Holds, type Index, type Matrix } from '../../common/relations.js';
import { reaches } from '../../numerics/tolerance.js';
import { type CycleTreatment, kernelOf } from '../blocks/kernel.js';
import { fillPairs } from '../blocks/progress.js';

export function concordanceThreshold(minimum: number): Parameter<number> {
  return parameter.real('The least concordance of an outranking.', { minimum, maximum: 1 }).default(0.75);
}

export const cycles = parameter
  .choice('Whether the members of a cycle count as one (merge), or the arcs between them are deleted (cut).', [
    'merge',
    'cut',
  ])
  .default('merge');

export interface Choice {
  readonly kernel: readonly string[];
  /** All the others. */
  readonly dominated: readonly string[];
  readonly concordance: Matrix;
  readonly discordance: Matrix;
  /** The outranking relation, with its cycles. */
  readonly credibility: Matrix;
  readonly messages: readonly Message[];
}

/** What sets the ELECTRE I methods apart. */
interface ChoiceModel {
  readonly alternatives: readonly string[];
  readonly concordance: Index;
  /** Whether the discordance rules out that a outranks b. */
  readonly barred: Holds;
  /** Where it is a degree rather than the fact of being barred. */
  readonly discordance?: Index;
  readonly messages?: readonly Message[];
}

/** a outranks b when the concordance reaches its threshold and nothing bars it; the choice is that relation's kernel. */
export async function choose(
  { alternatives, concordance, barred, discordance, messages = [] }: ChoiceModel,
  settings: { readonly concordanceThreshold: number; readonly cycles: CycleTreatment },
  monitor?: Monitor,
): Promise<Choice> {
  const n = alternatives.length;
  const arcs = new Uint8Array(n * n);
  await fillPairs(arcs, n, checkpoints(monitor), (a, b) =>
    Number(reaches(concordance(a, b), settings.concordanceThreshold) && !barred(a, b)),
  );
  const outranks: Holds = (a, b) => arcs[a * n + b] === 1;
  const found = kernelOf(n, outranks, settings.cycles);
  const chosen = new Set(found.members);
  const treatment = settings.cycles === 'merge' ? 'they count as one' : 'the arcs between them are cut';
  const warnings = found.cycles.map((cycle) => {
    const ids = cycle.map((a) => alternatives[a]);
    return warning(`${quoteAll(ids, Infinity)} outrank each other in a cycle; ${treatment} for the kernel.`);
  });
  return withLazy(
    {
      kernel: alternatives.filter((_, a) => chosen.has(a)),
      dominated: alternatives.filter((_, a) => !chosen.has(a)),
      messages: [...messages, ...warnings],
    },
    {
      concordance: () => fuzzyRelation(alternatives, concordance),
      discordance: () =>
        discordance ? fuzzyRelation(alternatives, discordance) : binaryRelation(alternatives, barred),
      credibility: () => binaryRelation(alternatives, outranks),
    },
  );
}
