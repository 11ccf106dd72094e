// The layouts of the csvToXMCDA-…-PyXMCDA services in which each line is a record of a fixed length.
import type { Scale } from '../../../model/criteria.js';
import { InvalidInputError, quote } from '../../../model/errors.js';
import type { CategoryProfile, Member } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import type { Limits } from '../../../model/limits.js';
import { OrderedInterval } from '../../../model/ordered-interval.js';
import type { Point } from '../../../model/value.js';
import { type Grid, isFilled, type Line, lineOf, placeOf, refuseCell, type Row } from '../cells/cell.js';
import { directionNamed } from '../cells/words.js';
import { readGrid } from '../files/grid.js';
import type { TableFile } from '../../text.js';
import { LegacyReader, membersOf } from './cells.js';

/** A row that starts a record, and those that continue it. */
type Run = readonly Row[];

const textAt = ({ cells }: Row, k: number): string => canonicalId(String(cells[k] ?? ''));

function refuseRow({ number }: Row, cause: string): never {
  throw new InvalidInputError(`line ${number}: ${cause}`);
}

async function readRows(source: TableFile, limits: Limits, fields: readonly string[]): Promise<readonly Row[]> {
  const { rows } = await readGrid(source, { limits });
  const odd = rows.find(({ cells }) => cells.length < fields.length || cells.slice(fields.length).some(isFilled));
  if (odd) refuseRow(odd, `found ${odd.cells.length} cells; expected ${fields.length}: ${fields.join(', ')}`);
  return rows;
}

/** A row whose first two cells are empty continues the one above. */
function runsOf(rows: readonly Row[]): Run[] {
  const runs: Row[][] = [];
  for (const row of rows) {
    if (row.cells.slice(0, 2).some(isFilled)) runs.push([row]);
    else (runs.at(-1) ?? refuseRow(row, 'it names no criterion, and there is none above it')).push(row);
  }
  return runs;
}

function firstCells(rows: readonly Row[]): Line {
  return { cells: rows.map(({ cells }) => cells[0]), place: (i) => placeOf(rows[i].number, 1) };
}

export async function readLegacyFunctions(
  source: TableFile,
  limits: Limits,
): Promise<{ criteria: Member[]; functions: Map<string, Point[]> }> {
  const rows = await readRows(source, limits, ['a criterion', 'its name', 'an abscissa', 'an ordinate']);
  const reader = new LegacyReader(() => rows.flatMap(({ cells }) => cells.slice(2)));
  const runs = runsOf(rows);
  const heads = runs.map(([head]) => head);
  const criteria = membersOf(firstCells(heads), 'criterion', false).map(({ id }, j) => {
    const name = textAt(heads[j], 1);
    return name ? { id, name } : { id };
  });
  const pointOf = (row: Row, id: string): Point => {
    const [x, y] = [2, 3].map((k) => reader.requireOne(lineOf(row), k, quote(id), row.cells[k]));
    return [x, y];
  };
  return { criteria, functions: new Map(criteria.map(({ id }, j) => [id, runs[j].map((row) => pointOf(row, id))])) };
}

export async function readLegacyProfiles(source: TableFile, limits: Limits): Promise<CategoryProfile[]> {
  const rows = await readRows(source, limits, ['a profile', 'its lower category', 'its upper category']);
  return membersOf(firstCells(rows), 'profile', false).map(({ id }, i) => {
    const [lower, upper] = [1, 2].map(
      (k) =>
        textAt(rows[i], k) || refuseCell(lineOf(rows[i]), k, `expected a category for ${quote(id)}, found nothing`),
    );
    return { profile: id, lower, upper };
  });
}

/** The cells of a line of scales. */
const [SCALE, DIRECTION, LABEL, NUMBER] = [1, 2, 3, 4];

