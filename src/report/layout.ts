// A table as text that fits a width, for the terminal, a paper or a printed page.
import type { Plain } from '../formats/table/cells/notation.js';

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** The places that a text takes in a fixed-width font. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{Mn}/gu, '')].length + (text.match(WIDE)?.length ?? 0);
}

/** One form for a whole column, with no more decimals than it needs, so that its numbers line up. */
export function numberFormat(numbers: readonly number[], most: number): (x: number) => string {
  const isExtreme = (x: number): boolean => x !== 0 && (Math.abs(x) < 1e-4 || Math.abs(x) >= 1e15);
  const needed = (x: number): number =>
    isExtreme(x) ? 0 : (x.toFixed(most).replace(/0+$/, '').split('.')[1]?.length ?? 0);
  const decimals = numbers.reduce((sofar, x) => Math.max(sofar, needed(x)), 0);
  return (x) => (isExtreme(x) ? x.toExponential(2) : x.toFixed(decimals));
}

export interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
  /** It holds numbers, and stands to the right. */
  readonly isNumeric: boolean;
}

const USUAL_DECIMALS = 4;
const MOST_DECIMALS = 8;

/** More decimals than usual where those would make small numbers, or close ones, look alike. */
function decimalsFor(numbers: readonly number[]): number {
  const distinct = (decimals: number): number => new Set(numbers.map((x) => Number(x.toFixed(decimals)))).size;
  const largest = numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  let decimals = largest < 0.01 ? USUAL_DECIMALS + 2 : USUAL_DECIMALS;
  // Among many numbers some are always close, and nobody compares them all.
  if (numbers.length <= 50) while (distinct(decimals) < distinct(MOST_DECIMALS)) decimals++;
  return decimals;
}

/** `decimals` is for data that must stand as it was given. */
export function columnsOf(
  { header, rows }: { readonly header: readonly string[]; readonly rows: readonly (readonly Plain[])[] },
  decimals?: number,
): Column[] {
  return header.map((heading, j) => {
    const cells = rows.map((row) => row[j] ?? '');
    const numbers = cells.filter((cell) => typeof cell === 'number');
    const format = numberFormat(numbers, decimals ?? decimalsFor(numbers));
    const texts = cells.map((cell) => (typeof cell === 'number' ? format(cell) : String(cell)));
    return { heading, cells: texts, isNumeric: numbers.length > 0 };
  });
}

export function widestIn({ heading, cells }: Column): number {
  return cells.reduce((most, cell) => Math.max(most, widthOf(cell)), widthOf(heading));
}

export const GAP = 2;

/** The columns in blocks that each fit the width, if one column beside the first does. Each block starts with the first. */
export function blocksOf([first, ...others]: readonly Column[], width: number, measure = widestIn): Column[][] {
  const blocks = [[first]];
  const room = width - measure(first);
  let used = 0;
  for (const column of others) {
    const needed = GAP + measure(column);
    if (used > 0 && used + needed > room) {
      blocks.push([first]);
      used = 0;
    }
    blocks[blocks.length - 1].push(column);
    used += needed;
  }
  return blocks;
}

/** The rows of cells that these columns make. */
export function rowsOf(columns: readonly Column[]): string[][] {
  return columns[0].cells.map((_, i) => columns.map(({ cells }) => cells[i]));
}
