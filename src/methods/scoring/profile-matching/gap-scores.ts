import { quote, refuse } from '../../../model/errors.js';
import { parameter, type Settings } from '../../../model/parameter.js';
import type { Point } from '../../../model/value.js';
import { interpolate, sortedPoints } from '../../numerics/piecewise-linear.js';
import { TOLERANCE } from '../../numerics/tolerance.js';

export const gapParameters = {
  gapMethod: parameter
    .choice('How a gap becomes a score.', ['standard', 'simple', 'custom', 'table', 'symmetric', 'asymmetric'])
    .default('standard'),
  perfectMatchScore: parameter
    .real('P, the score of no gap under custom, symmetric and asymmetric.', { above: 0 })
    .default(5),
  maxScore: parameter
    .real('M, the cap of custom and the default top of the score range; P if not given.', { above: 0 })
    .optional(),
  exceedsPenalty: parameter
    .real('E, the cost of a unit above the target under custom and asymmetric.', { minimum: 0 })
    .default(0.5),
  belowPenalty: parameter
    .real('B, the cost of a unit below the target under custom and asymmetric.', { minimum: 0 })
    .default(1),
  maxGap: parameter.integer('The widest gap in the tables of symmetric and asymmetric.', { minimum: 1 }).default(5),
  gapHandling: parameter
    .choice('The score of a gap that its table lacks.', [
      'basic',
      'nearestNeighbor',
      'interpolation',
      'threshold',
      'defaultValue',
    ])
    .default('basic'),
  defaultScore: parameter.real('The score of such a gap under defaultValue.').default(0),
};

type GapSettings = Settings<typeof gapParameters>;

export type FactorType = 'core' | 'secondary';

export type GapTables = ReadonlyMap<string, readonly Point[]>;

/** A table as the points on either side of a gap; beyond an end, that end twice. */
type Neighbours = (gap: number) => readonly [Point, Point];

function givenTable(tables: GapTables | undefined, criterion: string): Neighbours {
  if (!tables) refuse('gapTables', 'this input is missing; the gapMethod table needs it.');
  const [id, given] = tables.size === 1 ? [...tables][0] : [criterion, tables.get(criterion)];
  if (!given)
    refuse('gapTables', `${quote(id)} has no table; expected one for each criterion, or a single one for all.`);
  const points = given.length === 1 ? given : sortedPoints(given, id, 'gapTables');
  const repeated = points.find(([gap], k) => k > 0 && gap - points[k - 1][0] <= TOLERANCE);
  if (repeated) refuse('gapTables', `the table of ${quote(id)} repeats the gap ${repeated[0]}.`);
  return (gap) => {
    const next = points.findIndex(([other]) => other > gap);
    const right = next < 0 ? points.length : next;
    return [points[Math.max(0, right - 1)], points[Math.min(right, points.length - 1)]];
  };
}

/** A point at each whole gap. They are made on demand, since `maxGap` has no bound. */
function steppedTable({ perfectMatchScore, maxGap }: GapSettings, exceeds: number, below: number): Neighbours {
  const pointAt = (whole: number): Point => {
    const gap = Math.max(-maxGap, Math.min(maxGap, whole));
    return [gap, Math.max(0, perfectMatchScore - (gap < 0 ? below : exceeds) * Math.abs(gap))];
  };
  return (gap) => [pointAt(Math.floor(gap)), pointAt(Math.ceil(gap))];
}

function lookUp(table: Neighbours, { gapHandling, defaultScore }: GapSettings): (gap: number) => number {
  return (gap) => {
    const [left, right] = table(gap);
    const [toLeft, toRight] = [Math.abs(gap - left[0]), Math.abs(right[0] - gap)];
    if (toLeft <= TOLERANCE) return left[1];
    if (toRight <= TOLERANCE) return right[1];
    if (gapHandling === 'defaultValue') return defaultScore;
    if (gapHandling === 'interpolation') return interpolate([left, right], gap);
    return gapHandling === 'threshold' || toLeft - toRight <= TOLERANCE ? left[1] : right[1];
  };
}

/** The score of each gap on one criterion. */
export function gapScorer(
  settings: GapSettings,
  criterion: string,
  type: FactorType,
  tables?: GapTables,
): (gap: number) => number {
  const { perfectMatchScore: perfect, maxScore = perfect, exceedsPenalty, belowPenalty } = settings;
  switch (settings.gapMethod) {
    case 'standard':
      return type === 'core'
        ? (gap) => (gap > 0 ? Math.min(4.5, 5 - 0.5 * gap) : Math.max(0, 5 + gap))
        : (gap) => (gap > 0 ? 5 - 0.25 * gap : Math.max(0, 5 + 0.75 * gap));
    case 'simple':
      return (gap) => Math.max(0, 5 - Math.abs(gap));
    case 'custom':
      return (gap) => {
        const score = perfect - (gap < 0 ? belowPenalty : exceedsPenalty) * Math.abs(gap);
        return gap === 0 ? perfect : Math.max(0, Math.min(maxScore, score));
      };
    case 'table':
      return lookUp(givenTable(tables, criterion), settings);
    case 'symmetric':
      return lookUp(steppedTable(settings, 1, 1), settings);
    case 'asymmetric':
      return lookUp(steppedTable(settings, exceedsPenalty, belowPenalty), settings);
  }
}
