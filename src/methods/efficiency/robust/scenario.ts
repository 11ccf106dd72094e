// The linear programme of one unit, in the case that is most or least favourable to it.
import { quote, refuse } from '../../../model/errors.js';
import type { Monitor } from '../../../model/monitor.js';
import { exactly, merged, negated, Programme, type Row, type Term } from '../../numerics/solver/programme.js';
import { SolverError } from '../../numerics/solver/runtime.js';
import { Solver } from '../../numerics/solver/solver.js';
import { extremes } from '../../numerics/statistics.js';
import { type EfficiencyModel, type Factor, levelsOf } from './model.js';

export type Case = 'favourable' | 'unfavourable';

/** The least value of the first level, and the least ratio of a level to the one before. */
const LEVELS = { ratio: { first: 0.01, step: 1.1 }, additive: { first: 0.0001, step: 1.05 } };

export const scaled = (terms: readonly Term[], factor: number): Term[] => terms.map(([j, c]) => [j, c * factor]);

/** The same constraint, with 1 as its largest coefficient. */
export function balanced([{ lower = -Infinity, upper = Infinity }, terms]: Row): Row {
  const sum = merged(terms);
  const largest = sum.reduce((most, [, c]) => Math.max(most, Math.abs(c)), 0) || 1;
  return [{ lower: lower / largest, upper: upper / largest }, sum.map(([j, c]) => [j, c / largest])];
}

/** Whether a factor has an unknown for each of its levels, in place of a multiple of its weight. */
export const hasLevels = ({ ordinal, functions }: Factor): boolean => ordinal || functions.length > 1;

/** The first unknowns are the weights. In the ratio model each is scaled by the subject's own value. */
export class Scenario {
  readonly programme = new Programme();
  private readonly terms: readonly ((unit: number) => Term)[];
  /** What all units take in, in a ratio model without inputs. */
  private readonly common: Term[] = [];

  /** Only the performances of the `members` make levels. */
  constructor(
    private readonly model: EfficiencyModel,
    private readonly subject: number,
    private readonly outlook: Case,
    private readonly members: readonly number[] = [...model.units.keys()],
  ) {
    const { kind, factors, constraints } = model;
    const { programme } = this;
    const scales = factors.map(
      ({ ordinal, upper }) => (kind === 'ratio' && !ordinal && (upper[subject] || extremes(upper).max)) || 1,
    );
    const weights = factors.map((): Term => [programme.variable(), 1]);
    if (kind === 'additive') programme.constraint(exactly(1), weights);
    else if (!factors.some(({ isInput }) => isInput)) this.common.push([programme.variable(), 1]);
    for (const [bounds, terms] of constraints)
      programme.constraint(...balanced([bounds, terms.map(([j, c]) => [j, c / scales[j]])]));
    this.terms = factors.map((factor, j) => {
      if (hasLevels(factor)) return this.levels(factor, j);
      const [valueOf = (x: number): number => x / scales[j]] = factor.functions;
      return (unit) => [j, valueOf(this.performance(factor, unit))];
    });
  }

  /** In(b), which the additive model lacks. */
  input(unit: number): Term[] {
    const { kind, factors } = this.model;
    return kind === 'additive'
      ? []
      : [...this.common, ...this.terms.filter((_, j) => factors[j].isInput).map((term) => term(unit))];
  }

  /** Out(b), or V(b) in the additive model. */
  output(unit: number): Term[] {
    const { kind, factors } = this.model;
    return this.terms.filter((_, j) => kind === 'additive' || !factors[j].isInput).map((term) => term(unit));
  }

  /** Above 0 where b is ahead: V(b) − V(a), or Out(b) − In(b) on the scale of a, so that a tolerance means the same for all. */
  advantage(unit: number): Term[] {
    if (this.model.kind === 'additive') return merged([...this.output(unit), ...negated(this.output(this.subject))]);
    const [own, subject] = [this.input(unit), this.input(this.subject)];
    const size = Math.max(...own.map(([, c], k) => c / subject[k][1]));
    return scaled([...this.output(unit), ...negated(own)], 1 / size);
  }

