// The role of each row and column in a table of performances.
import { quote } from '../../../model/errors.js';
import { withOptions } from '../blocks/selection.js';
import { range, type Sheet } from '../blocks/sheet.js';
import type { Cell } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import {
  directionIn,
  isCorner,
  mentionsWeights,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
} from '../cells/words.js';
import { areShares, numberIn } from './behaviour.js';
import { holdsValues } from './columns.js';
import type { Context } from './context.js';
import type { Series } from './listing.js';
import { oriented, rowOfWeightedSums } from './orientation.js';
import { findProperties } from './properties.js';
import { isLookalike, sortRows } from './rows.js';

/** How many rows are looked at closely. */
const SAMPLE = 50;

/** A sheet with the criteria in its first row and the ids in its first column, and what its other rows are. */
export interface Layout {
  readonly sheet: Sheet;
  readonly alternatives: readonly number[];
  readonly properties: ReadonlyMap<Property, number>;
}

export function seriesAt(sheet: Sheet, i: number): Series {
  return { ...sheet.row(i, 1), label: String(sheet.at(i, 0)), labelPlace: sheet.place(i, 0) };
}

export function layoutOf(source: Sheet, context: Context): Layout {
  const { sheet: whole, isTurned } = oriented(source, context);
  if ((isTurned ? whole.height : whole.width) < 2) {
    source.refuse(0, 1, 'the table has no criterion; expected cells separated by commas, semicolons or tabs');
  }
  if (!isTurned) checkHasIds(whole, context);
  if (!isTurned) checkIsUpright(whole, context);
  const sheet = withoutAsides(whole, context);
  (isTurned ? sheet.transposed() : sheet).checkHeaders();
  const { rows, known } = sortRows(sheet, isTurned, context);
  for (const i of rows) if (!known.has(i) && isLookalike(sheet, i, context)) known.set(i, 'alternative');

  // Only rows that may be no alternative are looked at closely, with their neighbours, since a table may be very long.
  const isPlain = (i: number | undefined): boolean =>
    i === undefined ||
    (!known.has(i) &&
      !(propertyNamed(sheet.at(i, 0)) ?? propertyPerhapsNamed(sheet.at(i, 0))) &&
      !mayBeDirections(sheet, i));
  const notable = new Set(rows.filter((i) => !isPlain(i)));
  const looked = rows.filter(
    (i, k) =>
      k < SAMPLE ||
      k === rows.length - 1 ||
      (notable.size > 0 && [i, rows[k - 1], rows[k + 1]].some((one) => notable.has(one))),
  );
  const series = new Map(looked.map((i) => [{ ...seriesAt(sheet, i), role: known.get(i) } as Series, i]));
  const found = findProperties([...series.keys()], true, context.allowsGaps).properties;
  const properties = new Map(Array.from(found, ([property, one]) => [property, series.get(one) as number]));
  const unit = found.get('unit');
  if (unit) context.onSkip?.(`${unit.labelPlace}: the units under ${quote(unit.label)} are passed over`);
  const described = new Set(properties.values());
  return { sheet, properties, alternatives: rows.filter((i) => !described.has(i)) };
}

function mayBeDirections(sheet: Sheet, i: number): boolean {
  const cell = sheet.at(i, 1);
  return cell === '' || directionIn(cell) !== undefined;
}

/** Without a header, or a column of ids, an alternative or a criterion would be lost in silence. */
function checkHasIds(sheet: Sheet, { selection }: Context): void {
  const corner = String(sheet.at(0, 0));
  if (isCorner(corner)) return;
  const [header, next, ids] = [sheet.row(0, 1).cells, sheet.row(1, 1).cells, sheet.column(0, 1).cells];
  const likeData = header.some(isNumeral) && header.every((cell, j) => isNumeral(cell) === isNumeral(next[j]));
  const property = propertyNamed(corner);
  const likeProperty = property === 'direction' || (property !== undefined && header.some(isNumeral));
  const isKept = (line: string): boolean => selection.options.has(`keep=${line}`);
  if (((likeData && !areYears(header)) || (likeProperty && ids.length > 0)) && !isKept(sheet.lineName(0))) {
    const generated = withOptions(selection, 'no-header', ...(isNumeral(corner) ? ['no-ids'] : []));
    const fix = `put one above it, or have names generated with ${generated}; if this row is the header, give ${withOptions(selection, `keep=${sheet.lineName(0)}`)}`;
    sheet.refuse(
      0,
      0,
      `the table starts with ${quote(corner)} and its values, but has no header that names the criteria; ${fix}`,
    );
  }
  const column = sheet.transposed().lineName(0);
  const isCounted = (): boolean => ids.every((id, k) => /^0\d+$/.test(String(id)) || Number(id) === Number(ids[0]) + k);
  if (holdsValues(ids) && !isCounted() && !isKept(column)) {
    const fix = `have names generated with ${withOptions(selection, 'no-ids')}, or take it for the ids with ${withOptions(selection, `keep=${column}`)} or the header "id"`;
    sheet.refuse(0, 0, `the column ${quote(corner)} holds numbers, so it may be a criterion or the ids; ${fix}`);
  }
}

/** Weighted sums at the foot show that the criteria run down, though no label marks their weights. */
function checkIsUpright(sheet: Sheet, { selection }: Context): void {
  const [i, keep] = [rowOfWeightedSums(sheet), `keep=${sheet.lineName(0)}`];
  if (!i || selection.options.has(keep)) return;
  const turned = withOptions(
    selection,
    'turned',
    `weights=${sheet.transposed().lineName(1)}`,
    `skip=${sheet.lineName(i)}`,
  );
  const cause = `this row holds sums that are weighted by the column ${quote(String(sheet.at(0, 1)))}`;
  sheet.refuse(i, 0, `${cause}; if the criteria run down, give ${turned}, and if not, ${withOptions(selection, keep)}`);
}

function areYears(cells: readonly Cell[]): boolean {
  return cells.every(
    (cell, j) => /^(19|20)\d\d$/.test(String(cell)) && (j === 0 || Number(cell) > Number(cells[j - 1])),
  );
}

/** Without the columns that have no header and no typed number: remarks, and working beside the table. */
function withoutAsides(sheet: Sheet, { onSkip }: Context): Sheet {
  const isAside = (j: number): boolean => {
    if (j === 0 || sheet.at(0, j) !== '') return false;
    const isTyped = (i: number): boolean => isNumeral(sheet.at(i, j)) && !sheet.isFormula(i, j);
    const typed = range(1, sheet.height).filter(isTyped);
    // In text, a cell too many means that a comma has pushed the others aside. Only a total of the weights is known.
    if (!sheet.isWorkbook)
      return sheet.column(j, 1).cells.every(
        (cell, k) =>
          cell === '' ||
          (mentionsWeights(sheet.at(k + 1, 0)) &&
            /^(1|100 ?%?)$/.test(String(cell)) &&
            areShares(
              sheet
                .row(k + 1, 1)
                .cells.slice(0, j - 1)
                .map(numberIn),
            )),
      );
    return 2 * typed.length < sheet.height - 1;
  };
  const asides = new Set(range(0, sheet.width).filter(isAside));
  if (asides.size === 0 || asides.size === sheet.width - 1) return sheet;
  for (const j of asides) onSkip?.(`${sheet.place(0, j)}: this column has no header, and is passed over`);
  return sheet.withColumns(range(0, sheet.width).filter((j) => !asides.has(j)));
}
