import { mean } from '../numerics/statistics.js';

/** A comparison that is at odds with the others. `given` is 1 or more. */
export interface WorstJudgement {
  readonly row: number;
  readonly column: number;
  readonly given: number;
  /** The whole number, or reciprocal of one, that agrees best with the others. */
  readonly fitting: number;
}

const TOP_OF_SCALE = 9;

/** A ratio as people write it: 3, or 1/3. */
export function ratioText(ratio: number): string {
  const short = (x: number): number => Number(x.toPrecision(3));
  return ratio >= 1 ? String(short(ratio)) : `1/${short(1 / ratio)}`;
}

/**
 * The comparison whose change, to a step of Saaty's scale, most lowers the squared error of the logarithms. What the
 * others say of a pair is the geometric mean of its comparisons by way of a third. `completed` is a reciprocal matrix.
 */
export function worstJudgement(completed: readonly Float64Array[]): WorstJudgement | undefined {
  const m = completed.length;
  if (m < 3) return undefined;
  const means = completed.map((row) => mean(row.map(Math.log)));
  // Someone who has gone beyond the scale is not held to it.
  const top = completed.reduce((most, row) => Math.max(most, ...row), TOP_OF_SCALE);
  let worst: WorstJudgement | undefined;
  let greatestGain = 0;
  completed.forEach((entries, row) =>
    entries.forEach((given, column) => {
      if (given < 1 || row === column) return;
      const implied = (m * (means[row] - means[column]) - 2 * Math.log(given)) / (m - 2);
      const step = Math.round(Math.min(Math.exp(Math.abs(implied)), top));
      const fitting = implied < 0 ? 1 / step : step;
      const gain = (Math.log(given) - implied) ** 2 - (Math.log(fitting) - implied) ** 2;
      if (gain > greatestGain + 1e-9) [worst, greatestGain] = [{ row, column, given, fitting }, gain];
    }),
  );
  return worst;
}
