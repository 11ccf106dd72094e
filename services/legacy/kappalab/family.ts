import { parameter } from '../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../src/model/performance-table.js';
import { marks } from '../../capacities/ports.js';
import { alternativesInput, criterionIdsInput, parameterInput, performancesInput, rowsOf } from '../ports.js';

export const criteriaInputs = {
  criteria: criterionIdsInput,
  kAdditivity: parameterInput('kAdditivity', parameter.integer('The most criteria that a term is on.', { minimum: 1 })),
};

export const tableInputs = { alternatives: alternativesInput, performanceTable: performancesInput };

export interface KappalabTable {
  readonly alternatives: readonly string[];
  readonly criteria: readonly string[];
  readonly performanceTable: PerformanceTable;
}

export function tableIn({ performanceTable, alternatives, criteria }: KappalabTable): PerformanceTable {
  return rowsOf(performanceTable, alternatives, { ids: criteria, scales: new Map() });
}

export const additivityForm = {
  forms: { kAdditivity: [{ name: 'kAdditivity', type: 'integer', position: 302, default: '1' }] },
  fileByDefault: ['kAdditivity'],
} as const;

export const BY_ID = `We match the columns of the table to the criteria by id. The original went by the order in which the table first names them,
and so could give a value to the wrong criterion.`;

export const criteriaExample = { criteria: marks.columns, kAdditivity: { kAdditivity: 2 } };

export const tableExample = { alternatives: Object.keys(marks.rows), performanceTable: marks };
