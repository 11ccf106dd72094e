// Where a matrix has its ids, among row numbers and remarks.
import { quote } from '../../../model/errors.js';
import { isWord } from '../blocks/row-kinds.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { isFilled, type OnSkip } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { isGap, looseId } from '../cells/words.js';

/** A larger matrix was written by a program. */
const MOST_LINES = 200;

/**
 * If one column repeats the header, that column comes first. What is on one side only then goes: row numbers, columns
 * of text, and rows above the header.
 */
export function withMatrixIdsFirst(sheet: Sheet, onSkip?: OnSkip): Sheet {
  if (Math.max(sheet.height, sheet.width) > MOST_LINES) return sheet;
  const header = sheet.row(0).cells.map(looseId);
  const named = new Set(header.filter(Boolean));
  const isAbove = (i: number): boolean =>
    sheet.lineNumber(i) < sheet.lineNumber(0) && !named.has(looseId(sheet.at(i, 0)));
  const above = range(1, sheet.height).filter(isAbove);
  const rows = range(1, sheet.height).filter((i) => !above.includes(i));
  const holdsIds = (j: number): boolean => {
    const { size } = new Set(
      sheet.column(j, rows).cells.filter((cell) => (j === 0 || isWord(cell)) && named.has(looseId(cell))),
    );
    return size >= 2 && 2 * size > rows.length;
  };
  const ids = range(0, sheet.width).find(holdsIds);
  if (ids === undefined) return sheet;
  const members = new Set(sheet.column(ids, rows).cells.filter(isFilled).map(looseId));
  const isAside = (j: number): boolean => {
    if (j === ids || members.has(header[j])) return false;
    const { cells } = sheet.column(j, rows);
    const isNumbered = j < ids && cells.every((cell, k) => cell === '' || Number(cell) === Number(cells[0]) + k);
    return isNumbered || (!cells.some(isNumeral) && !cells.every(isGap));
  };
  const asides = range(0, sheet.width).filter(isAside);
  // A column of words may be that of a row whose name is spelt otherwise.
  const isMisspelt = (i: number): boolean =>
    !named.has(looseId(sheet.at(i, ids))) && asides.some((j) => j > ids && sheet.at(i, j) !== '');
  if (rows.some(isMisspelt) || ids + asides.length + above.length === 0) return sheet;
  const passOver = (kind: string, i: number, j: number): void =>
    onSkip?.(
      `${sheet.place(i, j)}: the ${kind} ${quote(String(sheet.at(i, j)))} is no part of the matrix, and is passed over`,
    );
  for (const j of asides) passOver('column', 0, j);
  for (const i of above) passOver('row', i, 0);
  const kept = range(0, sheet.width).filter((j) => j !== ids && !asides.includes(j));
  return sheet.withRows([0, ...rows]).withColumns([ids, ...kept]);
}
