// A table as text that fits a width, for the terminal, a paper or a printed page.
import { type Plain, withCorners } from '../formats/table/cells/notation.js';

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** The places that a text takes in a fixed-width font. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{Mn}/gu, '')].length + (text.match(WIDE)?.length ?? 0);
}

const isExtreme = (x: number): boolean => x !== 0 && (Math.abs(x) < 1e-4 || Math.abs(x) >= 1e15);

/** The decimals, up to `most`, that a whole column needs so that its numbers line up. */
export function decimalsNeeded(numbers: ArrayLike<number>, most: number): number {
  let needed = 0;
  for (let k = 0; k < numbers.length && needed < most; k++) {
    const x = numbers[k];
    if (!Number.isInteger(x) && !isExtreme(x))
      needed = Math.max(needed, x.toFixed(most).replace(/0+$/, '').split('.')[1]?.length ?? 0);
  }
  return needed;
}

export const formatted = (x: number, decimals: number): string =>
  isExtreme(x) ? x.toExponential(2) : decimals === 0 && Number.isInteger(x) ? String(x) : x.toFixed(decimals);

/** The length of the longest of these numbers once they are formatted. */
export function longestFormatted(numbers: Float64Array, decimals: number): number {
  let [least, most, longest] = [Infinity, -Infinity, 0];
  for (let k = 0; k < numbers.length; k++) {
    const x = numbers[k];
    if (isExtreme(x)) longest = Math.max(longest, formatted(x, decimals).length);
    else if (x < least) least = x;
    if (!isExtreme(x) && x > most) most = x;
  }
  return least > most
    ? longest
    : Math.max(longest, formatted(least, decimals).length, formatted(most, decimals).length);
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
  const cells = header.map((_, j) => rows.map((row) => row[j] ?? ''));
  const numbers = cells.map((column) => column.filter((cell) => typeof cell === 'number'));
  const needed = numbers.map((column) => decimalsNeeded(column, decimals ?? decimalsFor(column)));
  // Computed fractions look alike across a table; given ones keep their own form.
  const common =
    decimals === undefined
      ? Math.min(
          USUAL_DECIMALS,
          needed.reduce((a, b) => Math.max(a, b), 0),
        )
      : 0;
  const corner = (x: number): string => formatted(x, decimalsNeeded([x], decimals ?? USUAL_DECIMALS));
  return header.map((heading, j) => {
    const places = needed[j] > 0 ? Math.max(needed[j], common) : 0;
    const texts = cells[j].map((cell) =>
      typeof cell === 'number' ? formatted(cell, places) : withCorners(String(cell), corner),
    );
    return { heading, cells: texts, isNumeric: numbers[j].length > 0 };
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
