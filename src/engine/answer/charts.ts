// The pictures of the outputs that all families share.
import { type Entry, numberOf } from '../../model/value.js';
import type { Figure } from '../../pictures/figure.js';
import type { Chart } from './presentation.js';

type Entries = ReadonlyMap<string, Entry>;

/** Nothing, unless there are entries and each is a number. */
export function numbersIn(entries: Entries | undefined): Map<string, number> | undefined {
  const all = new Map<string, number>();
  for (const [id, entry] of entries ?? []) {
    const number = numberOf(entry);
    if (number === undefined) return undefined;
    all.set(id, number);
  }
  return all.size > 0 ? all : undefined;
}

/** In the order of the ranks, or else the largest first. */
async function barsOf(entries: Entries, kind?: string, ranks?: Map<string, number>): Promise<Figure | undefined> {
  const rows = Array.from(numbersIn(entries) ?? [], ([id, value]) => ({ id, value, rank: ranks?.get(id) }));
  if (rows.length === 0) return undefined;
  rows.sort((a, b) => (ranks ? (a.rank ?? 0) - (b.rank ?? 0) : b.value - a.value));
  return (await import('../../pictures/bars.js')).bars(rows, { kind });
}

export const scoreBars: Chart<Entries> = {
  name: 'scores',
  title: 'Scores',
  described: true,
  draw: (scores, { result, has }) =>
    barsOf(scores, undefined, has('ranks') ? numbersIn(result.ranks as Entries) : undefined),
};

export const weightBars: Chart<Entries> = {
  name: 'weights',
  title: 'Weights',
  described: true,
  draw: (weights) => barsOf(weights, 'criteria'),
};

export const valueBars: Chart<Entries> = {
  name: 'values',
  title: 'Values of the alternatives',
  described: true,
  draw: (values) => barsOf(values),
};

export const rankingDiagram: Chart<Entries> = {
  name: 'ranking',
  title: 'Ranking',
  described: true,
  secondary: true,
  async draw(entries) {
    const ranks = numbersIn(entries);
    return ranks && (await import('../../pictures/graphs.js')).rankingDiagram(ranks);
  },
};
