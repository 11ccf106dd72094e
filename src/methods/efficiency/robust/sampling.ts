// Efficiencies under weights and performances that are drawn at random.
import { quote, refuse } from '../../../model/errors.js';
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import type { Index } from '../../common/relations.js';
import { polytopeSampler } from '../../numerics/polytope/sampler.js';
import { type Random, randomBetween, randomWeights, seededRandom } from '../../numerics/random.js';
import { exactly, Programme, type Row } from '../../numerics/solver/programme.js';
import { ifInfeasible } from '../../numerics/solver/runtime.js';
import { minimize } from '../../numerics/solver/solver.js';
import { extremes } from '../../numerics/statistics.js';
import { type EfficiencyModel, type Factor, levelsOf } from './model.js';
import { balanced, refuseSpan, refuseWeights } from './scenario.js';

type Draw = () => Float64Array;

const TIE = 1e-12;
/** The range of an ordinal factor's values, and the least ratio of a level to the one before. */
const [LEAST_LEVEL, TOP_LEVEL, STEP] = [0.01, { ratio: 10_000, additive: 0.99 }, 1.1];

/** Shares that sum to 1 within each group of indices. */
function polytopeOf(groups: readonly (readonly number[])[], constraints: readonly Row[]): Programme {
  const programme = new Programme();
  groups.flat().forEach(() => programme.variable());
  for (const group of groups)
    programme.constraint(
      exactly(1),
      group.map((j) => [j, 1]),
    );
  for (const row of constraints) programme.constraint(...balanced(row));
  return programme;
}

/** Draws such shares uniformly. It gives nothing if the constraints leave none. */
export async function sharesSampler(
  groups: readonly (readonly number[])[],
  constraints: readonly Row[],
  random: Random,
  monitor: Monitor,
): Promise<Draw | undefined> {
  if (constraints.length > 0)
    return polytopeSampler(polytopeOf(groups, constraints), random, monitor).catch(ifInfeasible);
  const size = groups.flat().length;
  return () => {
    const shares = new Float64Array(size);
    for (const group of groups) randomWeights(random, group.length).forEach((share, k) => (shares[group[k]] = share));
    return shares;
  };
}

function sidesOf({ kind, factors }: EfficiencyModel): number[][] {
  const all = [...factors.keys()];
  if (kind === 'additive') return [all];
  return [true, false].map((side) => all.filter((j) => factors[j].isInput === side)).filter(({ length }) => length > 0);
}

/** Refuses constraints that leave no weights, or only zeros on one side. */
export async function requireWeights(model: EfficiencyModel, { signal }: Monitor): Promise<void> {
  if (model.constraints.length === 0) return;
  if (!(await minimize(polytopeOf(sidesOf(model), model.constraints), { signal }).catch(ifInfeasible)))
    refuseWeights(model);
}

function ordinalSampler(model: EfficiencyModel, factor: Factor, random: Random): Draw {
  const levels = levelsOf(model, factor, factor.lower);
  const top = TOP_LEVEL[model.kind] / STEP ** (levels.size - 1);
  if (top < LEAST_LEVEL)
    refuse(
      'performanceTable',
      `the ordinal criterion ${quote(factor.id)} has ${levels.size} levels, too many to sample.`,
    );
  return () => {
    const bases = Float64Array.from(levels, () => randomBetween(random, LEAST_LEVEL, top)).sort();
    const values = bases.map((base, level) => base * STEP ** level);
    return factor.lower.map((x) => values[levels.get(x) as number]);
  };
}

/** What a factor's weight multiplies, by unit. */
function valueSampler(model: EfficiencyModel, factor: Factor, random: Random): Draw {
  if (factor.ordinal) return ordinalSampler(model, factor, random);
  const { lower, upper, functions } = factor;
  const [first = (x: number): number => x, second] = functions;
  const draw = (): Float64Array => {
    const drawn = lower.map((x, i) => (x === upper[i] ? x : randomBetween(random, x, upper[i])));
    if (!second) return drawn.map((x) => first(x));
    const share = random();
    return drawn.map((x) => Math.min(first(x), second(x)) + share * Math.abs(first(x) - second(x)));
  };
  const fixed = !second && lower.every((x, i) => x === upper[i]) && draw();
  return fixed ? () => fixed : draw;
}

