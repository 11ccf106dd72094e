// The pictures of why a result is so, what would change it, and who disagrees with it.
import { bars } from './bars.js';
import { type Figure, withNote } from './figure.js';
import { BLUE, VERMILION } from './palette.js';

/** A bar for each criterion: to the right for the alternative, and to the left for its rival. */
export async function contributionBars(
  contributions: ReadonlyMap<string, number>,
  alternative: string,
  rival: string,
): Promise<Figure> {
  const rows = Array.from(contributions, ([id, value]) => ({ id, value, fill: value < 0 ? VERMILION : BLUE }));
  rows.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const figure = await bars(rows, { kind: 'criteria' });
  return withNote(figure, `A bar to the right speaks for ${alternative}, and one to the left for ${rival}.`);
}

export interface Move {
  readonly id: string;
  /** In ranges of the column. */
  readonly size: number;
  readonly from: string;
  readonly to: string;
}

/** A bar for each criterion, the smallest move first. `idle` criteria have none. */
export async function moveBars(moves: readonly Move[], idle: readonly string[]): Promise<Figure> {
  const rows = moves.map(({ id, size, from, to }) => ({ id, value: Math.abs(size), text: `${from} to ${to}` }));
  rows.sort((a, b) => a.value - b.value);
  const figure = await bars([...rows, ...idle.map((id) => ({ id, value: NaN, text: 'not by itself' }))], {
    kind: 'criteria',
  });
  return withNote(
    figure,
    'Each change alone is enough. The shorter the bar, the smaller the change beside the spread of that criterion.',
  );
}

/** A bar for each member, the one who agrees least with the others first. */
export async function agreementBars(agreements: ReadonlyMap<string, number>): Promise<Figure> {
  const rows = Array.from(agreements, ([id, value]) => ({ id, value, fill: value < 0 ? VERMILION : BLUE }));
  const figure = await bars(
    rows.sort((a, b) => a.value - b.value),
    { kind: 'members' },
  );
  return withNote(
    figure,
    "1 is the same ranking as that of the others together, and −1 its reverse (Kendall's tau-b).",
  );
}
