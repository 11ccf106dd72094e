import { type Chart, weightBars, whatWeighsMost, whoRanksFirst } from '../../src/engine/declare.js';
import type { Relation } from '../../src/model/fragment.js';
import { type Entry, numberOf } from '../../src/model/value.js';
import { rounded } from '../../src/model/words.js';

/** Below this an interaction is rounding noise. */
const FAINT = 1e-6;

/** Each pair that interacts, once, the strongest first. */
function interactingPairs(interactions: Relation = []): { id: string; value: number }[] {
  const rows = new Set<string>();
  const pairs = [...interactions].flatMap(({ row, column, value }) =>
    rows.add(row).has(column) ? [] : { id: `${row} and ${column}`, value: numberOf(value ?? null) ?? 0 },
  );
  return pairs.filter(({ value }) => Math.abs(value) > FAINT).sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
}

export const shapleyBars: typeof weightBars = { ...weightBars, name: 'shapley', title: 'Shapley values' };

export const interactionBars: Chart<Relation> = {
  name: 'interactions',
  title: 'Interactions',
  described: true,
  async draw(interactions) {
    const pairs = interactingPairs(interactions);
    return pairs.length > 0 ? (await import('../../src/pictures/bars.js')).bars(pairs, { kind: 'pairs' }) : undefined;
  },
};

export function whoLeadsAndWhatCounts(result: {
  readonly ranks: ReadonlyMap<string, number>;
  readonly shapleyValues: ReadonlyMap<string, Entry>;
  readonly interactions?: Relation;
}): string {
  const [pair] = interactingPairs(result.interactions);
  const interaction =
    pair &&
    `No interaction is stronger than that of ${pair.id} (${rounded(pair.value)}), which ${pair.value > 0 ? 'complement each other' : 'overlap'}.`;
  return [whoRanksFirst(result.ranks), whatWeighsMost(result.shapleyValues), interaction].filter(Boolean).join(' ');
}
