// Where the header of a table is, below its titles.
import { quote } from '../../../model/errors.js';
import { filledColumns, isFilled, MOST_TITLE_ROWS, type OnSkip, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { directionNamed, isCorner, propertyNamed } from '../cells/words.js';

const ID_LIKE = /^(?!parameters$|assignments$|profiles$)[a-z]\w*$/;

/** A title needs no word, unless it may have been meant as data. */
export function reportTitles(rows: readonly Row[], onSkip?: OnSkip): void {
  for (const { number, cells } of rows) {
    const [first, ...rest] = cells.filter(isFilled);
    if (rest.some((cell) => isNumeral(cell) || directionNamed(cell)))
      onSkip?.(`row ${number} (${quote(String(first))}) is passed over as a title above the header`);
  }
}

export function withoutTitles(rows: readonly Row[], ragged: boolean): readonly Row[] {
  const count = ({ cells }: Row, from = 0): number => cells.slice(from).filter(isFilled).length;
  const wide = rows.findIndex((row) => count(row) > 1);
  if (wide < 0) return rows;
  const [first, second, third] = filledColumns(rows.slice(wide));
  const isHeader = ({ cells }: Row): boolean =>
    !propertyNamed(cells[first] ?? '') &&
    !cells.some(isNumeral) &&
    !cells.slice(second).every((cell) => cell === '' || directionNamed(cell)) &&
    !(cells.some(propertyNamed) && directionNamed(cells[first] ?? ''));

  // A title may hold a delimiter, and headings may group the columns. A fuller row of words below gives them away.
  if (!ragged && rows.slice(-2).some(({ cells }) => cells.some(isNumeral))) {
    let fullest = 0;
    for (const [k, row] of rows.slice(wide, wide + MOST_TITLE_ROWS).entries()) {
      if (k > 0 && isHeader(row) && count(row, second) > fullest) return rows.slice(wide + k);
      if (count(row, second) >= count(rows[rows.length - 1], second)) break;
      fullest = Math.max(fullest, count(row, second));
    }
  }
  // The header of a single column of values is a single cell too.
  const lone = rows.slice(0, wide).findLastIndex(({ cells }) => isFilled(cells[second] ?? ''));
  const headed = isHeader(rows[wide]) && (third !== undefined || isCorner(rows[wide].cells[first] ?? ''));
  if (headed) return rows.slice(wide);
  // Among records, an id that has lost its value is no title.
  const bare = ragged ? rows.slice(0, wide).findIndex(({ cells }) => ID_LIKE.test(String(cells[first] ?? ''))) : -1;
  return rows.slice([lone, bare, wide].find((k) => k >= 0));
}

/** R writes a header with one cell fewer than the rows below it. */
export function lacksCorner([header, ...body]: readonly Row[], delimiter: string | undefined): boolean {
  const { cells } = header;
  if (body.length === 0 || !cells.every(isFilled) || isCorner(cells[0]) || cells.some(isNumeral)) return false;
  if (!body.every((row) => row.cells.length === cells.length + 1)) return false;
  if (!body.some((row) => isFilled(row.cells[cells.length]))) return false;
  // An unquoted decimal comma in every row looks the same.
  return delimiter !== ',' || body.some((row) => !/,-?\d+,\d/.test(row.cells.join()));
}
