import { withCorners } from '../formats/table/cells/notation.js';
import { decimalsNeeded, formatted, widthOf } from '../report/layout.js';
import { forTerminal } from './exit.js';

export type Cell = string | number | boolean | null;

const DECIMALS = 6;

const corner = (x: number): string => formatted(x, decimalsNeeded([x], DECIMALS));

export function padded(text: string, width: number, toTheRight: boolean): string {
  const space = ' '.repeat(width - widthOf(text));
  return toTheRight ? space + text : text + space;
}

/** Rows as aligned lines: text to the left, numbers to the right. */
export function alignColumns(rows: readonly (readonly Cell[])[]): string[] {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: count }, (_, j) => {
    const cells = rows.map((row) => row[j] ?? '');
    const numbers = cells.filter((cell) => typeof cell === 'number');
    const decimals = decimalsNeeded(numbers, DECIMALS);
    const texts = cells.map((cell) =>
      typeof cell === 'number' ? formatted(cell, decimals) : forTerminal(withCorners(String(cell), corner)),
    );
    const widest = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
    return texts.map((text) => padded(text, widest, numbers.length > 0));
  });
  return rows.map((_, i) =>
    columns
      .map((column) => column[i])
      .join('  ')
      .trimEnd(),
  );
}
