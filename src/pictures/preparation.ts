// The pictures of what was done to a table before any method saw it.
import type { PerformanceTable } from '../model/performance-table.js';
import { counted, rounded } from '../model/words.js';
import { type Bar, bars } from './bars.js';
import { type Figure, withNote } from './figure.js';
import { GREY, VERMILION } from './palette.js';

/** How many alternatives stay, and how many each requirement and dominance drop. */
export async function screeningBars(
  staying: number,
  failed: ReadonlyMap<string, readonly string[]>,
  dominated: number,
): Promise<Figure> {
  const failures = new Map<string, number>();
  for (const criteria of failed.values()) for (const id of criteria) failures.set(id, (failures.get(id) ?? 0) + 1);
  const rows: Bar[] = [
    { id: 'stay', value: staying },
    ...Array.from(failures, ([id, value]) => ({ id: `fail on ${id}`, value, fill: VERMILION })),
    ...(dominated > 0 ? [{ id: 'are dominated', value: dominated, fill: GREY }] : []),
  ];
  return withNote(await bars(rows, { kind: 'reasons' }), 'Numbers of alternatives. One may fail on several criteria.');
}

/** How many cells of each criterion were filled, and with what. */
export async function gapBars(filled: PerformanceTable): Promise<Figure> {
  const rows = filled.criteria.map((id, j) => {
    const values = filled.column(j).filter((x) => !Number.isNaN(x));
    const text = values.length > 0 ? `${counted(values.length, 'gap')}, now ${rounded(values[0])}` : 'no gap';
    return { id, value: values.length, text };
  });
  return bars(rows, { kind: 'criteria' });
}
