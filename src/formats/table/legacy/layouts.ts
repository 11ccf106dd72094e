import type { Threshold } from '../../../model/criteria.js';
import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Contents, Member } from '../../../model/fragment.js';
import type { Limits } from '../../../model/limits.js';
import { OrderedInterval } from '../../../model/ordered-interval.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { type Entry, numberOf, type Numeric, type Value } from '../../../model/value.js';
import type { TableFile } from '../../text.js';
import { checkFormulas } from '../blocks/failures.js';
import { idsOf, range, Sheet } from '../blocks/sheet.js';
import {
  filledColumns,
  type Grid,
  isFilled,
  type Line,
  lineOf,
  MOST_TITLE_ROWS,
  placeOf,
  refuseCell,
  type Row,
} from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { directionNamed, propertyNamed } from '../cells/words.js';
import { readGrid } from '../files/grid.js';
import { LegacyReader, membersOf, type ValueType } from './cells.js';

// The layouts of the csvToXMCDA-…-PyXMCDA services.

/** Under the names of the services' parameters. */
export interface LegacyOptions {
  readonly csv_delimiter?: string;
  readonly default_prefix: ValueType;
  readonly name_in_id: boolean;
}

export interface LegacyValues {
  readonly members: Member[];
  readonly values: { readonly concept?: string; readonly content: Map<string, Entry> };
}

type Source = TableFile;

/** A table under a header of criteria. */
async function readSheet(source: Source, limits: Limits, delimiter?: string): Promise<[Sheet, LegacyReader]> {
  const sheet = Sheet.of(await readGrid(source, { limits, delimiter }), limits.maxBytes, { hasCorner: true });
  if (sheet.width < 2) throw new InvalidInputError('the first line names no criterion, or no line follows it');
  sheet.checkHeaders();
  sheet.checkRowLengths();
  return [sheet, new LegacyReader(() => range(1, sheet.width).flatMap((j) => sheet.column(j, 1).cells))];
}

export async function readLegacyTable(source: Source, limits: Limits): Promise<PerformanceTable> {
  const [sheet, reader] = await readSheet(source, limits);
  if (sheet.height < 2) throw new InvalidInputError('the table has no alternative');
  const [alternatives, criteria] = [idsOf(sheet.column(0, 1), 'alternative'), idsOf(sheet.row(0, 1), 'criterion')];
  const numbers = new Float64Array(alternatives.length * criteria.length);
  criteria.forEach((criterion, j) => {
    const column = reader.require(sheet.column(j + 1, 1), (i) => `${quote(alternatives[i])} on ${quote(criterion)}`);
    numbers.set(column, j * alternatives.length);
  });
  return new PerformanceTable(alternatives, criteria, numbers);
}

export async function readLegacyThresholds(
  source: Source,
  limits: Limits,
  options: LegacyOptions,
): Promise<Pick<Contents, 'criteria' | 'criteriaScales' | 'criteriaThresholds'>> {
  const [sheet, reader] = await readSheet(source, limits, options.csv_delimiter);
  const last = sheet.height - 1;
  if (last === 0 || propertyNamed(sheet.at(last, 0)) !== 'direction') {
    sheet.refuse(last, 0, `the last line must be preferenceDirection, found ${quote(String(sheet.at(last, 0)))}`);
  }
  const criteria = membersOf(sheet.row(0, 1), 'criterion', options.name_in_id);
  const concepts = idsOf(sheet.column(0, range(1, last)), 'threshold');
  const criteriaScales = new Map<string, OrderedInterval>();
  const criteriaThresholds = new Map<string, Map<string, Threshold>>();
  criteria.forEach(({ id }, j) => {
    const line = sheet.column(j + 1, 1);
    const refuse = (k: number, expected: string): never =>
      refuseCell(line, k, `expected ${expected} for ${quote(id)}, found ${quote(String(line.cells[k]))}`);
    const own = new Map<string, Threshold>();
    concepts.forEach((concept, k) => {
      if (line.cells[k] === '') return;
      const value = reader.value(line, k, options.default_prefix, quote(id));
      own.set(concept, numberOf(value) === undefined ? refuse(k, 'a number') : (value as Numeric));
    });
    if (own.size > 0) criteriaThresholds.set(id, own);
    const cell = line.cells[last - 1];
    if (cell === '') return;
    criteriaScales.set(id, OrderedInterval.newDirection(directionNamed(cell) ?? refuse(last - 1, 'min or max')));
  });
  return { criteria, criteriaScales, criteriaThresholds };
}

