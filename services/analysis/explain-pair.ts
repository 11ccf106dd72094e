import { type Explanation, explainPair, explainPairParameters } from '../../src/methods/analysis/explain-pair.js';
import { defineService, output, summaryOutput } from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import { offers } from '../examples.js';
import {
  analyse,
  chosen,
  firstNote,
  type MethodAnd,
  methodParameter,
  oneMethodBinder,
  WRAPPING,
} from './one-method.js';
import { type InputsOfAll, inputsOfAll } from './wrapped-method.js';

const outputs = {
  contributions: output(
    'criteriaValues',
    'The part of the lead that is due to each criterion; above 0 it speaks for the alternative.',
  ),
  summary: summaryOutput<Explanation['summary']>('lead, the sum of the contributions; alternative and rival.'),
};

export type ExplainPairService<S extends Service> = Service<
  'explainPair',
  InputsOfAll<S>,
  MethodAnd<typeof explainPairParameters>,
  typeof outputs
>;

export function explainPairService<S extends Service>(methods: readonly S[]): ExplainPairService<S> {
  return defineService({
    name: 'explainPair',
    purpose: 'analyse',
    summary: 'Says why one alternative comes before another, criterion by criterion.',
    description: `The lead is the difference between the two scores, or between the ranks if the method has no scores, and is above 0
when \`alternative\` is the better. Let the two trade their performances on all criteria, then hand them back one criterion at a
time: the lead moves from its opposite to its real value. A criterion's contribution is half of the move that it causes, averaged
over all orders (its Shapley value). So the contributions sum to the lead, and under a weighted sum each is \`w · (r_a − r_b)\`.

That takes \`2^m\` runs of the method, for m criteria on which the two differ. Beyond 12 it averages over \`samples\` random orders
and their reverses instead. Where the method learns from examples that name one of the two, the trades are made between
copies of them, so that the learnt model stays the same.

${WRAPPING}`,
    inputs: inputsOfAll(methods),
    parameters: { method: methodParameter(methods), ...explainPairParameters },
    outputs,
    finding: firstNote,
    pictures: [
      {
        name: 'contributions',
        title: 'What speaks for each',
        outputs: ['contributions'],
        async draw({ contributions, summary: { alternative, rival } }) {
          const { contributionBars } = await import('../../src/pictures/questions.js');
          return contributionBars(contributions as Explanation['contributions'], alternative, rival);
        },
      },
    ],
    cost: 'open',
    example: { ...offers, parameters: { method: 'topsis' } },
    binder: oneMethodBinder('explainPair', methods),
    solve: (values, { method, ...options }, context) =>
      analyse(
        methods,
        chosen(methods, { method }),
        values,
        context,
        ({ ranker, problem }) => explainPair(ranker, problem, options, context),
        { outputs: ['ranks', 'scores'] },
      ),
  });
}
