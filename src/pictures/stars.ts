import type { PerformanceTable } from '../model/performance-table.js';
import { type Figure, firstOf, MOST_CRITERIA, textAt } from './figure.js';
import { widthOf } from './font.js';
import { percent } from './numbers.js';
import { BLUE, FAINT, MUTED } from './palette.js';
import { panels } from './panels.js';

const RADIUS = 70;
const CENTRE = RADIUS + 24;

/** A star for each row of a table of shares from 0 to 1, with a numbered ray for each criterion. */
export async function stars(shares: PerformanceTable, titles: readonly string[], colour = BLUE): Promise<Figure> {
  const [rows, fewerRows] = firstOf(titles);
  const [criteria, fewerRays] = firstOf(shares.criteria, 'criteria', MOST_CRITERIA);
  const spot = (j: number, length: number): [number, number] => {
    const angle = (2 * Math.PI * j) / criteria.length;
    return [CENTRE + length * Math.sin(angle), CENTRE - length * Math.cos(angle)];
  };
  const at = (j: number, length: number): string[] => spot(j, length).map((x) => x.toFixed(1));
  const rays = criteria.map((_, j) => {
    const [[x, y], number] = [spot(j, RADIUS + 13), String(j + 1)];
    const ray = `<path d="M${CENTRE},${CENTRE}L${at(j, RADIUS).join(',')}" stroke="${FAINT}"/>`;
    return ray + textAt(x - widthOf(number) / 2, y + 4, number, {}, MUTED);
  });
  const drawn = rows.map((title, i): [string, Figure] => {
    const tips = criteria.map((_, j) => at(j, RADIUS * shares.at(i, j)));
    const outline = `<polygon points="${tips.join(' ')}" fill="${colour}" fill-opacity="0.25" stroke="${colour}"/>`;
    const dots = tips.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="2.5" fill="${colour}"/>`);
    const drawing = { markup: [...rays, outline, ...dots].join(''), width: 2 * CENTRE, height: 2 * CENTRE };
    const lengths = criteria.map((id, j) => `${id}: ${percent(shares.at(i, j), 1)}.`);
    return [title, { drawing, notes: [], sentences: lengths }];
  });
  const key = criteria.map((id, j) => `${j + 1} is ${id}`).join('; ');
  return {
    ...panels(drawn, Math.max(3, Math.ceil(Math.sqrt(rows.length)))),
    notes: [`Of the rays, ${key}.`, ...fewerRows, ...fewerRays],
  };
}
