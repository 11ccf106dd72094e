// The draws that the two acceptability analyses share.
import { type LoopRunner, runInTurn } from '../../model/loop.js';
import { type Message, warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { parameter, refuseParameter, type Settings } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { activeTable, weightsOf } from '../common/problem.js';
import { type Random, seed, seededRandom } from '../numerics/random.js';
import { sum } from '../numerics/statistics.js';
import {
  hasInteractions,
  parameterSampler,
  type Sampler,
  tableSampler,
  thresholdSampler,
  type UncertainProblem,
  weightSampler,
} from './draws.js';
import { referenceTables } from './moves.js';
import { type Reader, requireMethod } from './outcome.js';
import { Variations, type Weighted } from './variations.js';

export const simulationParameters = {
  samples: parameter
    .integer('How many times to draw the weights, and all else that is uncertain.', { minimum: 1 })
    .default(10_000),
  spread: parameter
    .real('How far a given weight may stray either way, as a share of itself.', { minimum: 0, maximum: 1 })
    .default(0.2),
  seed,
  performanceSpread: parameter
    .real('How far a performance may stray either way, as a share of itself.', { minimum: 0, maximum: 1 })
    .default(0),
};

export interface SimulationContext extends Monitor {
  /** The name of the method, if it takes no weights. */
  readonly unweighted?: string;
  readonly runLoop?: LoopRunner;
}

export interface Simulation {
  readonly alternatives: readonly string[];
  /** Those whose weights are drawn. */
  readonly criteria: readonly string[];
  /** Of a sorting, best first. */
  readonly categories?: readonly string[];
  /** Hands on each draw that the method accepts, and gives their number. */
  readonly run: (
    visit: (ranks: Float64Array, weights: Float64Array) => void,
  ) => Promise<{ readonly draws: number; readonly messages: readonly Message[] }>;
}

/** A sampler for each field that is uncertain, the weights apart. The order is that of the draws, and so fixed. */
function samplersOf(problem: UncertainProblem, performanceSpread: number): [string, Sampler<unknown>][] {
  const active = activeTable(problem);
  const { criteria } = active;
  const { performanceTable, criteriaScales } = problem;
  const all: [string, Sampler<unknown> | undefined][] = [
    ['performanceTable', tableSampler(performanceTable, active, 'performanceTable', performanceSpread, criteriaScales)],
    ...referenceTables(problem).map(([port, table]): (typeof all)[number] => [
      port,
      tableSampler(table, { alternatives: table.alternatives, criteria }, port),
    ]),
    ['criteriaThresholds', thresholdSampler(problem, criteria)],
    ['methodParameters', parameterSampler(problem)],
  ];
  return all.filter((field): field is [string, Sampler<unknown>] => field[1] !== undefined);
}

/** What the drawn weights sum to. */
function unitOf(problem: UncertainProblem, criteria: readonly string[]): number {
  const { weights, weightOrder } = problem;
  return hasInteractions(problem) && weights && !weightOrder && criteria.length > 0
    ? sum(weightsOf({ ...problem, weights }, criteria))
    : 1;
}

/** Runs the method on the middle of all that is uncertain, and throws if it refuses that. */
export async function simulationOf<Problem extends UncertainProblem>(
  method: (problem: Problem & Weighted) => object | Promise<object>,
  problem: Problem,
  { samples, spread, seed, performanceSpread }: Settings<typeof simulationParameters>,
  { unweighted, runLoop = runInTurn, ...monitor }: SimulationContext,
  read: Reader,
): Promise<Simulation> {
  const samplers = samplersOf(problem, performanceSpread);
  if (unweighted !== undefined && samplers.length === 0) {
    const wayOut = 'Give a performance, a threshold or a parameter as an interval, or set performanceSpread.';
    refuseParameter('method', `the method "${unweighted}" takes no weights, so there are none to vary. ${wayOut}`);
  }
  const criteria = unweighted === undefined ? activeTable(problem).criteria : [];
  const drawWeights = weightSampler(
    unweighted === undefined ? problem : { performanceTable: problem.performanceTable },
    criteria,
    spread,
  );
  const given = problem.weightOrder ? undefined : problem.weights;
  const areFixed = given !== undefined && spread === 0;
  const unit = unitOf(problem, criteria);
  const drawn = (weights: Weighted['weights'], random: Random): Problem & Weighted => {
    const fields = Object.fromEntries(samplers.map(([field, draw]) => [field, draw(random)]));
    return { ...problem, ...(unweighted === undefined && { weights }), ...fields } as Problem & Weighted;
  };
  requireMethod(method);
  const solve = (variation: Problem & Weighted): object | Promise<object> =>
    (method as (problem: Problem, options?: object) => object)(variation, variation.methodParameters);
  const equal = new Map(criteria.map((id) => [id, 1 / criteria.length]));
  const middle = drawn(given ?? equal, () => 0.5);
  const variations = await Variations.of(solve, middle, monitor, read);

  const notes: Message[] = [];
  if (problem.weightOrder && unweighted !== undefined)
    notes.push(warning(`weightOrder is ignored: ${unweighted} takes no weights.`));
  if (problem.weights && !given) notes.push(warning('weights is ignored, since weightOrder is given.'));
  if (spread === 0 && !given && unweighted === undefined)
    notes.push(warning('spread is 0, but there are no weights to keep, so they are drawn.'));
  const isCertain = areFixed && samplers.length === 0;
  if (isCertain) notes.push(warning('Nothing is uncertain: spread is 0, and no input is an interval.'));

  const run: Simulation['run'] = async (visit) => {
    const random = seededRandom(seed);
    let draws = 0;
    await runLoop({
      count: isCertain ? 1 : samples,
      next() {
        const weights = drawWeights(random);
        const scaled = unit === 1 ? weights : weights.map((weight) => unit * weight);
        return { weights, variation: drawn(areFixed ? given : new Vector(criteria, scaled), random) };
      },
      solve: ({ variation }) => variations.solve(variation),
      async visit(sample, { weights }, output) {
        const ranks = await variations.attempt(output, sample / samples);
        if (!ranks) return;
        draws++;
        visit(ranks, weights);
      },
    });
    variations.requireOne();
    // What the method says of weights that the user never gave is of no use.
    return { draws, messages: [...variations.messages().filter(({ port }) => given || port !== 'weights'), ...notes] };
  };
  return { alternatives: variations.given.ids, criteria, categories: variations.outcome.categories, run };
}
