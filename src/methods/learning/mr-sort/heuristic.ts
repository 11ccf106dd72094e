import { type Random, randomIndex, randomWeights, shuffle } from '../../numerics/random.js';
import { sum } from '../../numerics/statistics.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { type Examples, type Given, type Rule, supportOf } from './examples.js';

const POPULATION = 10;
const SWEEPS_PER_GENERATION = 4;
const WEIGHT_MOVES = 60;

/** Weights are whole numbers, so that sums are exact and the best λ is found by counting. */
function largestWeight(criteria: number): number {
  return Math.max(1, Math.min(200, Math.floor(10_000 / criteria)));
}

/** A rule under local search. An example is restored when `lower` reaches λ and `upper` does not. */
class Candidate implements Rule {
  readonly profiles: Int32Array[];
  readonly weights: Float64Array;
  lambda: number;
  restored = 0;
  /** By example, its support at the profile below its category, and at the one above. Infinite where there is none. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(
    private readonly examples: Examples,
    private readonly given: Given,
    private readonly random: Random,
  ) {
    const { categories, profileCount, levels } = examples;
    const largest = largestWeight(levels.length);
    const drawn = randomWeights(random, levels.length);
    const top = Math.max(...drawn);
    this.weights = given.weights ?? drawn.map((weight) => Math.ceil((0.5 * largest * weight) / top));
    this.lambda =
      given.lambda === undefined ? Math.ceil(sum(this.weights) * (0.5 + 0.3 * random())) : given.lambda - TOLERANCE;
    this.profiles = given.profiles?.slice() ?? this.drawProfiles();
    this.lower = Float64Array.from(categories, (h, a) => (h > 0 ? supportOf(examples, this, a, h - 1) : Infinity));
    this.upper = Float64Array.from(categories, (h, a) =>
      h < profileCount ? supportOf(examples, this, a, h) : -Infinity,
    );
    for (let a = 0; a < categories.length; a++) this.restored += this.restores(this.lower[a], this.upper[a]);
  }

  /** Makes the moves one at a time, none of which restores fewer. Ties are taken, so that the search can drift. */
  *sweep(): Generator<void> {
    const { profileCount, levels } = this.examples;
    const m = levels.length;
    if (!this.given.profiles) {
      for (const k of shuffle(
        this.random,
        Array.from({ length: profileCount * m }, (_, k) => k),
      )) {
        yield this.moveProfile(Math.floor(k / m), k % m);
      }
    }
    if (!this.given.weights)
      for (let move = 0; move < WEIGHT_MOVES; move++) yield this.moveWeight(randomIndex(this.random, m));
  }

  private restores(lower: number, upper: number): number {
    return Number(lower >= this.lambda && upper < this.lambda);
  }

  /** Near the quantile that leaves below a profile as many examples as the categories below it hold. */
  private drawProfiles(): Int32Array[] {
    const { categories, profileCount, gains } = this.examples;
    const below = Array.from(
      { length: profileCount },
      (_, h) => categories.filter((one) => one <= h).length / categories.length,
    );
    const columns = gains.map(({ length }) =>
      Int32Array.from(below, (share) =>
        Math.round(length * Math.min(1, Math.max(0, share + 0.6 * (this.random() - 0.5)))),
      ).sort(),
    );
    return below.map((_, h) => Int32Array.from(columns, (column) => column[h]));
  }

