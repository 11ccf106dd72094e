import {
  multiEvaluatorParameters,
  electreTriMultiEvaluator,
} from '../../src/methods/sorting/electre-tri-multi-evaluator.js';
import { defineService, input, output, selection } from '../../src/engine/declare.js';
import { criteriaThresholds } from '../outranking/ports.js';
import { categoriesRanks, electreTriOutputs, sortingInputs } from './ports.js';
import { electreTriPresentation } from './presentation.js';

const columns = ['chair.merit', 'chair.risk', 'treasurer.merit', 'treasurer.risk'];

export default defineService({
  name: 'electreTriMultiEvaluator',
  purpose: 'sort',
  summary: 'Sorts by ELECTRE TRI on the judgements of several evaluators, together and one by one.',
  description: `ELECTRE TRI ME (Nepomuceno and Costa). The table has a column for each evaluator and criterion, with its own direction,
weight, thresholds and profile values, and \`evaluators\` says whose column it is. The group's result is that of \`electreTri\`
on all columns. Nothing is averaged, so one evaluator's veto stands, and an evaluator counts as much as the sum of their weights.

The two outputs by evaluator list, for each alternative, the category that \`electreTri\` gives on each evaluator's columns
alone. The evaluators come in the order of their first columns. Each needs a weight above 0.`,
  inputs: {
    ...sortingInputs,
    evaluators: input('criteriaValues', 'The name of the evaluator of each column.'),
    criteriaThresholds,
    categoriesRanks,
    ...selection,
  },
  parameters: multiEvaluatorParameters,
  outputs: {
    ...electreTriOutputs,
    pessimisticByEvaluator: output('alternativesValues', 'The pessimistic category from each evaluator alone.'),
    optimisticByEvaluator: output('alternativesValues', 'The optimistic category from each evaluator alone.'),
  },
  ...electreTriPresentation,
  example: {
    performanceTable: { columns, rows: { library: [9, 2, 8, 3], pool: [8, 4, 5, 7], skatepark: [4, 6, 6, 8] } },
    criteriaScales: { 'chair.merit': 'max', 'chair.risk': 'min', 'treasurer.merit': 'max', 'treasurer.risk': 'min' },
    weights: { 'chair.merit': 3, 'chair.risk': 2, 'treasurer.merit': 2, 'treasurer.risk': 3 },
    evaluators: Object.fromEntries(columns.map((id) => [id, id.split('.')[0]])),
    categoriesProfiles: { sound: ['decline', 'defer'], strong: ['defer', 'fund'] },
    profilesPerformanceTable: { columns, rows: { sound: [5, 7, 5, 7], strong: [8, 4, 7, 4] } },
  },
  solve: electreTriMultiEvaluator,
});
