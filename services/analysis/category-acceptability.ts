import {
  categoryAcceptability,
  categoryAcceptabilityParameters,
} from '../../src/methods/analysis/category-acceptability.js';
import { defineService, output } from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import { offersWithThresholds, shortlist } from '../outranking/examples.js';
import {
  chosen,
  firstNote,
  type MethodAnd,
  methodParameter,
  oneMethodBinder,
  studiedAssignments,
  WRAPPING_SORTING,
} from './one-method.js';
import { DRAWS, simulate, weightOrder } from './simulation.js';
import { type InputsOfAll, inputsOfAll } from './wrapped-method.js';

const outputs = {
  acceptabilities: output(
    'performanceTable',
    'The share of the draws that put the row in each category, best first; rows sum to 1.',
  )
    .by('alternative', 'category')
    .drawn({
      name: 'acceptability',
      title: 'Category acceptability',
      draw: async (table) => (await import('../../src/pictures/heat-maps.js')).categoryMap(table),
    }),
};

export type CategoryAcceptabilityService<S extends Service> = Service<
  'categoryAcceptability',
  InputsOfAll<S> & { weightOrder: typeof weightOrder },
  MethodAnd<typeof categoryAcceptabilityParameters>,
  typeof outputs
>;

export function categoryAcceptabilityService<S extends Service>(
  methods: readonly S[],
): CategoryAcceptabilityService<S> {
  return defineService({
    name: 'categoryAcceptability',
    purpose: 'analyse',
    summary: 'Shows how often each alternative falls in each category when the inputs are uncertain (SMAA-TRI).',
    description: `SMAA-TRI (Tervonen, Figueira, Lahdelma, Almeida Dias and Salminen 2009) over any sorting method. ${DRAWS}

The acceptability of a category is the share of the draws that put the alternative there; an interval of categories counts
as its worse end. The standard error is at most \`0.5 / √samples\`, which is 0.005 by default.

${WRAPPING_SORTING}`,
    inputs: { ...inputsOfAll(methods), weightOrder },
    parameters: { method: methodParameter(methods), ...categoryAcceptabilityParameters },
    outputs,
    finding: firstNote,
    cost: 'open',
    example: {
      ...offersWithThresholds,
      ...shortlist,
      methodParameters: { lambda: { lower: 0.6, upper: 0.8 } },
      parameters: { method: 'electreTri', samples: 1000 },
    },
    binder: oneMethodBinder('categoryAcceptability', methods, { weightOrder }),
    solve(values, { method: name, ...options }, context) {
      const method = chosen(methods, { method: name });
      const assignments = studiedAssignments(method, options.assignments, true) as string;
      return simulate(methods, method, assignments, values, context, ({ ranker, problem }, within) =>
        categoryAcceptability(ranker, problem, { ...options, assignments }, within),
      );
    },
  });
}
