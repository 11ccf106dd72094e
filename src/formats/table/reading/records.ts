import { quote } from '../../../model/errors.js';
import type { Assignment, CategoryProfile, Member, ProgramParameter } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import { type Entry, type Point, valuesOf } from '../../../model/value.js';
import { type Cell, isFilled, type Line, refuseCell } from '../cells/cell.js';
import { criterionIds } from './criteria.js';
import { listsCriteriaDown } from '../roles/listing.js';
import { readEntry, readList } from '../cells/notation.js';
import { isNumeral } from '../cells/numeral.js';
import { idsIn } from './performances.js';
import { idAt, idsOf, range, type Sheet } from '../blocks/sheet.js';
import { isCorner, isRemark, keyOf, propertyNamed, type Subject, subjectNamed, vocabulary } from '../cells/words.js';

/** The tables that have one record in each row, under a header or not. */

const detailNamed = vocabulary({ name: 'name, label', active: 'active' });
const truthNamed = vocabulary({ true: 'true, yes, y', false: 'false, no, n' });
const booleanNamed = (text: string): string | undefined =>
  /^[01]$/.test(text) ? String(text === '1') : truthNamed(text);

/** A row or a column of ids, perhaps with their names and whether they are active; or the ids of a whole table. */
export function readMembers(sheet: Sheet, subject: Subject): Member[] {
  const isHeading = (cell: Cell): boolean => subjectNamed(cell) === subject || /^(id|name)$/.test(keyOf(cell));
  const ids = (line: Line): string[] => (subject === 'criterion' ? criterionIds(line) : idsOf(line, subject));
  const details = sheet.row(0, 1).cells.map(detailNamed);
  const isDetailed =
    isCorner(sheet.at(0, 0)) &&
    details.length > 0 &&
    details.every((detail, j) => detail ?? isRemark(sheet.at(0, j + 1)));
  if (!isDetailed && (sheet.height === 1 || sheet.width === 1)) {
    const list = sheet.width === 1 ? sheet : sheet.transposed();
    return ids(list.column(0, isHeading(list.at(0, 0)) ? 1 : 0)).map((id) => ({ id }));
  }
  if (!isDetailed) {
    const describes = sheet.width === 2 && !isCorner(sheet.at(0, 0)) && isNumeral(sheet.at(0, 1));
    if (describes) return ids(sheet.column(0)).map((id) => ({ id }));
    if (subject === 'alternative')
      return idsIn(sheet)
        .alternatives()
        .map((id) => ({ id }));
    const down =
      subject === 'category' || listsCriteriaDown(sheet) || (sheet.width === 2 && propertyNamed(sheet.at(0, 1)));
    return (down ? ids(sheet.column(0, 1)) : idsIn(sheet).criteria()).map((id) => ({ id }));
  }
  const [names, actives] = (['name', 'active'] as const).map((detail) =>
    details.includes(detail) ? sheet.column(details.indexOf(detail) + 1, 1) : undefined,
  );
  return ids(sheet.column(0, 1)).map((id, k) => {
    const [name, active] = [String(names?.cells[k] ?? ''), String(actives?.cells[k] ?? '')];
    if (actives && active && !booleanNamed(active))
      refuseCell(actives, k, `expected true or false, found ${quote(active)}`);
    return { id, ...(name && { name }), ...(active && { active: booleanNamed(active) === 'true' }) };
  });
}

/** Rows of a criterion, x and y. An empty first cell goes on with the criterion above it. */
export function readFunctions(sheet: Sheet): Map<string, Point[]> {
  sheet.checkEndsBefore(3, 'a criterion, x and y in each row');
  const top = isNumeral(sheet.at(0, 1)) || isNumeral(sheet.at(0, 2)) ? 0 : 1;
  const [ids, reader] = [sheet.column(0, top), sheet.numbers(top)];
  const functions = new Map<string, Point[]>();
  let id = '';
  ids.cells.forEach((cell, k) => {
    if (k === 0 || isFilled(cell)) id = idAt(ids, k, 'criterion');
    const [x, y] = [1, 2].map((j) => reader.requireOne(sheet.column(j, [k + top]), 0, `a point of ${quote(id)}`));
    if (!functions.has(id)) functions.set(id, []);
    functions.get(id)?.push([x, y]);
  });
  return functions;
}

type Side = 'lower' | 'upper' | 'central';

