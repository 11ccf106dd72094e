// The pictures and findings that several families share.
import { type Chart, type Picture, valuedRelation } from '../src/engine/declare.js';
import type { Contents, Relation } from '../src/model/fragment.js';
import type { PerformanceTable } from '../src/model/performance-table.js';
import { idsIn } from '../src/model/relation.js';
import { count, counted, listed, percent } from '../src/model/words.js';

type Ranks = ReadonlyMap<string, number>;

interface CrispRelation {
  readonly ids: string[];
  readonly holds: (a: string, b: string) => boolean;
}

export function crisp(relation: Relation): CrispRelation {
  const matrix = valuedRelation(relation);
  return { ids: [...idsIn(matrix)], holds: (a, b) => matrix.getEntry(a, b) === 1 };
}

function reflexive(relation: Relation): CrispRelation {
  const { ids, holds } = crisp(relation);
  return { ids, holds: (a, b) => a === b || holds(a, b) };
}

export const necessaryDiagram: Chart<Relation> = {
  name: 'hasse',
  title: 'What holds in every compatible model',
  async draw(relation) {
    const { ids, holds } = reflexive(relation);
    return ids.length > 0 ? (await import('../src/pictures/graphs.js')).hasseDiagram(ids, holds) : undefined;
  },
};

export function whatIsNecessary(relation: Relation): string | undefined {
  const { ids, holds } = reflexive(relation);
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
    return (await import('../src/pictures/ranges.js')).ranges(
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

export const rankAcceptabilityMap: Chart<PerformanceTable> = {
  name: 'acceptability',
  title: 'Rank acceptability',
  draw: async (table) => (await import('../src/pictures/heat-maps.js')).acceptabilityMap(table),
};

export const functionsChart: Chart<Contents['criteriaFunctions'] | undefined> = {
  name: 'functions',
  title: 'Value functions',
  draw: async (functions) =>
    functions?.size ? (await import('../src/pictures/value-functions.js')).valueFunctions(functions) : undefined,
};
