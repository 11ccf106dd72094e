import { parameter } from '../../../src/model/parameter.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { filtered, parameterInput } from '../ports.js';
import { cut, relationInput } from '../relations.js';
import { alternatives } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'cutRelation-J-MCDA',
  purpose: 'rank',
  summary: 'Turns a valued relation into one of 0 and 1.',
  description: `Each pair that is given gets 1 if its value reaches the threshold, and otherwise 0. We count a value within 1e-9 of the
threshold as reaching it, so that a concordance of 0.1 + 0.7 passes a cut at 0.8.`,
  legacy: { successor: 'electre3' },
  inputs: {
    alternatives,
    relation: relationInput('relation', 'A number for each pair.'),
    cut_threshold: parameterInput('cut_threshold', parameter.real('The least value that becomes 1.')),
  },
  outputs: { binary_relation: output('alternativesMatrix', '1 or 0 for each pair that was given.') },
  diviz: {
    inputs: ['relation', 'alternatives', 'cut_threshold'],
    forms: { cut_threshold: [{ type: 'real', position: 502 }] },
  },
  example: { relation: flats.credibility, cut_threshold: { cut_threshold: 0.7 } },
  solve: ({ alternatives, relation, cut_threshold }) => ({
    binary_relation: cut(relation, filtered(relation.ids(), alternatives, 'relation'), cut_threshold),
  }),
});