export const sideNamed = vocabulary<Side>({
  lower: 'lower, lower category, lower bound, below, from, worst',
  upper: 'upper, upper category, upper bound, above, to, best',
  central: 'central, central category, category',
});

/** Rows of a profile and the categories below and above it. */
export function readProfiles(sheet: Sheet): CategoryProfile[] {
  const named = sheet.row(0, 1).cells.map(sideNamed);
  // Categories may be called `worst` or `best` themselves.
  const headed =
    isCorner(sheet.at(0, 0)) ||
    sheet.row(0, 1).cells.some((cell) => /^(lower|upper|central)(category|bound)?$/.test(keyOf(cell)));
  const sides = headed && named.every(Boolean) ? (named as Side[]) : (['lower', 'upper'] as const);
  sheet.checkEndsBefore(sides.length + 1, 'a profile, its lower category and its upper category in each row');
  const top = headed ? 1 : 0;
  return idsOf(sheet.column(0, top), 'profile').map((profile, k) => {
    const cells = sides.map((side, j) => [side, canonicalId(String(sheet.at(k + top, j + 1)))] as const);
    const gap = cells.findIndex(([side, id]) => id === '' && side !== 'central');
    if (cells.every(([, id]) => id === '') || (gap >= 0 && !headed)) {
      sheet.refuse(k + top, Math.max(gap, 0) + 1, `the cell is empty; expected a category for ${quote(profile)}`);
    }
    return { profile, ...Object.fromEntries(cells.filter(([, id]) => id !== '')) };
  });
}

/** Rows of an alternative and its category, or its lower and its upper one. An alternative with none is left out. */
export function readAssignments(sheet: Sheet, port = 'assignments'): Map<string, Assignment> {
  const keys = sheet.row(0).cells.map(keyOf);
  const find = (...labels: string[]): number => keys.findIndex((key, j) => j > 0 && labels.map(keyOf).includes(key));
  const end = (side: Side): number =>
    keys.findIndex((key, j) => j > 0 && (key === keyOf(`${port} ${side}`) || sideNamed(key) === side));
  const named = [end('lower'), end('upper')].every((j) => j > 0)
    ? [end('lower'), end('upper')]
    : [find(port), find('category', 'class', 'assignment')].filter((j) => j > 0).slice(0, 1);
  const headed = named.length > 0 || isCorner(sheet.at(0, 0));
  const expected = 'an alternative and its category in each row, or a header with "category", or "lower" and "upper"';
  if (sheet.width < 2) sheet.refuse(0, 1, `the cell is empty; expected ${expected}`);
  const isInterval = !headed || (keys[1].endsWith('lower') && keys[2]?.endsWith('upper'));
  if (named.length === 0) sheet.checkEndsBefore(isInterval ? 3 : 2, expected);
  const [first, second = first] = named.length > 0 ? named : range(1, sheet.width);
  const top = headed ? 1 : 0;
  const assignments = new Map<string, Assignment>();
  idsOf(sheet.column(0, top), 'alternative').forEach((id, k) => {
    const [lower, upper] = [first, second].map((j) => canonicalId(String(sheet.at(k + top, j))));
    if (!lower && upper) sheet.refuse(k + top, first, `the cell is empty; expected the lower category of ${quote(id)}`);
    if (upper && upper !== lower) assignments.set(id, { lower, upper });
    else if (lower) assignments.set(id, readList(lower)?.map(String) ?? lower);
  });
  return assignments;
}

/** Rows of a parameter and its value, or its several values. */
export function readParameters(sheet: Sheet): ProgramParameter[] {
  const top = isCorner(sheet.at(0, 0)) && !isNumeral(sheet.at(0, 1)) ? 1 : 0;
  const reader = sheet.numbers(top);
  return idsOf(sheet.column(0, top), 'parameter').map((id, k) => {
    const line = sheet.row(k + top, 1);
    const numbers = reader.read(line);
    const entries = line.cells.flatMap((cell, j): Entry[] =>
      cell === '' ? [] : [Number.isNaN(numbers[j]) ? readEntry(cell) : numbers[j]],
    );
    if (entries.length === 0) sheet.refuse(k + top, 1, `the cell is empty; expected a value for ${quote(id)}`);
    return { id, value: entries.length === 1 ? entries[0] : entries.flatMap(valuesOf) };
  });
}
