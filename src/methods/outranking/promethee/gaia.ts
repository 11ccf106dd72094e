import { PerformanceTable } from '../../../model/performance-table.js';
import { principalAxes } from '../../numerics/principal-axes.js';
import { dot, shares, sum } from '../../numerics/statistics.js';
import { TOLERANCE } from '../../numerics/tolerance.js';

export interface GaiaPlane {
  /** The columns u, v and perhaps w: where each alternative falls. */
  readonly gaiaPoints: PerformanceTable;
  /** The same as rows: where the unit vector of each criterion falls. */
  readonly gaiaAxes: PerformanceTable;
  readonly gaiaSummary: {
    /** Where the unit vector along the weights falls. */
    readonly stickU: number;
    readonly stickV: number;
    readonly stickW?: number;
    /** δ. There is none where all flows are 0. */
    readonly varianceShare?: number;
  };
}

/** The share of the flows' sum of squares that their projections keep, unless all are 0. */
export function varianceShareOf(points: PerformanceTable, flows: PerformanceTable): number | undefined {
  const [kept, total] = [points, flows].map(({ numbers }) => dot(numbers, numbers));
  return total > 0 ? Math.min(1, kept / total) : undefined;
}

/**
 * GAIA (Mareschal and Brans 1988): the plane of the first two principal components of the unicriterion net flows,
 * which are centred by nature and are not standardised. The weights move only the decision stick. Each direction is
 * signed so that the stick, or failing that the first criterion that has a part in it, is on its positive side.
 */
export function gaiaPlane(flows: PerformanceTable, weights: Float64Array, dimensions = 2): GaiaPlane {
  const directions = ['u', 'v', 'w'].slice(0, dimensions);
  const columns = flows.criteria.map((_, j) => flows.column(j));
  const normalised = shares(weights);
  const length = Math.sqrt(dot(normalised, normalised));
  const axes = principalAxes(columns, dimensions).map((axis) => {
    const lead = [dot(axis, normalised), ...axis].find((x) => Math.abs(x) > TOLERANCE) ?? 0;
    return lead < 0 ? axis.map((x) => 0 - x) : axis;
  });
  const gaiaPoints = PerformanceTable.of(flows.alternatives, directions, (i, k) =>
    sum(axes[k].map((loading, j) => loading * columns[j][i])),
  );
  const [stickU, stickV, stickW] = axes.map((axis) => dot(axis, normalised) / length);
  return {
    gaiaPoints,
    gaiaAxes: PerformanceTable.of(directions, flows.criteria, (k, j) => axes[k][j]),
    gaiaSummary: {
      stickU,
      stickV,
      ...(dimensions > 2 && { stickW }),
      varianceShare: varianceShareOf(gaiaPoints, flows),
    },
  };
}
