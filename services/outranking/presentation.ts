// The pictures and findings of the outranking services.
import { numbersIn, type Picture, type Solved } from '../../src/engine/declare.js';
import type { Relation } from '../../src/model/fragment.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { listed } from '../../src/model/words.js';
import type { Entry } from '../../src/model/value.js';
import type { Figure } from '../../src/pictures/figure.js';
import { crisp } from '../presentation.js';

export const outrankingGraph: Picture<{ kernel: Iterable<string>; credibility: Relation }> = {
  name: 'outranking',
  title: 'Outranking graph',
  outputs: ['kernel', 'credibility'],
  async draw(result, { has }) {
    const kernel = new Set(result.kernel);
    const { ids = [], holds } = has('credibility') ? crisp(result.credibility) : {};
    const graphs = await import('../../src/pictures/graphs.js');
    return graphs.outrankingGraph([...new Set([...ids, ...kernel])], kernel, holds);
  },
};

export const hasseDiagram: Picture<{ preferences: Relation; indifferences: Relation }> = {
  name: 'hasse',
  title: 'Partial ranking',
  outputs: ['preferences', 'indifferences'],
  async draw({ preferences, indifferences }) {
    const [better, equal] = [preferences, indifferences].map(crisp);
    if (better.ids.length === 0) return undefined;
    const graphs = await import('../../src/pictures/graphs.js');
    return graphs.hasseDiagram(better.ids, (a, b) => better.holds(a, b) || equal.holds(a, b));
  },
};

interface Plane {
  readonly gaiaPoints: PerformanceTable;
  readonly gaiaAxes: PerformanceTable;
  readonly gaiaSummary: { readonly stickU?: number; readonly stickV?: number; readonly varianceShare?: number };
}

/** Of many alternatives, those with the best net flows are named. */
export async function drawGaia(
  { gaiaPoints: points, gaiaAxes: axes, gaiaSummary: summary }: Plane,
  netFlow: (id: string) => number,
  names: Readonly<Record<'alternative' | 'criterion', (id: string) => string>> = {
    alternative: String,
    criterion: String,
  },
): Promise<Figure> {
  return (await import('../../src/pictures/gaia.js')).gaiaPlane({
    alternatives: points.alternatives
      .map((id, i) => ({ id, u: points.at(i, 0), v: points.at(i, 1) }))
      .sort((a, b) => netFlow(b.id) - netFlow(a.id))
      .map((point) => ({ ...point, id: names.alternative(point.id) })),
    criteria: axes.criteria.map((id, j) => ({ id: names.criterion(id), u: axes.at(0, j), v: axes.at(1, j) })),
    stick: { id: 'The decision stick', u: summary.stickU ?? 0, v: summary.stickV ?? 0 },
    varianceShare: summary.varianceShare,
  });
}

export const gaiaPlane: Picture<Plane & Record<'positiveFlows' | 'negativeFlows', ReadonlyMap<string, Entry>>> = {
  name: 'gaia',
  title: 'GAIA plane',
  outputs: ['gaiaPoints', 'gaiaAxes', 'gaiaSummary'],
  secondary: true,
  draw(result) {
    const [ahead, behind] = [result.positiveFlows, result.negativeFlows].map(numbersIn);
    return drawGaia(result, (id) => (ahead?.get(id) ?? 0) - (behind?.get(id) ?? 0));
  },
};

export function whatTheKernelHolds(kernel: Iterable<string>): string | undefined {
  const ids = [...kernel];
  if (ids.length === 0) return undefined;
  return ids.length === 1 ? `${ids[0]} is the one to choose.` : `The choice lies among ${listed(ids)}.`;
}

export function whoIsUnbeaten(
  result: { readonly preferences: Relation },
  { has }: Pick<Solved, 'has'>,
): string | undefined {
  if (!has('preferences')) return undefined;
  const { ids, holds } = crisp(result.preferences);
  const unbeaten = ids.filter((b) => !ids.some((a) => holds(a, b)));
  if (unbeaten.length === 0) return undefined;
  return unbeaten.length === 1 ? `${unbeaten[0]} ranks first.` : `No alternative is preferred to ${listed(unbeaten)}.`;
}
