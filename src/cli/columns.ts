import { forTerminal } from './exit.js';

export type Cell = string | number | boolean | null;

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** The places that a text takes on a terminal. */
function width(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{Mn}/gu, '')].length + (text.match(WIDE)?.length ?? 0);
}

const DECIMALS = 6;

/** One form for a whole column, with no more decimals than it needs, so that its numbers line up. */
function numberFormat(numbers: readonly number[]): (x: number) => string {
  const isExtreme = (x: number): boolean => x !== 0 && (Math.abs(x) < 1e-4 || Math.abs(x) >= 1e15);
  const decimals = numbers.reduce(
    (most, x) => Math.max(most, isExtreme(x) ? 0 : (x.toFixed(DECIMALS).replace(/0+$/, '').split('.')[1]?.length ?? 0)),
    0,
  );
  return (x) => (isExtreme(x) ? x.toExponential(2) : x.toFixed(decimals));
}

/** Rows as aligned lines: text to the left, numbers to the right. */
export function alignColumns(rows: readonly (readonly Cell[])[]): string[] {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: count }, (_, j) => {
    const cells = rows.map((row) => row[j] ?? '');
    const numbers = cells.filter((cell) => typeof cell === 'number');
    const format = numberFormat(numbers);
    const texts = cells.map((cell) => (typeof cell === 'number' ? format(cell) : forTerminal(String(cell))));
    const widest = texts.reduce((most, text) => Math.max(most, width(text)), 0);
    return texts.map((text) =>
      numbers.length > 0 ? ' '.repeat(widest - width(text)) + text : text + ' '.repeat(widest - width(text)),
    );
  });
  return rows.map((_, i) =>
    columns
      .map((column) => column[i])
      .join('  ')
      .trimEnd(),
  );
}
