import { criteriaOf } from '../../../../src/methods/outranking/blocks/criteria.js';
import { rubisModel, type RubisModel } from '../../../../src/methods/outranking/rubis/model.js';
import { directionOf } from '../../../../src/model/criteria.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import * as flats from '../../examples.js';
import {
  alternativesInput,
  type Criteria,
  criteriaInput,
  performancesInput,
  rowsOf,
  weightsInput,
} from '../../ports.js';

export const tableInputs = {
  alternatives: alternativesInput,
  criteria: criteriaInput('The criteria, with their directions (by default max) and constant thresholds.'),
  performanceTable: performancesInput,
};

export const weightedInputs = { ...tableInputs, criteriaWeights: weightsInput };

export const tableExample = { ...flats.table, criteria: flats.criteria };

export const weightedExample = { ...tableExample, criteriaWeights: flats.weights };

export interface TableProblem {
  readonly alternatives: readonly string[];
  readonly criteria: Criteria;
  readonly performanceTable: PerformanceTable;
}

export function modelOf({ alternatives, criteria, performanceTable }: TableProblem): RubisModel {
  const directions = criteria.ids.map((id) => directionOf(criteria.scales.get(id)) ?? 'max');
  return rubisModel(criteriaOf(rowsOf(performanceTable, alternatives, criteria), directions), criteria.thresholds);
}

export const SUPPORT = `A criterion supports "\`a\` is at least as good as \`b\`" with 1 while \`b\` leads by at most \`indifference\` (\`ind\`), with 0 from a lead
of \`preference\` (\`pref\`), and with 0.5 in between. Where it has only one of the two thresholds, it falls from 1 to 0 beyond that one;
with neither, at any lead. A threshold that is linear or of another kind is ignored with a warning.`;

export const VETOES = `A lead of \`b\` beyond \`veto\` is a veto, and one beyond \`weakVeto\` a weak veto.`;

export const MAXIMISED = 'The original maximised every criterion; we follow `min`.';

export const LONE_WEAK_VETO = 'The original overlooked `weakVeto` on a criterion without `veto`.';