  /** Takes the best level between the neighbouring profiles. */
  private moveProfile(h: number, j: number): void {
    const {
      categories,
      gains,
      levels: { [j]: levels },
    } = this.examples;
    const {
      lower,
      upper,
      profiles,
      weights: { [j]: weight },
    } = this;
    const old = profiles[h][j];
    // What is won when the examples of each level cease to reach the profile.
    const changes = new Int32Array(gains[j].length);
    for (let a = 0; a < categories.length; a++) {
      const own = levels[a] >= old ? weight : 0;
      if (categories[a] === h) {
        changes[levels[a]] +=
          this.restores(lower[a], upper[a] - own) - this.restores(lower[a], upper[a] - own + weight);
      } else if (categories[a] === h + 1) {
        changes[levels[a]] +=
          this.restores(lower[a] - own, upper[a]) - this.restores(lower[a] - own + weight, upper[a]);
      }
    }
    const [first, last] = [profiles[h - 1]?.[j] ?? 0, profiles[h + 1]?.[j] ?? changes.length];
    let [best, most, ties, present] = [old, -Infinity, 0, 0];
    for (let level = first, won = 0; level <= last; won += changes[level++]) {
      if (level === old) present = won;
      if (won > most) [most, ties] = [won, 0];
      if (won === most && this.random() * ++ties < 1) best = level;
    }
    profiles[h][j] = best;
    this.restored += most - present;
    for (let a = 0; a < categories.length; a++) {
      const change = weight * (Number(levels[a] >= best) - Number(levels[a] >= old));
      if (categories[a] === h) upper[a] += change;
      else if (categories[a] === h + 1) lower[a] += change;
    }
  }

  /** Changes one weight at random, and takes the best λ from half the total up. */
  private moveWeight(j: number): void {
    const {
      categories,
      profileCount,
      levels: { [j]: levels },
    } = this.examples;
    const { lower, upper, weights, random } = this;
    const largest = largestWeight(weights.length);
    const stride = Math.ceil(largest * random() ** 3) * (random() < 0.5 ? 1 : -1);
    const change = Math.max(0, Math.min(largest, weights[j] + stride)) - weights[j];
    const total = sum(weights) + change;
    if (total === 0) return;
    // By category, the level that reaches the profile below it; the next entry is for the one above.
    const limits = Int32Array.from({ length: profileCount + 2 }, (_, h) => this.profiles[h - 1]?.[j] ?? 0);
    const openings = new Int32Array(total + 2);
    for (let a = 0; a < categories.length; a++) {
      const from = Math.max(0, upper[a] + (levels[a] >= limits[categories[a] + 1] ? change : 0) + 1);
      const to = Math.min(total, lower[a] + (levels[a] >= limits[categories[a]] ? change : 0));
      if (from > to) continue;
      openings[from]++;
      openings[to + 1]--;
    }
    let [best, most, ties] = [0, -1, 0];
    for (let lambda = 0, count = 0; lambda <= total; lambda++) {
      count += openings[lambda];
      if (2 * lambda < total || count < most) continue;
      if (count > most) [most, ties] = [count, 0];
      if (random() * ++ties < 1) best = lambda;
    }
    if (most < this.restored) return;
    [this.lambda, this.restored] = [best, most];
    weights[j] += change;
    for (let a = 0; a < categories.length; a++) {
      if (levels[a] >= limits[categories[a]]) lower[a] += change;
      if (levels[a] >= limits[categories[a] + 1]) upper[a] += change;
    }
  }
}

/**
 * Improves a population of rules, and after each generation draws the worse half afresh, as Sobrie, Mousseau and Pirlot
 * (2013) do. After every move it gives the best rule so far and the number of generations that are complete.
 */
export function* searchRules(
  examples: Examples,
  given: Given,
  random: Random,
): Generator<readonly [best: Candidate, generations: number], never> {
  let population: Candidate[] = [];
  let best: Candidate | undefined;
  for (let generations = 0; ; generations++) {
    for (let k = 0; k < POPULATION; k++) {
      const candidate = (population[k] ??= new Candidate(examples, given, random));
      for (let sweep = 0; sweep < SWEEPS_PER_GENERATION; sweep++) {
        for (const moves = candidate.sweep(); !moves.next().done;) {
          if (!best || candidate.restored > best.restored) best = candidate;
          yield [best, generations];
        }
      }
    }
    population = population.toSorted((a, b) => b.restored - a.restored).slice(0, POPULATION / 2);
  }
}
