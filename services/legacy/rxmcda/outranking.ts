// What the services that work on qualifications share, ITTB's included.
import { type Digraph, distilQualifications } from '../../../src/methods/outranking/blocks/qualification.js';
import { quote, refuse } from '../../../src/model/errors.js';
import { positionsOf } from '../../../src/model/ids.js';
import { type Message, warning } from '../../../src/model/message.js';
import { checkpoints, type Monitor } from '../../../src/model/monitor.js';
import type { Vector } from '../../../src/model/vector.js';
import type { Problem } from '../../../src/engine/service.js';
import { alternativesInput } from '../ports.js';
import { relationInput } from '../relations.js';
import { common } from '../values.js';
import { conceptOutput, flats, IN_BOTH } from './family.js';

const PORT = 'outrankingRelation';

export const outrankingInputs = {
  alternatives: alternativesInput,
  [PORT]: relationInput(PORT, '1 where the row outranks the column.').with({ aliases: ['alternativesComparisons'] }),
};

export const ONLY_ONES = `Only a pair with the value 1 holds. One with no value, or with any other, does not; unless that value is 0, a warning says so.
${IN_BOTH} The relation may also be sent as \`alternativesComparisons\`.`;

export const DISTILLATIONS = `The qualification is how many of the remaining alternatives one outranks, less how many outrank it. Downwards, all who have the
highest are removed, again and again, and a tie shares its first place. Upwards it is those with the lowest, and a tie shares its
last place; but if that leaves nobody with rank 1, all ties share their first. It takes two alternatives or more.`;

export const distillationOutputs = {
  downwardsDistillation: conceptOutput('alternativesValues', 'Downwards distillation', 'The ranks, best drawn first.'),
  upwardsDistillation: conceptOutput('alternativesValues', 'Upwards distillation', 'The ranks, worst drawn first.'),
};

export const outrankingExample = {
  alternatives: flats,
  [PORT]: {
    columns: flats,
    rows: { harbour: [1, 1, 1, 0], centre: [0, 1, 0, 0], park: [0, 1, 1, 0], suburb: [0, 0, 0, 1] },
  },
};

/** The pairs that hold between the alternatives that take part, which keep the order of `alternatives`. */
export function digraphOf(problem: Problem<typeof outrankingInputs>): Digraph & { readonly messages: Message[] } {
  const relation = problem[PORT];
  const ids = common(problem.alternatives, relation.ids(), PORT);
  const positions = positionsOf(ids);
  const arcs: [number, number][] = [];
  const messages: Message[] = [];
  for (const { row, column, value = null, partials } of relation.pairs) {
    const [a, b] = [positions.get(row), positions.get(column)];
    if (a === undefined || b === undefined) continue;
    const number = value === null && !partials ? undefined : relation.number(row, column);
    if (number === 1) arcs.push([a, b]);
    else if (number !== 0 && messages.length === 0) {
      const first = `${quote(row)} over ${quote(column)} has ${number ?? 'no value'}`;
      messages.push(warning(`${PORT}: ${first}. Only the pairs with the value 1 hold.`));
    }
  }
  return { alternatives: ids, arcs, messages };
}

export async function distillationsOf(
  problem: Problem<typeof outrankingInputs>,
  monitor: Monitor,
): Promise<Record<keyof typeof distillationOutputs, Vector> & { readonly messages: Message[] }> {
  const digraph = digraphOf(problem);
  if (digraph.alternatives.length < 2) refuse(PORT, 'only one alternative takes part; expected two or more.');
  const { downwards, upwards } = await distilQualifications(digraph, checkpoints(monitor));
  return { downwardsDistillation: downwards, upwardsDistillation: upwards, messages: digraph.messages };
}
