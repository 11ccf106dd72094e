import { type Cell, isFilled, type Line, lineOf, placeOf } from '../../formats/table/cells/cell.js';
import { type Grid, readGrid } from '../../formats/table/files/grid.js';
import { NumberReader } from '../../formats/table/cells/numbers.js';
import { type Mark, parseNumeral } from '../../formats/table/cells/numeral.js';
import { InvalidInputError, LimitError, quote } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { countOf, type DetailsSource, type Key, LABELS, type Matrix, reject, type Submission } from './problem.js';

const HEADER = 'Alternatives / Criteria';
const MISCONFIGURED = 'Wrong configuration of the uploaded files';

/** MCDSS has semicolons with decimal points, so 1.250 is no thousand unless the file shows decimal commas. */
class PointNumbers extends NumberReader {
  protected override settle(line: Line, mark: Mark): boolean | undefined {
    return mark === '.' && !this.decimalMarksFor(line).has(',') ? false : super.settle(line, mark);
  }
}

/** The row of a label's first occurrence, and the position of the cell after it. */
function locate({ rows }: Grid, label: string): { readonly row: number; readonly start: number } | undefined {
  const row = rows.findIndex(({ cells }) => cells.includes(label));
  return row < 0 ? undefined : { row, start: rows[row].cells.indexOf(label) + 1 };
}

function lineAfter(grid: Grid, label: string): Line | undefined {
  const found = locate(grid, label);
  return found && lineOf(grid.rows[found.row], found.start);
}

/** `undefined` for a fault in the file, though not for a limit. */
function unlessFaulty(error: unknown): undefined {
  if (!(error instanceof InvalidInputError) || error instanceof LimitError) throw error;
}

/** The delimiter is only guessed where MCDSS's own does not fit, since names may be full of commas and spaces. */
async function gridOf(file: Uint8Array, limits: Limits): Promise<Grid> {
  const grid = await readGrid(file, { limits, delimiter: ';' }).catch(unlessFaulty);
  return grid && locate(grid, LABELS.Number_of_criteria) ? grid : readGrid(file, { limits });
}

function readMatrix(grid: Grid): Matrix {
  const [count, criteria] = ['Number of alternatives', LABELS.Number_of_criteria].map((label) =>
    countOf(parseNumeral(lineAfter(grid, label)?.cells[0] ?? '')?.value, quote(label)),
  );
  const { row, start } = locate(grid, HEADER) ?? reject(`no cell reads ${quote(HEADER)}.`);
  const records = grid.rows.slice(row + 1, row + 1 + count);
  if (records.length < count) reject(`${quote(HEADER)} is followed by ${records.length} rows; expected ${count}.`);
  const short = records.find(({ cells }) => cells.length < start + criteria);
  if (short) reject(`row ${short.number} has ${Math.max(0, short.cells.length - start)} values; expected ${criteria}.`);

  const left = records.reduce((least, { cells }) => Math.min(least, cells.findIndex(isFilled)), start - 1);
  const names = records.map(({ cells }) => String(cells[left]));
  const numbers = new PointNumbers(() => records.flatMap(({ cells }) => cells.slice(start, start + criteria)));
  const columns = Array.from({ length: criteria }, (_, j) =>
    numbers.require(
      { cells: records.map(({ cells }) => cells[start + j]), place: (i) => placeOf(records[i].number, start + j + 1) },
      (i) => quote(names[i]),
    ),
  );
  return { names, rows: records.map((_, i) => columns.map((column) => column[i])), criteria };
}

function readDetails(grid: Grid): DetailsSource {
  const lines = new Map(Object.entries(LABELS).map(([key, label]) => [key, lineAfter(grid, label)]));
  const values = (): Cell[] => [...lines.values()].flatMap((line) => line?.cells ?? []);
  const numbers = new PointNumbers(values);
  const numberAt = (key: Key, j: number): number | undefined => {
    const line = lines.get(key);
    try {
      return line && j < line.cells.length ? numbers.requireOne(line, j, key) : undefined;
    } catch (error) {
      return unlessFaulty(error);
    }
  };
  return {
    complaint: MISCONFIGURED,
    number: (key) => numberAt(key, 0),
    items: (key) => lines.get(key)?.cells,
    numberAt,
  };
}

export async function readUploads(
  matrixFile: Uint8Array,
  detailsFile: Uint8Array,
  limits: Limits,
): Promise<Submission> {
  const matrix = await gridOf(matrixFile, limits)
    .then(readMatrix)
    .catch((error: Error) => unlessFaulty(error) ?? reject(`Decision Matrix: ${error.message}`));
  const grid = await gridOf(detailsFile, limits).catch(unlessFaulty);
  return { matrix, details: readDetails(grid ?? reject(MISCONFIGURED)) };
}
