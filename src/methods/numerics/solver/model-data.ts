import type { ModelData } from 'highs';
import type { Programme } from './programme.js';

export const OPTIONS = {
  output_flag: false,
  // A run that stops inside a presolved copy cannot be resumed.
  presolve: 'off',
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
};

/** A programme as HiGHS takes it, without the demand that some unknowns be integers. */
export function modelData({ variables, constraints }: Programme): ModelData {
  const [numCols, numRows] = [variables.length, constraints.length];
  const starts = new Int32Array(numCols + 1);
  variables.forEach(({ rows }, j) => (starts[j + 1] = starts[j] + rows.length));
  const indices = new Int32Array(starts[numCols]);
  const values = new Float64Array(starts[numCols]);
  variables.forEach(({ rows, coefficients }, j) => {
    indices.set(rows, starts[j]);
    values.set(coefficients, starts[j]);
  });
  return {
    numCols,
    numRows,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: constraints.map(({ lower }) => lower),
    rowUpper: constraints.map(({ upper }) => upper),
    matrix: { format: 'csc', numRows, numCols, starts, indices, values },
    hessian: variables.some(({ curvature }) => curvature !== 0)
      ? {
          format: 'triangular',
          dimension: numCols,
          starts: starts.map((_, j) => j),
          indices: variables.map((_, j) => j),
          values: variables.map(({ curvature }) => curvature),
        }
      : undefined,
  };
}
