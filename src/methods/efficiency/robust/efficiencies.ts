// The extremes of one unit's efficiency over all admissible weights.
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import { Vector } from '../../../model/vector.js';
import { exactly, negated, type Term, valueOf } from '../../numerics/solver/programme.js';
import { ifInfeasible } from '../../numerics/solver/runtime.js';
import type { Solver } from '../../numerics/solver/solver.js';
import type { EfficiencyModel } from './model.js';
import { inScenario, refuseWeights, scaled, type Scenario, supremum } from './scenario.js';

/** A number for one unit. */
export type Measure = (model: EfficiencyModel, subject: number, monitor: Monitor) => Promise<number>;

export async function forEachUnit(model: EfficiencyModel, measure: Measure, monitor: Monitor): Promise<Vector> {
  const { units } = model;
  const checkpoint = checkpoints(monitor);
  const numbers = new Float64Array(units.length);
  for (const a of units.keys()) {
    await checkpoint(a / units.length);
    numbers[a] = await measure(model, a, monitor);
  }
  return new Vector(units, numbers);
}

/** All the units, or all but the subject. */
export function rivalsOf({ units }: EfficiencyModel, subject: number, withSubject = false): number[] {
  return [...units.keys()].filter((b) => withSubject || b !== subject);
}

/** The greatest ratio under which no rival's passes 1. Without the subject among them, it is the super-efficiency. */
export function greatestRatio(withSubject: boolean): Measure {
  return (model, subject, monitor) =>
    inScenario(model, { subject, outlook: 'favourable' }, monitor, async (solver, scenario) => {
      for (const b of rivalsOf(model, subject, withSubject)) solver.addConstraint({ upper: 0 }, scenario.advantage(b));
      return Math.min(withSubject ? 1 : Infinity, await supremum(solver, scenario.output(subject)));
    });
}

/** The least ratio under which every rival's reaches 1. */
export function leastRatioToWorst(withSubject: boolean): Measure {
  return (model, subject, monitor) =>
    inScenario(model, { subject, outlook: 'unfavourable' }, monitor, async (solver, scenario) => {
      for (const b of rivalsOf(model, subject, withSubject)) solver.addConstraint({ lower: 0 }, scenario.advantage(b));
      return (await solver.least(scenario.output(subject))).objective;
    });
}

export const greatestEfficiency: Measure = (model, subject, monitor) =>
  model.kind === 'ratio'
    ? greatestRatio(true)(model, subject, monitor)
    : inScenario(model, { subject, outlook: 'favourable' }, monitor, (solver, scenario) =>
        supremum(solver, scenario.output(subject)),
      );

export const leastEfficiency: Measure = (model, subject, monitor) =>
  inScenario(model, { subject, outlook: 'unfavourable' }, monitor, async (solver, scenario) => {
    const own = scenario.output(subject);
    if (model.kind === 'additive') return (await solver.least(own)).objective;
    // Some unit has the ratio 1, so each is tried in that role.
    let least = Infinity;
    for (const b of model.units.keys()) {
      const solution = await solver.assuming([[{ lower: 0 }, scenario.advantage(b)]], () =>
        solver.least(own).catch(ifInfeasible),
      );
      least = Math.min(least, solution?.objective ?? Infinity);
    }
    return least < Infinity ? Math.max(0, least) : refuseWeights(model, model.units[subject]);
  });

/** Leaves the solver with only the weights under which the subject trails the best of these rivals least. */
async function closeGap(solver: Solver, scenario: Scenario, rivals: readonly number[]): Promise<number> {
  const gap = solver.addVariable([]);
  solver.setVariableBounds(gap, { lower: -Infinity });
  for (const b of rivals) solver.addConstraint({ upper: 0 }, [...scenario.advantage(b), [gap, -1]]);
  const { objective } = await solver.least([[gap, 1]]);
  solver.setVariableBounds(gap, { upper: objective });
  return objective;
}

/** Additive: the least gap to the best unit. Without the subject among the rivals, it is below 0 for one that can lead. */
export function leastDistance(withSubject: boolean): Measure {
  return (model, subject, monitor) =>
    inScenario(model, { subject, outlook: 'favourable' }, monitor, async (solver, scenario) =>
      Math.max(withSubject ? 0 : -Infinity, await closeGap(solver, scenario, rivalsOf(model, subject, withSubject))),
    );
}

/** Additive: the greatest value among the weights that reach that distance. */
export function valueAtLeastDistance(withSubject: boolean): Measure {
  return (model, subject, monitor) =>
    inScenario(model, { subject, outlook: 'favourable' }, monitor, async (solver, scenario) => {
      await closeGap(solver, scenario, rivalsOf(model, subject, withSubject));
      return supremum(solver, scenario.output(subject));
    });
}

export const greatestDistance: Measure = (model, subject, monitor) =>
  inScenario(model, { subject, outlook: 'unfavourable' }, monitor, async (solver, scenario) => {
    let greatest = 0;
    for (const b of rivalsOf(model, subject))
      greatest = Math.max(greatest, await supremum(solver, scenario.advantage(b)));
    return greatest;
  });

export type Attitude = 'aggressive' | 'benevolent';

/** What each unit scores under those of the subject's best weights that give the others least, or most. */
async function scoresBy(
  model: EfficiencyModel,
  subject: number,
  attitude: Attitude,
  monitor: Monitor,
): Promise<number[]> {
  const others = rivalsOf(model, subject);
  const efficiency = model.kind === 'ratio' ? await greatestEfficiency(model, subject, monitor) : undefined;
  return inScenario(
    model,
    { subject, outlook: 'favourable', normalized: others },
    monitor,
    async (solver, scenario) => {
      if (efficiency === undefined) await closeGap(solver, scenario, rivalsOf(model, subject, true));
      else {
        solver.addConstraint(exactly(0), [
          ...scenario.output(subject),
          ...scaled(scenario.input(subject), -efficiency),
        ]);
        for (const c of others) solver.addConstraint({ upper: 0 }, scenario.advantage(c));
      }
      const total: Term[] = others.flatMap((c) => scenario.output(c));
      const { values } = await solver.least(attitude === 'aggressive' ? total : negated(total));
      const scoreOf = (a: number): number =>
        valueOf(scenario.output(a), values) / (efficiency === undefined ? 1 : valueOf(scenario.input(a), values));
      return model.units.map((_, a) => scoreOf(a));
    },
  );
}

/** Each unit's mean score under the weights that the others choose. The data must be exact and cardinal. */
export async function crossEfficiencies(model: EfficiencyModel, attitude: Attitude, monitor: Monitor): Promise<Vector> {
  const n = model.units.length;
  const checkpoint = checkpoints(monitor);
  const means = new Float64Array(n);
  for (let b = 0; b < n; b++) {
    await checkpoint(b / n);
    (await scoresBy(model, b, attitude, monitor)).forEach((score, a) => (means[a] += a === b ? 0 : score / (n - 1)));
  }
  return new Vector(model.units, means);
}
