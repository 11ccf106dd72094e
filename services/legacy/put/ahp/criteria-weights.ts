import { quote } from '../../../../src/model/errors.js';
import { Vector } from '../../../../src/model/vector.js';
import { output } from '../../../../src/engine/declare.js';
import { conceptInput, criterionIdsInput } from '../../ports.js';
import { byValue } from '../../values.js';
import { ahpStep, MATRICES, prioritiesIn } from './family.js';

export default ahpStep.service({
  name: 'AHP_criteriaWeights-PUT',
  purpose: 'weigh',
  summary: 'Derives weights from one matrix of pairwise comparisons.',
  description: MATRICES,
  inputs: {
    criteria: criterionIdsInput,
    criteria_comparisons: conceptInput('criteriaMatrix', 'How many times the first criterion outweighs the second.'),
  },
  outputs: { weights: output('criteriaValues', 'They sum to 1; the largest comes first.') },
  diviz: { inputs: ['criteria', 'criteria_comparisons'] },
  example: {
    criteria: ['rent', 'size', 'commute'],
    criteria_comparisons: { columns: ['size', 'commute'], rows: { rent: [2, 5], size: [null, 3] } },
  },
  cost: 'quadratic',
  solve({ criteria, criteria_comparisons: { id, content } }) {
    const subject = id === undefined ? 'the matrix' : `the matrix ${quote(id)}`;
    const { priorities, messages } = prioritiesIn(content, criteria, 'criteria_comparisons', subject);
    return { weights: byValue(new Vector(criteria, priorities), 'decreasing'), messages };
  },
});
