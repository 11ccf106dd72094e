// Formulas that gave no result.
import { InvalidInputError } from '../../../model/errors.js';
import { type Cell, placeOf, type Row } from '../cells/cell.js';
import { NOT_CALCULATED } from '../files/worksheet.js';

const FORMULA_ERROR = /^(#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!)|Err:\d{3})$/;

export function isFailure(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    (cell[0] === '#' || cell[0] === 'E') &&
    (cell === NOT_CALCULATED || FORMULA_ERROR.test(cell))
  );
}

export function causeOf(failure: Cell): string {
  return failure === NOT_CALCULATED
    ? 'the formula has no saved result; open the workbook in a spreadsheet and save it again'
    : `the formula gives the error ${failure}`;
}

export function checkFormulas(rows: readonly Row[]): void {
  for (const { number, cells } of rows) {
    const k = cells.findIndex(isFailure);
    if (k >= 0) throw new InvalidInputError(`${placeOf(number, k + 1)}: ${causeOf(cells[k])}`);
  }
}