/** An id and its values in each line, under a concept; or, for criteria, one in each column. */
export async function readLegacyValues(
  source: Source,
  limits: Limits,
  options: LegacyOptions,
  subject: 'alternative' | 'criterion',
): Promise<LegacyValues> {
  const grid = await readGrid(source, { limits, delimiter: options.csv_delimiter });
  checkFormulas(grid.rows);
  const { header, body, left } = findHeader(grid);
  const width = (header?.cells.findLastIndex(isFilled) ?? 0) + 1 - left;
  if (header && width > 2 && subject === 'alternative') {
    const cause = `the first line has ${width} cells; expected an empty one and the name of the values`;
    refuseCell(lineOf(header, left), 2, cause);
  }
  const { ids, lines, concept } =
    header && width > 2 ? inColumns(header, body, left, width) : inLines(header, body, left);
  const members = membersOf(ids, subject, options.name_in_id);
  const reader = new LegacyReader(() => lines.flatMap(({ cells }) => cells));
  const content = new Map<string, Entry>();
  members.forEach(({ id }, i) => {
    const line = lines[i];
    if (line.cells.length === 0) refuseCell(ids, i, `the line of ${quote(id)} has a single cell; expected a value too`);
    const values: Value[] = [];
    line.cells.forEach(
      (cell, k) => cell === '' || values.push(reader.value(line, k, options.default_prefix, quote(id))),
    );
    if (values.length > 0) content.set(id, values.length === 1 ? values[0] : values);
  });
  return { members, values: { content, ...(concept && { concept }) } };
}

interface Arrangement {
  readonly ids: Line;
  readonly lines: readonly Line[];
  readonly concept: string;
}

function inLines(header: Row | undefined, body: readonly Row[], left: number): Arrangement {
  return {
    ids: { cells: body.map(({ cells }) => cells[left] ?? ''), place: (i) => placeOf(body[i].number, left + 1) },
    lines: body.map((row) => lineOf(row, left + 1)),
    concept: String(header?.cells[left + 1] ?? ''),
  };
}

function inColumns(header: Row, [row, surplus]: readonly Row[], left: number, width: number): Arrangement {
  const expected = 'with one criterion a column there are two lines of equal length';
  if (!row) throw new InvalidInputError(`no line of values follows line ${header.number}; ${expected}`);
  if (surplus) throw new InvalidInputError(`line ${surplus.number} is one too many; ${expected}`);
  if (row.cells.length < left + width || row.cells.slice(left + width).some(isFilled)) {
    throw new InvalidInputError(`line ${row.number} has ${row.cells.length - left} cells for ${width}; ${expected}`);
  }
  const columns = range(left + 1, left + width);
  return {
    ids: { ...lineOf(header, left + 1), cells: columns.map((k) => header.cells[k]) },
    lines: columns.map((k) => ({ cells: [row.cells[k]], place: () => placeOf(row.number, k + 1) })),
    concept: String(row.cells[left]),
  };
}

/** The header may be a row of empty cells, which a grid leaves out, and a title may stand above it. */
function findHeader({ rows, emptyRows }: Grid): { header?: Row; body: readonly Row[]; left: number } {
  const wide = rows.slice(0, MOST_TITLE_ROWS).findIndex(({ cells }) => cells.filter(isFilled).length > 1);
  const left = wide < 0 ? 0 : filledColumns(rows.slice(wide))[0];
  const under = (k: number): ReturnType<typeof findHeader> => ({ header: rows[k], body: rows.slice(k + 1), left });
  if (wide < 0) return isFilled(rows[0].cells[0]) ? { body: rows, left } : under(0);

  const values = rows[wide].cells.slice(left + 1).filter(isFilled);
  const isData = values.every((cell) => isNumeral(cell) || /^[a-z]+:/.test(String(cell)));
  const start = range(0, wide + 1).find((k) =>
    emptyRows.some((number) => number < rows[k].number && number > (rows[k - 1]?.number ?? 0)),
  );
  // A title may hold a delimiter, and then the header comes after the first row of several cells.
  const reach = wide + (isData || start !== undefined ? 1 : 2);
  const header = rows.slice(0, reach).findIndex(({ cells }) => cells.findIndex(isFilled) > left);
  // Two lines without a corner: the empty column before them is no margin, but holds the corner and an empty concept.
  if (left > 0 && rows.length === wide + 2 && start === undefined && (header < 0 || header > wide)) {
    return { ...under(wide), left: left - 1 };
  }
  if (header >= 0) return under(header);
  if (start !== undefined) return { body: rows.slice(start), left };
  // Where the header is missing, the first value must not be lost in its place.
  return isData ? { body: rows, left } : under(wide);
}
