import {
  exampleInputs,
  inferRule,
  partInputs,
  PARTS,
  profilesOutput,
  RULE,
  ruleExample,
  ruleOutputs,
} from '../majority-rule.js';
import { alsoNamed } from '../provider.js';
import { pyxmcda } from './provider.js';

const service = pyxmcda.service({
  name: 'ElectreTriBMInference-PyXMCDA',
  purpose: 'learn',
  summary: 'Infers the weights, profiles and threshold of a majority rule from sorted examples.',
  description: `${RULE} ${PARTS} The search is exact, and warns if it has not ended after 240 s. The worst inferred profile is \`b1\`.`,
  legacy: {
    successor: 'mrSortInference',
    differences:
      'The original called every alternative compatible, whether or not its model restored it, and turned the order of `cat_profiles` over.',
    divizSettings: {
      ids: /^inference_type$/,
      read: (stored) => ({
        unsent: [
          ...(stored('inference_type') === 'profile' ? [] : ['crit_weights', 'lambda']),
          ...(stored('inference_type') === 'weights_n_lambda' ? [] : ['cat_profiles', 'reference_alts']),
        ],
      }),
    },
  },
  inputs: { ...exampleInputs, ...partInputs },
  outputs: { ...ruleOutputs, reference_alts: profilesOutput },
  diviz: {
    versions: ['1.0', '1.1'],
    outputs: {
      cat_profiles_o: 'cat_profiles',
      crit_weight_o: 'crit_weights',
      lambda_o: 'lambda',
      message: 'messages',
      reference_alts_o: 'reference_alts',
    },
  },
  example: ruleExample,
  cost: 'open',
  async solve(problem, _, monitor) {
    const rule = await inferRule(problem, { method: 'exact', timeLimit: 240, first: 'worst' }, monitor);
    return { ...rule, reference_alts: rule.profiles };
  },
});

export const electreTriInference = [service, alsoNamed('ElectreTriBMInference-PyXMCDA-test', service)] as const;
