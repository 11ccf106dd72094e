import { refuse } from '../../../model/errors.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { type Options, parameter, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { Vector } from '../../../model/vector.js';
import { kinds, requireField } from '../../common/fields.js';
import { pairExamples, type PairsProblem } from '../../common/pair-examples.js';
import { type DirectedProblem, directedTableOf } from '../../common/problem.js';
import { seed, seededRandom } from '../../numerics/random.js';
import { shares } from '../../numerics/statistics.js';
import { type Candidate, Search } from './search.js';
import { type SearchSpace, searchSpace } from './search-space.js';
import { Tally } from './tally.js';

export const srmpInferenceParameters = {
  maxProfilesNumber: parameter.integer('The most profiles that the model may have.', { minimum: 1 }).default(3),
  timeLimit: parameter.real('How many seconds the search may take.', { above: 0 }).default(60),
  populationSize: parameter.integer('How many models the search keeps.', { minimum: 2 }).default(20),
  mutationProb: parameter
    .real('How likely each part of an offspring is to be drawn anew.', { minimum: 0, maximum: 1 })
    .default(0.1),
  seed,
  maxGenerations: parameter.integer('Stops the search at the same point on any machine.', { minimum: 1 }).optional(),
};

type Stop = 'fitness' | 'timeLimit' | 'maxGenerations';

/** Its first three fields complete the problem of `srmp`. */
export interface SrmpInferenceResult {
  readonly weights: Vector;
  readonly profilesPerformanceTable: PerformanceTable;
  readonly lexicographicOrder: Vector;
  readonly summary: { readonly fitness: number; readonly profilesNumber: number; readonly stoppedBy: Stop };
}

/** The model without the profiles that it can spare, the last turn first. A spared one repeats another's turn. */
function spareProfiles(space: SearchSpace, { model }: Candidate): { order: number[]; count: number } {
  const tally = new Tally(space, model);
  for (const spared of model.order.toReversed()) {
    const kept = tally.model.order.filter((h) => h !== spared);
    if (kept.length === 0) continue;
    tally.tryModel({ ...model, order: model.order.map((_, turn) => kept[turn] ?? kept[0]) }, tally.count);
  }
  return { order: [...new Set(tally.model.order)], count: tally.count };
}

/**
 * Searches for the SRMP model that meets the largest share of the pairs, its fitness. It is a heuristic: a fitness
 * below 1 does not prove that no better model exists.
 */
export async function srmpInference(
  problem: DirectedProblem & PairsProblem,
  options?: Options<typeof srmpInferenceParameters>,
  monitor?: Monitor,
): Promise<SrmpInferenceResult> {
  const started = performance.now();
  const { timeLimit, maxGenerations = Infinity, ...settings } = settle(srmpInferenceParameters, options);
  const { table, directions } = directedTableOf(problem);
  const { criteria } = table;
  requireField(problem.preferences, 'preferences', kinds.matrix);
  const examples = pairExamples(problem, table.alternatives);
  if (examples.preferences.length === 0) refuse('preferences', 'there is no pair between active alternatives.');

  const space = searchSpace(table, directions, examples);
  const pairs = space.first.length;
  const search = new Search(space, settings, seededRandom(settings.seed));
  const checkpoint = checkpoints(monitor);
  let stoppedBy: Stop = 'timeLimit';
  for (const generations of search.generations()) {
    const time = (performance.now() - started) / 1000 / timeLimit;
    if (search.best?.count === pairs) stoppedBy = 'fitness';
    else if (generations >= maxGenerations) stoppedBy = 'maxGenerations';
    if (stoppedBy !== 'timeLimit' || time >= 1) break;
    await checkpoint(Math.max(time, generations / maxGenerations));
  }

  const best = search.best as Candidate;
  const { order, count } = spareProfiles(space, best);
  const chain = order.toSorted((a, b) => a - b);
  const ids = chain.map((_, h) => `p${h + 1}`);
  const valueAt = (h: number, j: number): number =>
    space.ladders[j].values[best.model.levels[chain[h] * criteria.length + j]];
  return {
    weights: new Vector(criteria, shares(Float64Array.from(best.model.weights))),
    profilesPerformanceTable: PerformanceTable.of(ids, criteria, valueAt),
    lexicographicOrder: new Vector(
      ids,
      Float64Array.from(chain, (h) => order.indexOf(h) + 1),
    ),
    summary: { fitness: count / pairs, profilesNumber: ids.length, stoppedBy },
  };
}
