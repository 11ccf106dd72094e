// The older ways to pick one value function, for a ranking or for pairs.
import type { Monitor } from '../../../model/monitor.js';
import { addMultiple } from '../../numerics/arithmetic.js';
import { exactly } from '../../numerics/solver/programme.js';
import { ifInfeasible, SolverError } from '../../numerics/solver/runtime.js';
import { sum } from '../../numerics/statistics.js';
import { type Lead, leastErrors } from '../uta.js';
import type { LearntModel } from '../value-functions.js';
import type { Regression } from './compatible-models.js';
import { type Comparison, RankingModels } from './ranking-models.js';
import { centreOf } from './representative.js';

/** The compatible model in which the least lead among the preferences is greatest, and that lead. */
export async function largestGap(
  models: RankingModels,
  comparisons: readonly Comparison[],
  monitor: Monitor,
): Promise<{ readonly point: Float64Array; readonly gap: number }> {
  const programme = models.programme.copy();
  const gap = programme.variable({ lower: -1, upper: 1 });
  for (const { plus, sign, minus } of comparisons) {
    if (sign === '>') programme.constraint({ lower: 0 }, [...models.model.difference(plus, minus), [gap, -1]]);
  }
  const { values, objective } = await models.withSolver(monitor, (solver) => solver.greatest([[gap, 1]]), programme);
  return { point: values, gap: objective };
}

/** The post-optimality analysis of UTA: the mean of the models that give each criterion its least and its greatest weight. */
function meanModel(models: RankingModels, monitor: Monitor): Promise<Float64Array> {
  const { model } = models;
  return models.withSolver(monitor, async (solver) => {
    const mean = new Float64Array(model.size);
    for (const weight of model.allCriteria.map((j) => model.weightOf(j))) {
      for (const { values } of [await solver.least(weight), await solver.greatest(weight)]) {
        addMultiple(mean, 0.5 / model.allCriteria.length, values);
      }
    }
    return mean;
  });
}

export type Choice = 'any' | 'centre' | 'largestGap' | 'mean';

/** The chosen one among the compatible models. If there are none, an optimum of UTA or UTASTAR with its sum of errors. */
export async function singleModel(
  regression: Regression<Comparison>,
  choice: Choice,
  method: 'uta' | 'utastar',
  monitor: Monitor,
): Promise<Pick<LearntModel, 'valueFunctions'> & { readonly errors: number }> {
  const models = new RankingModels(regression);
  if (choice !== 'any' && (await models.isConsistent(monitor))) {
    const { point } =
      choice === 'mean'
        ? { point: await meanModel(models, monitor) }
        : await (choice === 'centre' ? centreOf(models, monitor) : largestGap(models, regression.statements, monitor));
    return { valueFunctions: models.model.learnt(point).valueFunctions, errors: 0 };
  }
  const leads = regression.statements.map(({ plus: [a], sign, minus: [b], gap = regression.epsilon }): Lead => [
    [a, b],
    sign === '=' ? exactly(0) : { lower: gap },
  ]);
  const optimum = await leastErrors(models.model, leads, method, monitor).catch(ifInfeasible);
  if (optimum) return { valueFunctions: optimum.learnt.valueFunctions, errors: sum(optimum.plus) + sum(optimum.minus) };
  // No errors mend a cycle.
  await models.requireConsistent(monitor);
  throw new SolverError('inaccurate');
}
