import { type Random, randomIndex, shuffle } from '../../numerics/random.js';
import { withImpliedPairs } from './implied-pairs.js';
import { randomMove } from './moves.js';
import { copyOf, type Model, type SearchSpace } from './search-space.js';
import { overwrite, Tally } from './tally.js';

export interface Candidate {
  readonly model: Model;
  /** How many pairs it meets. */
  readonly count: number;
}

export interface SearchSettings {
  readonly maxProfilesNumber: number;
  readonly populationSize: number;
  readonly mutationProb: number;
}

/** Larger models are let in gradually, so that a generous `maxProfilesNumber` costs neither memory nor time. */
const PROFILES_A_GENERATION = 4;
/** About how many pairs and supports are looked at between two pauses. */
const WORK_BETWEEN_PAUSES = 500_000;
/** The length of an annealing, for each number in the model and times the root of the number of pairs. */
const STEPS = 20;
/** Its first temperature as a share of the pairs, and its last in pairs. */
const HOT = 0.01;
const COLD = 0.25;

/** A model of k profiles, each of whose parts comes from a parent or, with probability `redrawn`, from chance. */
function offspring(space: SearchSpace, k: number, parents: readonly Model[], redrawn: number, random: Random): Model {
  const m = space.ladders.length;
  const inherit = (from: Model | undefined): Model | undefined => (random() < redrawn ? undefined : from);
  const model = { weights: new Int32Array(m), levels: new Int32Array(k * m), order: new Int32Array(k) };
  space.ladders.forEach(({ values }, j) => {
    // A weight only makes sense beside the others, so all come from the first parent.
    model.weights[j] = inherit(parents[0])?.weights[j] ?? 1 + randomIndex(random, space.heaviest / 2);
    const parent = parents[randomIndex(random, parents.length)];
    const column = model.order.map((_, h) => inherit(parent)?.levels[h * m + j] ?? randomIndex(random, values.length));
    column.sort().forEach((level, h) => (model.levels[h * m + j] = level));
  });
  const turns = inherit(parents[0])?.order ?? [];
  const others = [...model.order.keys()].slice(turns.length);
  model.order.set([...turns, ...shuffle(random, others)]);
  return model;
}

/** A genetic algorithm in which simulated annealing improves every new member. */
export class Search {
  private readonly population: Candidate[] = [];
  /** The best model seen, from the first pause on. */
  best?: Candidate;

  constructor(
    private readonly space: SearchSpace,
    private readonly settings: SearchSettings,
    private readonly random: Random,
  ) {}

  /** Never ends. It pauses often, and at once when all pairs are met, giving the generations done so far as a fraction. */
  *generations(): Generator<number, never> {
    const { space, random, population } = this;
    const { maxProfilesNumber, populationSize, mutationProb } = this.settings;
    for (let generation = 0; ; generation++) {
      // A profile that decides no preference is of no use.
      const k = Math.min(maxProfilesNumber, space.preferences, PROFILES_A_GENERATION * (generation + 1));
      for (let i = 0; i < populationSize; i++) {
        const parents = generation === 0 ? [] : [population[i].model, this.tournament().model];
        const done = generation + i / populationSize;
        let start = offspring(space, k, parents, mutationProb, random);
        // Only every other member is guided: where the pairs contradict each other, what they imply misleads.
        const guide = i % 2 === 1 ? withImpliedPairs(space, random) : undefined;
        if (guide) start = (yield* this.anneal(guide, start, done)).model;
        const child = yield* this.anneal(space, start, done);
        if (generation === 0 || child.count >= population[i].count) population[i] = child;
      }
      yield generation + 1;
    }
  }

  private tournament(): Candidate {
    const [a, b] = [0, 1].map(() => this.population[randomIndex(this.random, this.population.length)]);
    return a.count >= b.count ? a : b;
  }

  /** Takes random moves, and a loss of d pairs with probability exp(−d / temperature). Returns the best model on its way. */
  private *anneal(space: SearchSpace, start: Model, done: number): Generator<number, Candidate> {
    const { random } = this;
    const pairs = space.first.length;
    const steps = Math.ceil(STEPS * (start.levels.length + start.weights.length) * Math.sqrt(pairs));
    const stride = Math.ceil(WORK_BETWEEN_PAUSES / (pairs + space.examples * start.order.length + start.levels.length));
    let temperature = Math.max(2 * COLD, HOT * pairs);
    const cooling = (COLD / temperature) ** (1 / steps);

    const tally = new Tally(space, start);
    const next = copyOf(start);
    let best = this.record(tally);
    for (let step = 0; step < steps && best.count < pairs; step++, temperature *= cooling) {
      if (step % stride === 0) yield done;
      overwrite(next, tally.model);
      randomMove(next, space, random, tally);
      tally.tryModel(next, tally.count + temperature * Math.log(random()));
      if (tally.count > best.count) best = this.record(tally);
    }
    yield done;
    return best;
  }

  private record({ space, model, count }: Tally): Candidate {
    const member = { model: copyOf(model), count };
    if (space === this.space && count > (this.best?.count ?? -1)) this.best = member;
    return member;
  }
}
