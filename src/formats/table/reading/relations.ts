import { quote } from '../../../model/errors.js';
import type { Pair, Relation } from '../../../model/fragment.js';
import { gridRelation } from '../../../model/relation.js';
import type { Entry } from '../../../model/value.js';
import { readEntry } from '../cells/notation.js';
import { isNumeral } from '../cells/numeral.js';
import { idAt, idsOf, range, type Sheet } from '../blocks/sheet.js';
import { isCorner, isGap, keyOf, type Subject, vocabulary } from '../cells/words.js';

const endNamed = vocabulary({ row: 'from, initial, row, better', column: 'to, terminal, column, worse' });

/** A matrix with ids above and beside it, or a list of pairs under the header `from`, `to`. */
export function readRelation(sheet: Sheet, subject: Subject): Relation {
  if (endNamed(sheet.at(0, 0)) === 'row' && endNamed(sheet.at(0, 1)) === 'column') return readPairs(sheet, subject);
  const [corner, header, labels] = [sheet.at(0, 0), sheet.row(0, 1), sheet.column(0, 1)];
  const known = new Set(labels.cells.map(String));
  const repeatsRows =
    header.cells.every((cell) => known.has(String(cell))) && new Set(header.cells).size === known.size;
  if (sheet.width < 2 || (!isCorner(corner) && !repeatsRows && header.cells.some(isNumeral))) {
    sheet.refuse(
      0,
      0,
      'expected a matrix with ids in its first row and column, or pairs under the header "from", "to"',
    );
  }
  sheet.checkHeaders();
  const [rows, columns] = [idsOf(labels, subject), idsOf(header, subject)];
  const reader = sheet.numbers(1);
  const numbers = new Float64Array(rows.length * columns.length);
  rows.forEach((row, i) => {
    const pair = (j: number): string => `${quote(row)} against ${quote(columns[j])}`;
    numbers.set(reader.require(sheet.row(i + 1, 1), pair, isGap), i * columns.length);
  });
  return gridRelation(rows, columns, numbers);
}

function readPairs(sheet: Sheet, subject: Subject): Pair[] {
  sheet.checkHeaders();
  const [rows, columns] = [sheet.column(0, 1), sheet.column(1, 1)];
  const reader = sheet.numbers(1, 2);
  const series = range(2, sheet.width).map((j) => {
    const line = sheet.column(j, 1);
    const numbers = reader.require(
      line,
      () => 'the pair',
      (cell) => cell === '' || !/^[\d-]/.test(String(cell)),
    );
    const entryAt = (k: number): Entry | undefined =>
      line.cells[k] === '' ? undefined : Number.isNaN(numbers[k]) ? readEntry(line.cells[k]) : numbers[k];
    return { numbers, entryAt };
  });
  const valued = sheet.width === 3 || keyOf(sheet.at(0, 2)) === 'value' ? series.shift() : undefined;
  const criteria = idsOf(sheet.row(0, valued ? 3 : 2), 'criterion');
  const seen = new Set<string>();
  return rows.cells.map((_, k) => {
    const [row, column] = [idAt(rows, k, subject), idAt(columns, k, subject)];
    if (seen.size === seen.add(JSON.stringify([row, column])).size) {
      sheet.refuse(k + 1, 0, `the pair ${quote(row)}, ${quote(column)} is repeated`);
    }
    const value = valued?.entryAt(k);
    const partials = criteria.map((id, j) => [id, series[j].numbers[k]] as const).filter(([, x]) => !Number.isNaN(x));
    return {
      row,
      column,
      ...(value !== undefined && { value }),
      ...(partials.length > 0 && { partials: new Map(partials) }),
    };
  });
}
