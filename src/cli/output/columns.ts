import { withCorners } from '../../formats/table/cells/notation.js';
import type { NumberColumns } from '../../formats/table/writing/tabulate.js';
import { decimalsNeeded, formatted, longestFormatted, widthOf } from '../../report/layout.js';
import { forTerminal } from '../exit.js';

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

/** Printable ASCII, and no fuzzy number. */
const PLAIN_ID = /^[ -')-~][ -~]*$/;

const [ZERO, POINT] = Buffer.from('0.');
const POWERS = Array.from({ length: DECIMALS + 1 }, (_, k) => Number(`1e${k}`));

/** Writes an ordinary positive number up to `end` as `formatted` would, in a fraction of its time. Not one near a tie. */
function putDigits(bytes: Uint8Array, end: number, x: number, decimals: number): boolean {
  const scaled = x * POWERS[decimals];
  let rest = Math.round(scaled) | 0;
  if (!(x >= 0.001 && Math.abs(scaled - rest) < 0.499)) return false;
  for (let k = 0; k <= decimals || rest > 0; k++, rest = (rest / 10) | 0) {
    if (k === decimals && k > 0) bytes[--end] = POINT;
    bytes[--end] = ZERO + (rest % 10);
  }
  return true;
}

/**
 * The same for a table that may be very long, with its rows in the given order; nothing unless all ids are plain.
 * Each line has the same length then, so that the rows are read in their own order, which is several times as fast.
 */
export function alignNumbers({ header, ids, columns }: NumberColumns, order?: Uint32Array): Uint8Array | undefined {
  if (ids.length === 0 || !ids.every((id) => PLAIN_ID.test(id))) return undefined;
  const decimals = columns.map((numbers) => decimalsNeeded(numbers, DECIMALS));
  const widths = [
    ids.reduce((most, id) => Math.max(most, id.length), 0),
    ...columns.map((numbers, j) => longestFormatted(numbers, decimals[j])),
  ].map((width, j) => Math.max(width, widthOf(header[j])));
  const heading = Buffer.from(`${header.map((name, j) => padded(name, widths[j], j > 0)).join('  ')}\n`);
  const length = widths.reduce((sum, width) => sum + width + 2, -1);
  const bytes = Buffer.alloc(heading.length + ids.length * length).fill(`${' '.repeat(length - 1)}\n`, heading.length);
  heading.copy(bytes);
  const put = (text: string, at: number): void => {
    for (let k = 0; k < text.length; k++) bytes[at + k] = text.charCodeAt(k);
  };
  const places = new Uint32Array(ids.length);
  for (let k = 0; k < ids.length; k++) places[order ? order[k] : k] = k;
  for (let i = 0; i < ids.length; i++) {
    const start = heading.length + places[i] * length;
    put(ids[i], start);
    for (let j = 0, end = start + widths[0]; j < columns.length; j++) {
      end += 2 + widths[j + 1];
      if (putDigits(bytes, end, columns[j][i], decimals[j])) continue;
      const text = formatted(columns[j][i], decimals[j]);
      put(text, end - text.length);
    }
  }
  return bytes;
}
