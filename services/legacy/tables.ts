// The inputs of the services that take a table with its two lists, and what several of them compute.
import { perCriterion } from '../../src/methods/common/aggregation.js';
import { numericTable } from '../../src/methods/common/problem.js';
import { extremes, mean, median, standardDeviation, variance } from '../../src/methods/numerics/statistics.js';
import { refuse } from '../../src/model/errors.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import type { Vector } from '../../src/model/vector.js';
import type { Problem } from '../../src/engine/service.js';
import { alternativesInput, criterionIdsInput, performancesInput } from './ports.js';

export const tableInputs = {
  alternatives: alternativesInput,
  criteria: criterionIdsInput,
  performanceTable: performancesInput,
};

/** The active rows and columns in the order of their lists, with a number in every cell. */
export function numbersOf({ alternatives, criteria, performanceTable }: Problem<typeof tableInputs>): PerformanceTable {
  return numericTable(performanceTable.select(alternatives, criteria));
}

type Statistic = 'means' | 'medians' | 'mins' | 'maxes' | 'standardDeviations' | 'variances';

export function columnStatistics(table: PerformanceTable): Record<Statistic, Vector> {
  if (table.alternatives.length < 2)
    refuse('performanceTable', 'only one alternative takes part, so a variance divides by zero.');
  return {
    means: perCriterion(table, mean),
    medians: perCriterion(table, median),
    mins: perCriterion(table, (column) => extremes(column).min),
    maxes: perCriterion(table, (column) => extremes(column).max),
    standardDeviations: perCriterion(table, standardDeviation),
    variances: perCriterion(table, variance),
  };
}