  private performance({ isInput, lower, upper }: Factor, unit: number): number {
    const isBest = (unit === this.subject) === (this.outlook === 'favourable');
    return (isBest === isInput ? lower : upper)[unit];
  }

  private levels(factor: Factor, weight: number): (unit: number) => Term {
    const { programme, model } = this;
    const { first, step } = LEVELS[model.kind];
    const levels = levelsOf(
      model,
      factor,
      this.members.map((unit) => this.performance(factor, unit)),
    );
    const start = programme.variables.length;
    const between = (z: number, j: number, lower: number, upper: number): void => {
      if (lower > 0)
        programme.constraint({ lower: 0 }, [
          [z, 1],
          [j, -lower],
        ]);
      if (upper < Infinity)
        programme.constraint({ upper: 0 }, [
          [z, 1],
          [j, -upper],
        ]);
    };
    for (const [x, level] of levels) {
      const z = programme.variable({ lower: factor.ordinal && level === 0 ? first : 0 });
      if (level > 0) between(z, z - 1, step, Infinity);
      const band = factor.functions.map((valueOf) => valueOf(x));
      if (!factor.ordinal) between(z, weight, Math.min(...band), Math.max(...band));
      else if (model.kind === 'additive' && level === levels.size - 1) between(z, weight, 0, 1);
    }
    return (unit) => [start + (levels.get(this.performance(factor, unit)) as number), 1];
  }
}

/** Where the solver fails, the column whose values lie furthest apart is to blame. */
export function refuseSpan({ factors }: EfficiencyModel): never {
  const spans = factors.map(({ lower, upper }) => extremes(upper).max / extremes(lower.filter((x) => x > 0)).min || 0);
  const { id } = factors[spans.indexOf(Math.max(...spans))];
  return refuse(
    'performanceTable',
    `the values of ${quote(id)} lie too many orders of magnitude apart for a reliable answer.`,
  );
}

export function refuseWeights(model: EfficiencyModel, unit?: string): never {
  const { constraints, constraintsPort, factors } = model;
  const whose = unit === undefined ? '' : ` for ${quote(unit)}`;
  const levelled = factors.filter(hasLevels).map(({ id }) => quote(id));
  const steps = `the least steps between the levels of ${levelled.join(', ')}`;
  const causes = [...(constraints.length > 0 ? ['the constraints'] : []), ...(levelled.length > 0 ? [steps] : [])];
  if (causes.length === 0) refuseSpan(model);
  return refuse(
    constraints.length > 0 ? constraintsPort : 'performanceTable',
    `${causes.join(' and ')} leave no weights${whose}.`,
  );
}

export interface Setting {
  readonly subject: number;
  readonly outlook: Case;
  readonly members?: readonly number[];
  /** The units whose inputs sum to 1, if not the subject alone. */
  readonly normalized?: readonly number[];
}

/** Lends the programme of a scenario to `work`. If it has no solution at all, the problem is refused. */
export function inScenario<T>(
  model: EfficiencyModel,
  { subject, outlook, members, normalized = [subject] }: Setting,
  { signal }: Monitor,
  work: (solver: Solver, scenario: Scenario) => Promise<T>,
): Promise<T> {
  const scenario = new Scenario(model, subject, outlook, members);
  if (model.kind === 'ratio')
    scenario.programme.constraint(
      exactly(1),
      normalized.flatMap((unit) => scenario.input(unit)),
    );
  return Solver.with(scenario.programme, { signal }, (solver) => work(solver, scenario)).catch((error: unknown) => {
    if (error instanceof SolverError && error.failure === 'infeasible') refuseWeights(model, model.units[subject]);
    if (error instanceof SolverError && /inaccurate|unbounded/.test(error.failure)) refuseSpan(model);
    throw error;
  });
}

/** The greatest value of a sum, which may be infinite. */
export async function supremum(solver: Solver, terms: readonly Term[]): Promise<number> {
  try {
    return (await solver.greatest(terms)).objective;
  } catch (error) {
    if (error instanceof SolverError && error.failure === 'unbounded') return Infinity;
    throw error;
  }
}
