// The best and the worst rank that admissible weights can give a unit.
import type { Monitor } from '../../../model/monitor.js';
import { binary, exactly, negated, type Programme, type Term } from '../../numerics/solver/programme.js';
import { SolverError } from '../../numerics/solver/runtime.js';
import { minimize, type Solver } from '../../numerics/solver/solver.js';
import { type Measure, rivalsOf } from './efficiencies.js';
import { type Case, inScenario, supremum } from './scenario.js';

const TIE = 1e-9;
/** Beside a binary unknown, a larger constant can be too much for the solver. */
const SAFE_CONSTANT = 1000;

interface Doubtful {
  readonly terms: readonly Term[];
  /** How far above 0 it can be. */
  readonly most: number;
}

async function fewestWithin(
  base: Programme,
  sums: readonly Doubtful[],
  cap: number,
  { signal }: Monitor,
): Promise<number> {
  const programme = base.copy();
  programme.variables.forEach((one, j) => (programme.variables[j] = { ...one, cost: 0 }));
  for (const { terms, most } of sums)
    programme.constraint({ upper: 0 }, [...terms, [programme.variable({ ...binary, cost: 1 }), -Math.min(most, cap)]]);
  return Math.round((await minimize(programme, { signal })).objective);
}

/** The least number of these sums that are above 0 together. */
async function fewestPositive(solver: Solver, sums: readonly (readonly Term[])[], monitor: Monitor): Promise<number> {
  let sure = 0;
  const doubtful: Doubtful[] = [];
  for (const terms of sums) {
    const most = await supremum(solver, terms);
    if (most <= TIE) continue;
    if ((await supremum(solver, negated(terms))) < -TIE) sure++;
    else doubtful.push({ terms, most });
  }
  if (doubtful.length === 0) return sure;
  // A cap shuts out some weights. Each count comes with checked weights that reach it, so the lesser of two is safe.
  const largest = Math.max(...doubtful.map(({ most }) => (most < Infinity ? most : 0)));
  const counts: number[] = [];
  let failure;
  for (const cap of largest > SAFE_CONSTANT ? [SAFE_CONSTANT, largest] : [SAFE_CONSTANT]) {
    try {
      counts.push(await fewestWithin(solver.programme, doubtful, cap, monitor));
    } catch (error) {
      if (!((failure = error) instanceof SolverError)) throw error;
    }
  }
  if (counts.length === 0) throw failure;
  return sure + Math.min(...counts);
}

function extremeRank(outlook: Case): Measure {
  return (model, subject, monitor) =>
    inScenario(model, { subject, outlook }, monitor, async (solver, scenario) => {
      if (model.kind === 'ratio') solver.addConstraint(exactly(1), scenario.output(subject));
      const advantages = rivalsOf(model, subject).map((b) => scenario.advantage(b));
      if (outlook === 'favourable') return 1 + (await fewestPositive(solver, advantages, monitor));
      return model.units.length - (await fewestPositive(solver, advantages.map(negated), monitor));
    });
}

/** A tie helps the best rank, and harms the worst. */
export const [bestRank, worstRank] = [extremeRank('favourable'), extremeRank('unfavourable')];
