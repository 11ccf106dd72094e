import { quote } from '../../model/errors.js';
import { info, type Message } from '../../model/message.js';
import { type Options, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { percent } from '../../model/words.js';
import type { UncertainProblem } from './draws.js';
import { assignments, type Sorter, sortingReader } from './outcome.js';
import { type SimulationContext, simulationOf, simulationParameters } from './simulation.js';
import type { Weighted } from './variations.js';

export const categoryAcceptabilityParameters = { assignments, ...simulationParameters };

export interface CategoryAcceptabilityResult {
  /** A column for each category, best first: the share of the draws that put the row there. */
  readonly acceptabilities: PerformanceTable;
  readonly messages: readonly Message[];
}

function finding(table: PerformanceTable): string {
  const { alternatives, criteria: categories } = table;
  const unsure = alternatives
    .map((id, i) => ({ id, shares: categories.map((name, k) => [name, table.at(i, k)] as const) }))
    .map(({ id, shares }) => ({ id, shares: shares.filter(([, share]) => share > 0).sort(([, x], [, y]) => y - x) }))
    .filter(({ shares }) => shares.length > 1)
    .sort((a, b) => a.shares[0][1] - b.shares[0][1]);
  if (unsure.length === 0) return 'Every alternative is in the same category in all draws.';
  const [{ id, shares }, sure] = [unsure[0], alternatives.length - unsure.length];
  const where = shares.map(([name, share]) => `${quote(name)} in ${percent(share)}`).join(', ');
  const count = `${sure} of ${alternatives.length} alternatives ${sure === 1 ? 'is' : 'are'} in the same category in all draws.`;
  return `${count} The least certain is ${quote(id)}: ${where}.`;
}

/**
 * SMAA-TRI (Tervonen, Figueira, Lahdelma, Almeida Dias and Salminen 2009) over any sorting method: how often each
 * alternative falls in each category when the weights, and all else that is an interval, are drawn at random.
 */
export async function categoryAcceptability<Problem extends UncertainProblem>(
  method: Sorter<NoInfer<Problem & Weighted>>,
  problem: Problem,
  options?: Options<typeof categoryAcceptabilityParameters>,
  context: SimulationContext = {},
): Promise<CategoryAcceptabilityResult> {
  const settings = settle(categoryAcceptabilityParameters, options);
  const read = sortingReader(settings.assignments);
  const { alternatives, categories = [], run } = await simulationOf(method, problem, settings, context, read);
  const n = alternatives.length;
  const counts = new Float64Array(n * categories.length);
  const { draws, messages } = await run((places) => places.forEach((place, i) => counts[(place - 1) * n + i]++));
  const acceptabilities = new PerformanceTable(
    alternatives,
    categories,
    counts.map((count) => count / draws),
  );
  return { acceptabilities, messages: [info(finding(acceptabilities)), ...messages] };
}