async function efficiencySampler(model: EfficiencyModel, random: Random, monitor: Monitor): Promise<Draw> {
  const { kind, factors, units } = model;
  const sampler =
    model.weightSampler?.(random, monitor) ?? sharesSampler(sidesOf(model), model.constraints, random, monitor);
  const drawWeights = (await sampler) ?? refuseWeights(model);
  const columns = factors.map((factor) => valueSampler(model, factor, random));
  const hasInput = factors.some(({ isInput }) => isInput);
  return () => {
    const [inputs, outputs] = [new Float64Array(units.length), new Float64Array(units.length)];
    drawWeights().forEach((weight, j) => {
      const sums = kind === 'ratio' && factors[j].isInput ? inputs : outputs;
      columns[j]().forEach((x, i) => (sums[i] += weight * x));
    });
    if (kind === 'additive') return outputs;
    const ratios = hasInput ? outputs.map((x, i) => x / inputs[i]) : outputs;
    const best = extremes(ratios).max;
    if (!(best > 0 && best < Infinity)) refuseSpan(model);
    return ratios.map((ratio) => ratio / best);
  };
}

export interface SamplingSettings {
  readonly samples: number;
  readonly seed: number;
  /** What to count beside the efficiencies: their shares in so many intervals, the ranks, the pairs. */
  readonly intervals?: number;
  /** Tied units share their places, or all take the worst of them. */
  readonly ranks?: 'shared' | 'worst';
  readonly pairs?: boolean;
}

export interface Sampled {
  readonly mean: Float64Array;
  readonly least: Float64Array;
  readonly greatest: Float64Array;
  /** Shares of the draws, by unit and then by interval, by rank from 0, or by the unit that it is at least as good as. */
  readonly distribution: Index;
  readonly acceptability: Index;
  readonly pairwise: Index;
}

function countRanks(counts: Float64Array, efficiencies: Float64Array, ties: SamplingSettings['ranks']): void {
  const n = efficiencies.length;
  const order = [...efficiencies.keys()].sort((a, b) => efficiencies[b] - efficiencies[a]);
  for (let from = 0, to = 1; from < n; from = to++) {
    while (to < n && efficiencies[order[to - 1]] - efficiencies[order[to]] <= TIE) to++;
    const first = ties === 'worst' ? to - 1 : from;
    for (let k = from; k < to; k++)
      for (let place = first; place < to; place++) counts[order[k] * n + place] += 1 / (to - first);
  }
}

export async function sample(model: EfficiencyModel, settings: SamplingSettings, monitor: Monitor): Promise<Sampled> {
  const { samples, intervals = 1, ranks, pairs } = settings;
  const n = model.units.length;
  const draw = await efficiencySampler(model, seededRandom(settings.seed), { signal: monitor.signal });
  const [mean, least, greatest] = [0, Infinity, -Infinity].map((start) => new Float64Array(n).fill(start));
  const [classes, places, wins] = [intervals, ranks ? n : 0, pairs ? n : 0].map((width) => new Float64Array(n * width));
  const checkpoint = checkpoints(monitor);
  for (let k = 0; k < samples; k++) {
    await checkpoint(k / samples);
    const efficiencies = draw();
    efficiencies.forEach((efficiency, a) => {
      mean[a] += (efficiency - mean[a]) / (k + 1);
      least[a] = Math.min(least[a], efficiency);
      greatest[a] = Math.max(greatest[a], efficiency);
      classes[a * intervals + Math.min(intervals - 1, Math.max(0, Math.ceil((efficiency - TIE) * intervals) - 1))]++;
      if (pairs) for (let b = 0; b < n; b++) if (efficiency >= efficiencies[b] - TIE) wins[a * n + b]++;
    });
    if (ranks) countRanks(places, efficiencies, ranks);
  }
  const sharesIn =
    (counts: Float64Array, width: number): Index =>
    (a, k) =>
      Math.min(1, counts[a * width + k] / samples);
  return {
    mean,
    least,
    greatest,
    distribution: sharesIn(classes, intervals),
    acceptability: sharesIn(places, n),
    pairwise: sharesIn(wins, n),
  };
}
