import { input } from '../../../src/engine/declare.js';
import { info } from '../../../src/model/message.js';
import { parameter } from '../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../src/model/performance-table.js';
import {
  exampleInputs,
  type InferredRule,
  inferRule,
  partInputs,
  PARTS,
  profilesOutput,
  RULE,
  ruleExample,
  ruleOutputs,
} from '../majority-rule.js';
import { oso } from './provider.js';

const solver = input('programParameters', 'Accepted, and not read.').optional();

const shared = {
  purpose: 'learn',
  outputs: { ...ruleOutputs, profiles_perfs: profilesOutput },
  diviz: {
    outputs: {
      cat_profiles_out: 'cat_profiles',
      compatible_alts_out: 'compatible_alts',
      crit_weights_out: 'crit_weights',
      lambda_out: 'lambda',
      message: 'messages',
      profiles_perfs_out: 'profiles_perfs',
    },
  },
  cost: 'open',
} as const;

const ANSWER = 'The best inferred profile is `b1`. A message gives the share of the examples restored, after `CA: `.';

function answerOf(rule: InferredRule): InferredRule & { readonly profiles_perfs: PerformanceTable } {
  return { ...rule, profiles_perfs: rule.profiles, messages: [info(`CA: ${rule.accuracy}`), ...rule.messages] };
}

const exact = oso.service({
  ...shared,
  name: 'LearnMRSortMIP-oso',
  summary: 'Infers a majority rule from sorted examples, by an exact search.',
  description: `${RULE} ${PARTS} It warns if the search has not ended after 240 s. ${ANSWER}`,
  legacy: { successor: 'mrSortInference' },
  inputs: {
    ...exampleInputs,
    ...partInputs,
    lambda: partInputs.lambda.with({ aliases: ['params'] }),
    reference_alts: partInputs.reference_alts.with({ aliases: ['profiles_perfs'] }),
    solver,
  },
  example: ruleExample,
  solve: async (problem, _, monitor) =>
    answerOf(await inferRule(problem, { method: 'exact', timeLimit: 240, first: 'best' }, monitor)),
});

const unused = parameter.integer('Checked, and not used.', { minimum: 1 });

const heuristic = oso.service({
  ...shared,
  name: 'LearnMRSortMeta-oso',
  summary: 'Infers a majority rule from sorted examples, within ten seconds.',
  description: `${RULE} The search is exact up to 50 examples, and a heuristic beyond. ${ANSWER}`,
  legacy: {
    successor: 'mrSortInference',
    parametersPort: 'params',
    parametersRequired: true,
    differences:
      'The search is our own, so the sizes in `params` play no part. It restores examples that the recorded answers of the original miss.',
  },
  inputs: { ...exampleInputs, solver },
  parameters: {
    nmodels: unused,
    niter_meta: unused,
    niter_heur: unused,
    solver: parameter.text('Accepted, and not read.').optional(),
  },
  example: { ...ruleExample, params: { nmodels: 10, niter_meta: 10, niter_heur: 20 } },
  solve: async (problem, _, monitor) =>
    answerOf(await inferRule(problem, { method: 'auto', timeLimit: 10, first: 'best' }, monitor)),
});

export const learnMrSort = [exact, heuristic] as const;
