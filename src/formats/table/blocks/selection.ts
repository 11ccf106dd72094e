// What a user writes after `#`: a sheet, a range or both, and then options, as in `Data!B3:F9,skip=8`.
import { InvalidInputError, quote, quoteAll } from '../../../model/errors.js';
import { didYouMean } from '../../../model/suggest.js';
import { columnNumber, type Grid } from '../cells/cell.js';
import type { Worksheet } from '../files/worksheet.js';
import { cropColumns } from './cut-columns.js';

/** Rows and columns count from 1, and both ends belong to it. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Selection {
  readonly text: string;
  readonly sheet?: string;
  readonly area?: Area;
  /** Such as `no-header` and `skip=8`. A row goes by its number, and a column by its letters. */
  readonly options: ReadonlySet<string>;
}

const OPTION = /^(no-header|no-ids|turned|(skip|keep|weights)=(\d+|[a-z]{1,3}))$/i;
const OPTIONS = 'no-header, no-ids, turned, skip=8, keep=D or weights=2';
const RANGE = /(?:^|!)\$?([A-Z]{0,3})\$?(\d{0,9}):\$?([A-Z]{0,3})\$?(\d{0,9})$/i;

export function parseSelection(source = ''): Selection {
  const text = source.trim().replace(/^(FILE)?#/, '');
  const items = text.split(',');
  const options = new Set<string>();
  while (OPTION.test(items.at(-1)?.trim() ?? '')) {
    const [name, line] = String(items.pop()).trim().split('=');
    options.add(name.toLowerCase() + (line === undefined ? '' : `=${line.toUpperCase()}`));
  }
  const place = items.join(',').trim();
  const range = RANGE.exec(place);
  const name = range ? place.slice(0, range.index) : place;
  const sheet = name === '' ? undefined : (/^'(.*)'$/s.exec(name)?.[1].replaceAll("''", "'") ?? name);
  if (!range) return { text, sheet, options };
  const span = (from: number, to: number): number[] =>
    from && to ? [Math.min(from, to), Math.max(from, to)] : [from || 1, to || Infinity];
  const [left, right] = span(columnNumber(range[1].toUpperCase()), columnNumber(range[3].toUpperCase()));
  const [top, bottom] = span(Number(range[2]), Number(range[4]));
  return { text, sheet, area: { top, bottom, left, right }, options };
}

export function writePlace(sheet: string | undefined, range: string): string {
  if (sheet === undefined) return range;
  return `${/^['#\s]|\s$/.test(sheet) ? `'${sheet.replaceAll("'", "''")}'` : sheet}!${range}`;
}

/** The selection with more options, as a message offers it. */
export function withOptions({ text }: Selection, ...options: string[]): string {
  return `FILE#${[text, ...options].filter(Boolean).join(',')}`;
}

/** The sheet that the selection names, or that its range must lie in. */
function selectedSheet(sheets: readonly Worksheet[], { sheet, area, text }: Selection): Worksheet | undefined {
  const names = sheets.map(({ name }) => name);
  if (sheet === undefined) {
    if (!area || sheets.length === 1) return area && sheets[0];
    const inArea = sheets.filter(({ grid }) => crop(grid, area).rows.length > 0);
    if (inArea.length <= 1) return inArea[0] ?? sheets[0];
    throw new InvalidInputError(
      `the workbook has several sheets (${quoteAll(names)}); name one, as in FILE#${writePlace(names[0], text)}`,
    );
  }
  const key = (name: string): string => name.normalize('NFC').trim().toLowerCase();
  const found = sheets.find(({ name }) => name === sheet) ?? sheets.find(({ name }) => key(name) === key(sheet));
  if (found) return found;
  const expected = `a range such as B3:F9, and then perhaps options: ${OPTIONS}`;
  if (names[0] === '') throw new InvalidInputError(`a text file has no sheet ${quote(sheet)}; expected ${expected}`);
  throw new InvalidInputError(
    `no visible sheet with data is named ${quote(sheet)}.${didYouMean(sheet, names)} Expected one of ${quoteAll(names)}, or ${expected}`,
  );
}

/** The sheet that is pointed at, if any, and its cells within the range. */
export function selected(
  sheets: readonly Worksheet[],
  selection: Selection,
): { sheet: Worksheet; grid: Grid } | undefined {
  const sheet = selectedSheet(sheets, selection);
  if (!sheet) return undefined;
  const grid = selection.area ? crop(sheet.grid, selection.area) : sheet.grid;
  if (grid.rows.length === 0) throw new InvalidInputError(`the range ${quote(selection.text)} is empty`);
  return { sheet, grid };
}

function crop(grid: Grid, { top, bottom, left, right }: Area): Grid {
  const rows = grid.rows.filter(({ number }) => number >= top && number <= bottom);
  return cropColumns({ ...grid, rows }, left - 1, right);
}

export function overlap(one: Area, other: Area): boolean {
  return one.top <= other.bottom && other.top <= one.bottom && one.left <= other.right && other.left <= one.right;
}
