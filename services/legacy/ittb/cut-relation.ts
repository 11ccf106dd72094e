import { parameter } from '../../../src/model/parameter.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { alternativesInput, filtered } from '../ports.js';
import { cut, relationInput } from '../relations.js';
import { ittb } from './provider.js';
import { items } from '../diviz.js';

export default ittb.service({
  name: 'cutRelation-ITTB',
  purpose: 'rank',
  summary: 'Turns a valued relation into one of 0 and 1, ready for distillation.',
  description: `Each given pair of active alternatives gets 1 if its value reaches \`cut_threshold\`, to within 1e-9, and otherwise 0.
The original's source is not public, so only the kind of cut that its clients are known to ask for is served. Any other label is
an error.`,
  legacy: { successor: 'electre3', parametersPort: 'options', parametersRequired: true },
  inputs: { alternatives: alternativesInput, relation: relationInput('relation', 'A number for each pair.') },
  parameters: {
    cut_type: parameter.choice('The kind of cut.', ['classical']).default('classical'),
    cut_threshold: parameter.real('The least value that becomes 1.').default(0.5),
    classical_output: parameter.choice('The form of the answer.', ['classical_binary']).default('classical_binary'),
  },
  outputs: { output_relation: output('alternativesMatrix', '1 or 0 for each pair that was given.') },
  diviz: {
    outputs: { outputRelation: 'output_relation' },
    forms: {
      options: [
        { name: 'cut_type', choices: items('classical', 'bipolar') },
        { name: 'cut_threshold', type: 'real' },
        {
          name: 'classical_output',
          choices: { crisp: 'crisp', binary: 'classical_binary', other_binary: 'other_binary' },
          default: 'binary',
          if: { 1: 'classical' },
        },
        {
          name: 'bipolar_output',
          choices: { bipolar: 'classical_bipolar', other_bipolar: 'other_bipolar' },
          if: { 1: 'bipolar' },
        },
        { name: 'true', type: 'real', default: '1', if: { 3: 'other_binary', 4: 'other_bipolar' } },
        { name: 'false', type: 'real', default: '0', if: { 3: 'other_binary', 4: 'other_bipolar' } },
        { name: 'indeterminate', type: 'real', default: '0.5', if: { 4: 'other_bipolar' } },
      ],
    },
  },
  example: { alternatives: flats.alternatives, relation: flats.credibility, options: { cut_threshold: 0.7 } },
  solve: ({ alternatives, relation }, { cut_threshold }) => ({
    output_relation: cut(relation, filtered(relation.ids(), new Set(alternatives), 'relation'), cut_threshold),
  }),
});
