import { quote, refuse } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { Vector } from '../../model/vector.js';
import { ranking } from '../common/ranking.js';
import { mean } from '../numerics/statistics.js';
import { appraisalScores } from '../scoring/edas.js';
import { type Corners, crisp, describeCorners, dividedBy, fuzzyValues, minus, plus, spanOf } from './corners.js';
import { type Columns, type FuzzyMatrix, fuzzyMatrixOf, type FuzzyProblem, fuzzyTable, mapRows } from './problem.js';
import { type FuzzyRanking, type FuzzyValues, readingSteps, weigh } from './steps.js';

export interface FuzzyEdasResult extends FuzzyRanking {
  readonly averagePoint: FuzzyValues;
  readonly positiveDistances: PerformanceTable;
  readonly negativeDistances: PerformanceTable;
  readonly positiveSums: Vector;
  readonly negativeSums: Vector;
}

const centroid = (x: Corners): number => crisp(x, 'centroid');

function averageOf(column: readonly Corners[], criterion: string): Corners {
  const average = column[0].map((_, k) => mean(column.map((x) => x[k])));
  // With mixed signs, a mean of 0 may round to either side.
  if (centroid(average) > Math.max(0, -1e-14 * spanOf(column).lo)) return average;
  return refuse(
    'performanceTable',
    `the mean of ${quote(criterion)} is ${describeCorners(average)}; expected a centroid above 0, since the method divides by it.`,
  );
}

/** How far each value lies on the better or the worse side of the average, and 0 if it does not. */
function distancesOn(side: 'better' | 'worse', matrix: FuzzyMatrix, averages: readonly Corners[]): Columns {
  return matrix.columns.map((column, j) => {
    const above = (matrix.directions[j] === 'max') === (side === 'better');
    const unit = centroid(averages[j]);
    return column.map((x) => {
      const distance = dividedBy(above ? minus(x, averages[j]) : minus(averages[j], x), unit);
      return centroid(distance) > 1e-12 ? distance : [0, 0, 0];
    });
  });
}

/** Fuzzy EDAS (Keshavarz Ghorabaee et al. 2016), on triangles: the appraisal score, higher is better. */
export function fuzzyEdas(problem: FuzzyProblem, options?: NoOptions): FuzzyEdasResult {
  settle({}, options);
  const matrix = fuzzyMatrixOf(problem, 'triangles');
  const { alternatives, criteria } = matrix;

  const averages = matrix.columns.map((column, j) => averageOf(column, criteria[j]));
  const [positive, negative] = [distancesOn('better', matrix, averages), distancesOn('worse', matrix, averages)];
  const [positiveSums, negativeSums] = [positive, negative].map((distances) =>
    Float64Array.from(mapRows(weigh(distances, matrix.weights), (row) => centroid(row.reduce(plus)))),
  );

  return withLazy(ranking(alternatives, appraisalScores(positiveSums, negativeSums), 'higher'), {
    ...readingSteps(matrix),
    averagePoint: () => fuzzyValues(criteria, averages),
    positiveDistances: () => fuzzyTable(matrix, positive),
    negativeDistances: () => fuzzyTable(matrix, negative),
    positiveSums: () => new Vector(alternatives, positiveSums),
    negativeSums: () => new Vector(alternatives, negativeSums),
  });
}
