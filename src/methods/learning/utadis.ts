import { quote, quoteAll } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, settle } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { negated, Programme, type Term } from '../numerics/solver/programme.js';
import { minimize } from '../numerics/solver/solver.js';
import { exceeds } from '../numerics/tolerance.js';
import { AdditiveModel, additiveParameters } from './additive-model.js';
import { type Fit, fitOf, VALUE_NOISE, warnOfTinyGap } from './fit.js';
import { type AssignmentsProblem, type SortingExamples, sortingExamples } from './sorting-examples.js';
import type { AdditiveProblem, LearntModel } from './value-functions.js';

export interface UtadisProblem
  extends AdditiveProblem, Pick<AssignmentsProblem, 'assignments' | 'categoriesRanks' | 'categories'> {}

export interface UtadisResult extends LearntModel, Fit {
  /** The least value of each category but the worst. */
  readonly categoriesLowerBounds: Vector;
  readonly modelAssignments: VersatileOrderedAssignments;
}

/**
 * The dual of the programme: a constraint for each unknown (the values at the breakpoints, then the lower bounds), whose
 * price is minus that unknown, and a variable for each demand on them. An error that costs 1 caps its variable at 1. So
 * the simplex basis stays as small as the model, however many examples there are.
 */
function dualProgramme(model: AdditiveModel, { categories, examples }: SortingExamples, epsilon: number): Programme {
  const worst = categories.length - 1;
  const bound = (level: number): number => model.size + level;
  const dual = new Programme();
  for (let k = 0; k < bound(worst); k++) dual.constraint({ upper: 0 });
  for (const [{ lower, upper }, terms] of model.shape()) {
    dual.variable({ cost: -lower, lower: lower === upper ? -Infinity : 0 }, terms);
  }
  for (let level = 1; level < worst; level++) {
    dual.variable({ cost: -epsilon }, [
      [bound(level - 1), 1],
      [bound(level), -1],
    ]);
  }
  for (const { row, level } of examples) {
    const value: Term[] = model.valueOf(row);
    if (level < worst) dual.variable({ upper: 1 }, [...value, [bound(level), -1]]);
    if (level > 0) dual.variable({ upper: 1, cost: -epsilon }, [...negated(value), [bound(level - 1), 1]]);
  }
  return dual;
}

function warnings({ categories, examples }: SortingExamples, topBound: number): Message[] {
  const used = new Set(examples.map(({ level }) => level));
  const empty = categories.filter((_, level) => !used.has(level));
  const unreachable = `the lower bound of ${quote(categories[0])} is ${topBound}, above 1, so no alternative can reach it.`;
  return [
    ...(empty.length > 0 ? [warning(`there is no example in ${quoteAll(empty)}.`)] : []),
    ...(exceeds(topBound, 1) ? [warning(unreachable)] : []),
  ];
}

/** UTADIS: the additive value functions and the category bounds that restore a sorting with the least sum of errors. */
export async function utadis(
  problem: UtadisProblem,
  options?: Options<typeof additiveParameters>,
  { signal }: Monitor = {},
): Promise<UtadisResult> {
  const { breakpoints, epsilon } = settle(additiveParameters, options);
  const sorting = sortingExamples(problem);
  const { table, categories, examples } = sorting;
  const model = new AdditiveModel(problem, table, breakpoints);
  const { prices } = await minimize(dualProgramme(model, sorting, epsilon), { signal });

  const unknowns = prices.map((price) => Math.max(0, -price));
  const learnt = model.learnt(unknowns);
  const bounds = unknowns.slice(model.size);
  const values = learnt.scores.numbers;
  const error = (excess: number): number => (excess > 1e-12 ? excess : 0);
  const fit = fitOf(
    examples.map(({ row }) => table.alternatives[row]),
    Float64Array.from(examples, ({ row, level }) => (level > 0 ? error(values[row] - bounds[level - 1] + epsilon) : 0)),
    Float64Array.from(examples, ({ row, level }) => (level < bounds.length ? error(bounds[level] - values[row]) : 0)),
    [...warnings(sorting, bounds[0]), ...warnOfTinyGap(epsilon)],
  );

  const modelAssignments = (): VersatileOrderedAssignments => {
    const assignments = new VersatileOrderedAssignments();
    assignments.setCategories(categories.toReversed());
    learnt.scores.forEach((value, id) => {
      const level = bounds.findIndex((bound) => value >= bound - VALUE_NOISE);
      assignments.setCategory(id, categories.at(level));
    });
    return assignments;
  };
  return withLazy(
    { ...learnt, ...fit, categoriesLowerBounds: new Vector(categories.slice(0, -1), bounds) },
    { modelAssignments },
  );
}
