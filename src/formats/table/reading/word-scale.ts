import { quote } from '../../../model/errors.js';
import { canonicalId } from '../../../model/ids.js';
import type { Entry } from '../../../model/value.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { isFilled } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';

/** What words stand for. A row has a word, perhaps other spellings of it, and then its value, or a cell for each corner. */
export function readWordScale(sheet: Sheet): Map<string, Entry> {
  const reader = sheet.numbers(0);
  const meanings = new Map<string, Entry>();
  for (const i of range(sheet.row(0, 1).cells.some(isNumeral) ? 0 : 1, sheet.height)) {
    const { cells } = sheet.row(i);
    const [start, end] = [cells.findIndex((cell, j) => j > 0 && isNumeral(cell)), cells.findLastIndex(isFilled) + 1];
    const subject = `the word ${quote(String(cells[0]))}`;
    if (start < 0 || ![1, 3, 4].includes(end - start))
      sheet.refuse(i, 1, `expected a number, a fuzzy number such as (1; 3; 5), or 3 or 4 corners for ${subject}`);
    const line = { cells: cells.slice(start, end), place: (k: number) => sheet.place(i, start + k) };
    const meaning =
      line.cells.length > 1
        ? reader.fuzzyFrom(line, subject)
        : (reader.vagueEntries(line, () => subject).get(0) ?? reader.requireOne(line, 0, subject));
    for (const word of new Set(
      cells
        .slice(0, start)
        .filter(isFilled)
        .map((cell) => canonicalId(String(cell))),
    )) {
      if (meanings.has(word)) sheet.refuse(i, 0, `the word ${quote(word)} is repeated`);
      meanings.set(word, meaning);
    }
  }
  return meanings;
}
