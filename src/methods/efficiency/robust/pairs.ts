// How far one unit can be ahead of another, or behind it.
import { checkpoints, type Monitor } from '../../../model/monitor.js';
import type { Holds, Index } from '../../common/relations.js';
import { exactly, negated } from '../../numerics/solver/programme.js';
import { ifInfeasible } from '../../numerics/solver/runtime.js';
import type { Solver } from '../../numerics/solver/solver.js';
import { rivalsOf } from './efficiencies.js';
import type { EfficiencyModel } from './model.js';
import { type Case, hasLevels, inScenario, type Scenario, supremum } from './scenario.js';

/** The greatest ratio of a to each b, or its lead in the additive model; in the unfavourable case, the least. */
export async function extremeLeads(model: EfficiencyModel, outlook: Case, monitor: Monitor): Promise<Index> {
  const n = model.units.length;
  const leads = new Float64Array(n * n).fill(model.kind === 'ratio' ? 1 : 0);
  const sign = outlook === 'favourable' ? 1 : -1;
  const compare = async (solver: Solver, scenario: Scenario, a: number, b: number): Promise<void> => {
    const own = model.kind === 'ratio' ? scenario.output(a) : negated(scenario.advantage(b));
    const extreme = async (): Promise<number> => sign * (await supremum(solver, sign > 0 ? own : negated(own)));
    // Where b cannot have the ratio 1, it has no output under any admissible weights.
    leads[a * n + b] =
      model.kind === 'ratio'
        ? ((await solver.assuming([[exactly(0), scenario.advantage(b)]], () => extreme().catch(ifInfeasible))) ??
          Infinity)
        : await extreme();
  };
  const checkpoint = checkpoints(monitor);
  for (let subject = 0; subject < n; subject++) {
    const rivals = rivalsOf(model, subject);
    // The levels are those of the two units alone. Without levels, one programme serves for every rival.
    for (const group of model.factors.some(hasLevels) ? rivals.map((b) => [b]) : [rivals]) {
      await checkpoint(subject / n);
      await inScenario(model, { subject, outlook, members: [subject, ...group] }, monitor, async (solver, scenario) => {
        await solver.solve();
        for (const b of group) await compare(solver, scenario, subject, b);
      });
    }
  }
  return (a, b) => leads[a * n + b];
}

/** Whether a is at least as good as b: for some weights in the favourable case, and for all in the unfavourable one. */
export async function relationIn(
  model: EfficiencyModel,
  outlook: Case,
  monitor: Monitor,
  tolerance = 1e-7,
): Promise<Holds> {
  const lead = await extremeLeads(model, outlook, monitor);
  return (a, b) => lead(a, b) >= (model.kind === 'ratio' ? 1 : 0) - tolerance;
}
