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
  description: `Each given pair of active alternatives holds if its value reaches \`cut_threshold\`, to within 1e-9. \`classical_binary\` writes 1 or
0 for it, and \`other_binary\` the numbers \`true\` or \`false\`. \`crisp\` lists the pairs that hold, without values. The bipolar cuts are
refused, since their definition was not published.`,
  legacy: {
    inferred:
      'The options are those of diviz. That a value on the threshold holds, and what each form writes, follows from their names.',
    successor: 'electre3',
    parametersPort: 'options',
    parametersRequired: true,
  },
  inputs: { alternatives: alternativesInput, relation: relationInput('relation', 'A number for each pair.') },
  parameters: {
    cut_type: parameter.choice('The kind of cut.', ['classical']).default('classical'),
    cut_threshold: parameter.real('The least value that holds.').default(0.5),
    classical_output: parameter
      .choice('The form of the answer.', ['classical_binary', 'other_binary', 'crisp'])
      .default('classical_binary'),
    true: parameter.real('With other_binary, the value of a pair that holds.').default(1),
    false: parameter.real('With other_binary, the value of the others.').default(0),
  },
  outputs: {
    output_relation: output('alternativesMatrix', 'A value for each pair that was given, or only the pairs that hold.'),
  },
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
  solve({ alternatives, relation }, settings) {
    const binary = cut(relation, filtered(relation.ids(), new Set(alternatives), 'relation'), settings.cut_threshold);
    if (settings.classical_output === 'classical_binary') return { output_relation: binary };
    const pairs = [...binary];
    return {
      output_relation:
        settings.classical_output === 'crisp'
          ? pairs.flatMap(({ row, column, value }) => (value ? { row, column } : []))
          : pairs.map(({ row, column, value }) => ({ row, column, value: value ? settings.true : settings.false })),
    };
  },
});
