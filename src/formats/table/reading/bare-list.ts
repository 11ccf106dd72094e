// One row or column of weights or directions, without ids, in the order of the criteria.
import { InvalidInputError, quoteAll } from '../../../model/errors.js';
import { fragment, type Fragment, type Tag } from '../../../model/fragment.js';
import { isBuiltInWord } from '../../../model/word-scales.js';
import { Sheet } from '../blocks/sheet.js';
import type { Cell, Grid, Line } from '../cells/cell.js';
import type { NumberReader } from '../cells/numbers.js';
import { isNumeral } from '../cells/numeral.js';
import { directionIn, mentionsWeights, propertyNamed } from '../cells/words.js';
import type { Context } from '../roles/context.js';
import { readScales } from './criteria.js';
import { readSeries } from './values.js';

interface BareList {
  readonly line: Line;
  readonly numbers: NumberReader;
}

/** It may start with its label. */
export function bareList(grid: Grid, tag: Tag, { maxBytes }: Context): BareList | undefined {
  if (tag !== 'criteriaValues' && tag !== 'criteriaScales') return undefined;
  const sheet = Sheet.of(grid, maxBytes, { isHeaded: true, ragged: true, mayHoldErrors: true });
  if (sheet.width > 1 && sheet.height > 1) return undefined;
  const list = sheet.width === 1 ? sheet : sheet.transposed();
  const top = propertyNamed(list.at(0, 0)) || mentionsWeights(list.at(0, 0)) ? 1 : 0;
  const line = list.column(0, top);
  const isValue = (cell: Cell): boolean =>
    isNumeral(cell) ||
    (tag === 'criteriaScales'
      ? directionIn(cell) !== undefined
      : sheet.isJudgement(cell) && isBuiltInWord(String(cell)));
  // `cost,min` names its criterion.
  const isPair =
    sheet.width === 2 &&
    /^\p{L}/u.test(String(line.cells[0])) &&
    !/^m(in|ax)/i.test(String(line.cells[0])) &&
    /^m(in|ax)/i.test(String(line.cells[1]));
  return line.cells.length > 1 && line.cells.every(isValue) && !isPair
    ? { line, numbers: list.numbers(top, 0) }
    : undefined;
}

export function readBareList({ line, numbers }: BareList, ids: readonly string[], tag: Tag, port: string): Fragment {
  if (line.cells.length !== ids.length)
    throw new InvalidInputError(
      `${line.place(0)}: the list has ${line.cells.length} values and no ids, but there are ${ids.length} criteria: ${quoteAll(ids)}`,
    );
  if (tag === 'criteriaValues') return fragment(tag, readSeries(ids, line, numbers, port));
  const properties = new Map([['direction', { ...line, label: '', labelPlace: line.place(0) }] as const]);
  return fragment('criteriaScales', readScales({ ids, header: { ...line, cells: ids }, properties, numbers }));
}