function scaleOf(run: Run, id: string, reader: LegacyReader): Scale {
  const [head] = run;
  const refuse = (row: Row, fault: string): never => refuseRow(row, `the scale of ${quote(id)} ${fault}`);
  const [directed, again] = run.filter((row) => textAt(row, DIRECTION));
  if (again) refuse(again, 'has a second direction');
  const word = directed && textAt(directed, DIRECTION);
  const direction = word
    ? (directionNamed(word) ?? refuse(directed, `has the direction ${quote(word)}; expected min or max`))
    : undefined;
  const labels = new Map<string, number>();
  for (const row of run.filter(({ cells }) => cells.slice(LABEL).some(isFilled))) {
    const label = textAt(row, LABEL) || refuse(row, 'has a number without a label');
    if (labels.has(label)) refuse(row, `repeats the label ${quote(label)}`);
    const hasNumber = textAt(row, NUMBER) !== '';
    if (hasNumber && !direction) refuse(row, `gives ${quote(label)} a number, but has no direction`);
    if (!hasNumber && direction) refuse(row, `has a direction, but no number for ${quote(label)}`);
    labels.set(label, hasNumber ? reader.requireOne(lineOf(row), NUMBER, quote(id), row.cells[NUMBER]) : NaN);
  }
  if (!direction) return { kind: 'nominal', labels: [...labels.keys()] };
  if ([...labels.keys()].some((label) => label !== 'minimum' && label !== 'maximum'))
    return { kind: 'qualitative', direction, labels };
  const [minimum, maximum] = [labels.get('minimum') ?? -Infinity, labels.get('maximum') ?? Infinity];
  if (minimum > maximum) refuse(head, `has a minimum of ${minimum}, above its maximum of ${maximum}`);
  return new OrderedInterval(direction, minimum, maximum);
}

/** The header may be a line of empty cells. One below a title is known by words where a direction and a number belong. */
function belowHeader({ rows, emptyRows }: Grid): readonly Row[] {
  const k = rows.findIndex(({ cells }) => cells.filter(isFilled).length > 1);
  const third = k < 0 ? '' : textAt(rows[k], DIRECTION);
  const isHeader = third !== '' && !directionNamed(third) && /^\D+$/.test(textAt(rows[k], NUMBER));
  if (isHeader) return rows.slice(k + 1);
  return rows.slice(emptyRows.some((number) => number < rows[0].number) ? 0 : 1);
}

export async function readLegacyScales(
  source: TableFile,
  limits: Limits,
  options: { readonly csv_delimiter?: string; readonly name_in_id: boolean },
): Promise<{ criteria: Member[]; criteriaScales: Map<string, Scale> }> {
  const grid = await readGrid(source, { limits, delimiter: options.csv_delimiter });
  const rows = belowHeader(grid);
  if (rows.length === 0) throw new InvalidInputError('no criterion follows the line of titles');
  const long = rows.find(({ cells }) => cells.slice(NUMBER + 1).some(isFilled));
  if (long) refuseRow(long, 'it has more than five cells');
  const reader = new LegacyReader(() => rows.map(({ cells }) => cells[NUMBER] ?? ''));
  const runs = runsOf(rows);
  const criteria = membersOf(firstCells(runs.map(([head]) => head)), 'criterion', options.name_in_id);
  const defined = new Map<string, Scale>();
  const scales = criteria.map(({ id }, j): [string, Scale] => {
    const [head] = runs[j];
    const name = textAt(head, SCALE) || refuseRow(head, `${quote(id)} names no scale`);
    const definition = runs[j].find(({ cells }) => cells.slice(DIRECTION).some(isFilled));
    if (definition && defined.has(name))
      refuseRow(definition, `the scale ${quote(name)} of ${quote(id)} is defined twice`);
    if (definition) defined.set(name, scaleOf(runs[j], id, reader));
    return [id, defined.get(name) ?? refuseRow(head, `the scale ${quote(name)} of ${quote(id)} is not defined`)];
  });
  return { criteria, criteriaScales: new Map(scales) };
}
