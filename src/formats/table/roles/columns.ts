import { quote } from '../../../model/errors.js';
import { isWord } from '../blocks/row-kinds.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { type Cell, isFilled, type OnSkip } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { directionNamed, isGap, isNameHeader, isRemark, keyOf, propertyNamed, subjectNamed } from '../cells/words.js';

/** The sheet with its ids in the first column, and without row numbers and columns of remarks. */
export function tidyColumns(sheet: Sheet, onSkip?: OnSkip): Sheet {
  if (sheet.width < 3 || sheet.height < 3) return sheet;
  const ids = idColumn(sheet);
  const isRowNumbers = ids > 0 && /^(|#|no|nr|index)$/.test(keyOf(sheet.at(0, 0)));
  const holdsRemarks = (j: number): boolean =>
    isRemark(sheet.at(0, j)) && !sheet.column(j, 1).cells.some((cell) => isNumeral(cell) || directionNamed(cell));
  const others = range(isRowNumbers ? 1 : 0, sheet.width).filter((j) => j !== ids && !holdsRemarks(j));
  if (others.length === 0) return sheet;
  const kept = new Set([ids, ...others]);
  for (const j of range(0, sheet.width).filter((j) => !kept.has(j))) {
    const kind = j === 0 && isRowNumbers ? 'row numbers' : 'remarks';
    onSkip?.(`${sheet.place(0, j)}: the column ${quote(String(sheet.at(0, j)))} is passed over as ${kind}`);
  }
  return sheet.withColumns([...kept]);
}

/** The first, unless that holds values and another one plainly holds the names. */
function idColumn(sheet: Sheet): number {
  if (keyOf(sheet.at(0, 0)) === 'id' || !holdsValues(sheet.column(0, 1).cells)) return 0;
  const named = range(1, sheet.width).filter((j) => {
    const [header, { cells }] = [sheet.at(0, j), sheet.column(j, 1)];
    const isHeaded = subjectNamed(header) === 'alternative' || /^(|id|name)$/.test(keyOf(header));
    return (isHeaded || cells.some(propertyNamed)) && !cells.some((cell) => cell === '' || isNumeral(cell));
  });
  return named.length === 1 ? named[0] : 0;
}

/** The sheet without what stands before the names: row numbers, groups, or a title beside the table. */
export function withNamesFirst(sheet: Sheet, onSkip?: OnSkip): Sheet {
  if (sheet.width < 3 || sheet.height < 3) return sheet;
  const rows = range(1, Math.min(sheet.height, 50)).filter((i) => sheet.row(i, 2).cells.some(isNumeral));
  const [first, second] = [0, 1].map((j) => sheet.column(j, rows).cells);
  const names = second.filter(isWord);
  if (names.length < 2 || 3 * names.length < 2 * rows.length || new Set(names).size < names.length) return sheet;
  const corner = keyOf(sheet.at(0, 0));
  const isNumbered =
    (/^(#|№|no|nr)$/.test(corner) || (corner === '' && isNameHeader(sheet.at(0, 1)))) && holdsValues(first);
  const isMargin = 3 * first.filter(isFilled).length <= rows.length;
  const isGrouping =
    first.every((cell) => isWord(cell) && !propertyNamed(cell)) && 2 * new Set(first).size <= rows.length;
  const kind = (isMargin && 'a margin') || (isNumbered && 'row numbers') || (isGrouping && 'the names of groups');
  if (!kind) return sheet;
  onSkip?.(`${sheet.place(0, 0)}: this column is passed over as ${kind}`);
  return sheet.withColumns(range(1, sheet.width));
}

/** Whether a column looks like a criterion's rather than like ids. */
export function holdsValues(cells: readonly Cell[]): boolean {
  return cells.every((cell) => isNumeral(cell) || isGap(cell) || directionNamed(cell)) && cells.some(isNumeral);
}
