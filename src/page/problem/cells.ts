// One cell as text and back, in the notation of our sheets.
import type { JsonEntry, JsonThreshold } from '../../formats/json/forms.js';
import { readAffine, readEntry, writeAffine } from '../../formats/table/cells/notation.js';
import { NumberReader } from '../../formats/table/cells/numbers.js';
import { parseNumeral } from '../../formats/table/cells/numeral.js';
import { quote } from '../../model/errors.js';
import type { Spot } from './grid.js';

/** What is wrong with a cell. Whoever knows where the cell stands adds its spot. */
export class CellError extends Error {
  constructor(
    message: string,
    readonly spot?: Spot,
  ) {
    super(message);
  }
}

export function textOf(entry: JsonEntry | JsonThreshold | undefined): string {
  if (typeof entry !== 'object' || entry === null) return String(entry ?? '');
  if ('slope' in entry) return writeAffine(entry);
  if ('fuzzy' in entry) return `(${entry.fuzzy.join('; ')})`;
  return 'lower' in entry ? `[${entry.lower} .. ${entry.upper}]` : JSON.stringify(entry);
}

/** A lone cell has no neighbours to settle what `1,234` or `25%` means. */
export function numberIn(text: string): number | undefined {
  const { value, doubt, unit } = parseNumeral(text) ?? {};
  if (doubt?.mark === ',')
    throw new CellError(`${quote(text)} may be ${doubt.grouped} or ${value}; write one of those.`);
  if (unit === '%')
    throw new CellError(`Write ${quote(text)} without the percent sign, in the unit of its neighbours.`);
  return value;
}

export function requireNumber(text: string): number {
  const number = numberIn(text);
  if (number !== undefined) return number;
  throw new CellError(text ? `${quote(text)} is not a number.` : 'This cell needs a number.');
}

export function entryIn(text: string): unknown {
  if (text === '') return null;
  const entry = numberIn(text) ?? readEntry(text);
  if (typeof entry !== 'object' || entry === null) return entry;
  if ('points' in entry) return { fuzzy: entry.points.map(([x]) => x) };
  if (!('lower' in entry)) return entry;
  if (entry.lowerOpen || entry.upperOpen) throw new CellError('An interval includes its ends here: write [1 .. 3].');
  return { lower: entry.lower, upper: entry.upper };
}

export const thresholdIn = (text: string): JsonThreshold => readAffine(text) ?? requireNumber(text);

/** The cells of copied text, if they are several and all numbers. Anything with a header is a sheet, for the server to read. */
export function numbersCopied(text: string): string[][] | undefined {
  const block = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const cells = block.flat();
  return cells.length > 1 && cells.every((cell) => cell === '' || parseNumeral(cell)) ? block : undefined;
}

/** Reads each column as a sheet's would be, and so refuses a `1.200` that its neighbours leave in doubt. */
export function settled(block: readonly (readonly string[])[]): string[][] {
  const reader = new NumberReader(() => block.flat(), '\t');
  const width = block.reduce((most, { length }) => Math.max(most, length), 0);
  const columns = Array.from({ length: width }, (_, j) =>
    reader.read({ cells: block.map((row) => row[j] ?? ''), place: (i) => `pasted row ${i + 1}, column ${j + 1}` }),
  );
  return block.map((row, i) => row.map((cell, j) => cell && String(columns[j][i])));
}
