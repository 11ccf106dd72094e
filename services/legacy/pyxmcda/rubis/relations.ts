import { type Index, type Matrix, tabulate } from '../../../../src/methods/common/relations.js';
import { rubisConcordance, rubisOutranking, type RubisModel } from '../../../../src/methods/outranking/rubis/model.js';
import { condorcetRobustness } from '../../../../src/methods/outranking/rubis/robustness.js';
import { ConstrainedMatrix } from '../../../../src/model/constrained-matrix.js';
import type { Limits } from '../../../../src/model/limits.js';
import type { Message } from '../../../../src/model/message.js';
import { parameter, refuseParameter } from '../../../../src/model/parameter.js';
import { type Entry, integer } from '../../../../src/model/value.js';
import { output } from '../../../../src/engine/declare.js';
import { weightsFor } from '../../ports.js';
import { Comparison } from '../../relations.js';
import { pyxmcda } from '../provider.js';
import {
  LONE_WEAK_VETO,
  MAXIMISED,
  modelOf,
  SUPPORT,
  type TableProblem,
  VETOES,
  weightedExample,
  weightedInputs,
} from './family.js';

const valued = pyxmcda.with({ parametersPort: 'valuationDomain' });

const domain = {
  min: parameter.real('The value of a pair that nothing supports.').default(0),
  max: parameter.real('The value of a pair that everything supports; above min.').default(1),
};

const valuedOutputs = { alternativesComparisons: output('alternativesMatrix', 'From min to max, for all pairs.') };

function onDomain(
  indexOf: (model: RubisModel, weights: Float64Array) => Index,
  problem: TableProblem & { readonly criteriaWeights: ReadonlyMap<string, Entry> },
  { min, max }: { readonly min: number; readonly max: number },
  limits: Limits,
): { readonly alternativesComparisons: Matrix; readonly messages: readonly Message[] } {
  if (min >= max) refuseParameter('min', `min is ${min} and max is ${max}; expected min to be the lower.`);
  const { alternatives: ids } = problem;
  new Comparison(ids).checkSize('alternativesComparisons', limits);
  const model = modelOf(problem);
  const index = indexOf(model, weightsFor(problem.criteria.ids, problem.criteriaWeights));
  const numbers = tabulate(ids.length, ids.length, index).map((share) => (1 - share) * min + share * max);
  return { alternativesComparisons: ConstrainedMatrix.dense('ALL', ids, ids, numbers), messages: model.messages };
}

export const concordance = valued.service({
  name: 'RubisConcordanceRelation-PyXMCDA',
  purpose: 'rank',
  summary: 'Computes the three-valued concordance of Rubis for all pairs of alternatives.',
  description: `${SUPPORT}

The concordance is the weighted mean of that support, stretched to run from \`min\` to \`max\`.`,
  legacy: { differences: MAXIMISED },
  inputs: weightedInputs,
  parameters: domain,
  outputs: valuedOutputs,
  diviz: {
    forms: {
      valuationDomain: [
        { name: 'min', type: 'integer', position: 302 },
        { name: 'max', type: 'integer', position: 304 },
      ],
    },
  },
  example: { ...weightedExample, valuationDomain: { min: -1, max: 1 } },
  cost: 'quadratic',
  solve: (problem, settings, { limits }) => onDomain(rubisConcordance, problem, settings, limits),
});

export const outranking = valued.service({
  name: 'RubisOutrankingRelation-PyXMCDA',
  purpose: 'rank',
  summary: 'Computes the outranking relation of Rubis: its concordance, with vetoes.',
  description: `${SUPPORT}

The weighted mean of that support is stretched to run from \`min\` to \`max\`. ${VETOES} The pair then gets \`min\`, or at most the
middle of the range.`,
  legacy: { differences: LONE_WEAK_VETO },
  inputs: weightedInputs,
  parameters: domain,
  outputs: valuedOutputs,
  diviz: {
    versions: ['1.1'],
    forms: {
      valuationDomain: [
        { name: 'min', type: 'integer', position: 302, default: '0' },
        { name: 'max', type: 'integer', position: 304, default: '1' },
      ],
    },
  },
  example: { ...weightedExample, valuationDomain: { min: -1, max: 1 } },
  cost: 'quadratic',
  solve: (problem, settings, { limits }) => onDomain(rubisOutranking, problem, settings, limits),
});

export const robustness = pyxmcda.service({
  name: 'CondorcetRobustnessRelation-PyXMCDA',
  purpose: 'rank',
  summary: 'Tells for each pair whether its majority depends on the exact weights, or only on their order.',
  description: `${SUPPORT} ${VETOES}

| value | the weighted support |
| --- | --- |
| 3, −3 | is unanimous, for or against. A veto of either kind gives −3 |
| 2, −2 | is above or below a half, and no other weights in the same order would reverse that |
| 1, −1 | is above or below a half with these weights |
| 0 | is a half |`,
  legacy: {
    inferred: 'The original keeps no answer of its own to compare with, only one relation whose weights are not known.',
    differences: `${MAXIMISED} It sorted the weights as text, which put 9 above 10. ${LONE_WEAK_VETO}`,
  },
  inputs: weightedInputs,
  outputs: {
    alternativesComparisons: output('alternativesMatrix', 'A whole number from −3 to 3, for all pairs.').with({
      naming: { concept: 'CondorcetRobustnessRelation' },
    }),
  },
  diviz: { versions: ['1.0', '1.3.1'] },
  example: weightedExample,
  cost: 'quadratic',
  solve(problem, _, { limits }) {
    const comparison = new Comparison(problem.alternatives);
    comparison.checkSize('alternativesComparisons', limits);
    const model = modelOf(problem);
    const index = condorcetRobustness(model, weightsFor(problem.criteria.ids, problem.criteriaWeights));
    return { alternativesComparisons: comparison.entries((a, b) => integer(index(a, b))), messages: model.messages };
  },
});
