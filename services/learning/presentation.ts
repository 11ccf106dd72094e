// The pictures and findings of robust ordinal regression.
import { type Chart, type Picture, valuedRelation, whoGoesWhere } from '../../src/engine/declare.js';
import type { Relation } from '../../src/model/fragment.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { idsIn } from '../../src/model/relation.js';
import type { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { count, counted, listed, percent } from '../../src/model/words.js';

type Ranks = ReadonlyMap<string, number>;

function crisp(relation: Relation): { ids: string[]; holds: (a: string, b: string) => boolean } {
  const matrix = valuedRelation(relation);
  return { ids: [...idsIn(matrix)], holds: (a, b) => a === b || matrix.getEntry(a, b) === 1 };
}

export const necessaryDiagram: Chart<Relation> = {
  name: 'hasse',
  title: 'What holds in every compatible model',
  async draw(relation) {
    const { ids, holds } = crisp(relation);
    return ids.length > 0 ? (await import('../../src/pictures/graphs.js')).hasseDiagram(ids, holds) : undefined;
  },
};

export function whatIsNecessary(relation: Relation): string | undefined {
  const { ids, holds } = crisp(relation);
  if (ids.length < 2) return undefined;
  const settled = ids.reduce((sum, a, k) => sum + ids.slice(0, k).filter((b) => holds(a, b) || holds(b, a)).length, 0);
  const pairs = `All compatible models agree on ${count(settled)} of ${counted((ids.length * (ids.length - 1)) / 2, 'pair')}.`;
  const best = ids.filter((a) => ids.every((b) => holds(a, b)));
  if (best.length > 0) return `No compatible model puts another alternative above ${listed(best)}. ${pairs}`;
  const unbeaten = ids.filter((b) => !ids.some((a) => holds(a, b) && !holds(b, a)));
  return unbeaten.length > 0 ? `No alternative is necessarily better than ${listed(unbeaten)}. ${pairs}` : pairs;
}

export const rankRanges: Picture<{ bestRanks?: Ranks; worstRanks?: Ranks }> = {
  name: 'ranks',
  title: 'Ranges of ranks',
  outputs: ['bestRanks', 'worstRanks'],
  async draw({ bestRanks, worstRanks }) {
    if (!bestRanks || !worstRanks) return undefined;
    // Leads below ε count for the best rank only, which can so exceed the worst.
    const rows = Array.from(bestRanks, ([id, best]) => ({
      id,
      first: best - 1,
      last: Math.max(best, worstRanks.get(id) ?? best) - 1,
    }));
    const places = rows.map((_, k) => String(k + 1));
    return (await import('../../src/pictures/ranges.js')).ranges(
      rows,
      places,
      'From the best rank that a compatible model gives to the worst.',
    );
  },
};

export function whoCanRankFirst(bestRanks: Ranks): string | undefined {
  const ids = [...bestRanks.keys()].filter((id) => bestRanks.get(id) === 1);
  return ids.length > 0 ? `${ids.length < bestRanks.size ? 'Only ' : ''}${listed(ids)} can rank first.` : undefined;
}

/** The first column is the best rank or category. */
export function whoLeadsMostOften(shares: PerformanceTable, place: string): string {
  const firsts = shares.column(0);
  const most = firsts.reduce((top, share) => Math.max(top, share));
  if (most === 0) return `No sampled model puts an alternative ${place}.`;
  const ids = shares.alternatives.filter((_, i) => firsts[i] === most);
  return `${listed(ids)} ${ids.length === 1 ? 'is' : 'are'} most often ${place}, in ${percent(most)} of the sampled models.`;
}

export const categoryRanges: Chart<VersatileAssignments> = {
  name: 'categories',
  title: 'Possible categories',
  async draw(assignments) {
    const places = [...assignments.getCategories()].reverse();
    const rows = Array.from(assignments.getAlternatives(), (id) => {
      const own = Array.from(assignments.getCategoriesOf(id) ?? [], (category) => places.indexOf(category));
      return { id, first: Math.min(...own), last: Math.max(...own) };
    });
    return (await import('../../src/pictures/ranges.js')).ranges(
      rows,
      places,
      'From the best category that a compatible model gives to the worst.',
    );
  },
};

export function whoseCategoryIsSure(possible: VersatileAssignments): string {
  const open = [...possible.getAlternatives()].filter((id) => possible.getCategoriesOf(id)?.size !== 1);
  const sure = possible.copy();
  for (const id of open) sure.remove(id);
  const agreed = whoGoesWhere(sure);
  if (!agreed) return 'The compatible models agree on the category of no alternative.';
  return `In every compatible model, ${agreed}${open.length > 0 ? ` They differ on ${listed(open)}.` : ''}`;
}
