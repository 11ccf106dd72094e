// The role of each row and column in a table of performances.
import { InvalidInputError, quote } from '../../../model/errors.js';
import { isWord } from '../blocks/row-kinds.js';
import { withOptions } from '../blocks/selection.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { type Cell, isFilled } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import {
  areDirections,
  directionIn,
  isCorner,
  isGap,
  mentionsWeights,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
  subjectNamed,
  summaryNamed,
} from '../cells/words.js';
import { areShares, numberIn } from './behaviour.js';
import { holdsValues, tidyColumns, withNamesFirst } from './columns.js';
import { type Context, wants } from './context.js';
import { listsCriteriaDown, type Series } from './listing.js';
import { findProperties } from './properties.js';

/** How many rows show what a column holds. */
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

/** With the ids in the first column, and turned if the criteria run down. */
export function oriented(source: Sheet, { selection, onSkip }: Context): { sheet: Sheet; isTurned: boolean } {
  const sheet = withNamesFirst(tidyColumns(source, onSkip), onSkip);
  const isTurned =
    sheet.height > 1 && (selection.options.has('turned') || listsCriteriaDown(sheet) || weighsRows(sheet));
  return { sheet: isTurned ? sheet.transposed() : sheet, isTurned };
}

/** `criteria` also stands above alternatives, and `weight` is a common criterion, but then a row describes it. */
function weighsRows(sheet: Sheet): boolean {
  if (subjectNamed(sheet.at(0, 0)) !== 'criterion') return false;
  const rows = range(1, sheet.height);
  const describes = (j: number): boolean =>
    propertyNamed(sheet.at(0, j)) === 'weight' || areDirections(sheet.column(j, 1).cells);
  const isDescription = (i: number): boolean =>
    areDirections(sheet.row(i, 1).cells) ||
    (propertyNamed(sheet.at(i, 0)) === 'weight' && areShares(sheet.row(i, 1).cells.map(numberIn)));
  return range(1, sheet.width).some(describes) && !rows.some(isDescription);
}

export function layoutOf(source: Sheet, context: Context): Layout {
  const { sheet: whole, isTurned } = oriented(source, context);
  if ((isTurned ? whole.height : whole.width) < 2) {
    source.refuse(0, 1, 'the table has no criterion; expected cells separated by commas, semicolons or tabs');
  }
  if (!isTurned) checkHasIds(whole, context);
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

/** Leaves out the rows that are working or belong to the header, and finds the weights that no plain label marks. */
function sortRows(
  sheet: Sheet,
  isTurned: boolean,
  context: Context,
): { rows: number[]; known: Map<number, Series['role']> } {
  const { selection, onSkip } = context;
  const all = range(1, sheet.height);
  const [head, tail] = [all.slice(0, SAMPLE), all.slice(SAMPLE).slice(-SAMPLE)];
  const share = (rows: readonly number[], test: (i: number) => boolean): number =>
    rows.filter(test).length / rows.length;
  const numeric = range(1, sheet.width).filter((j) => share(head, (i) => isNumeral(sheet.at(i, j))) > 0.4);
  const first = head.find(
    (i) =>
      sheet.lineNumber(i) > sheet.lineNumber(0) &&
      sheet.at(i, 0) !== '' &&
      !propertyNamed(sheet.at(i, 0)) &&
      numeric.some((j) => isNumeral(sheet.at(i, j))),
  );
  const typed = numeric.filter((j) => first !== undefined && !sheet.isFormula(first, j));
  // A total may stand under the working at the right only.
  const isComputed = (i: number): boolean =>
    2 * typed.filter((j) => sheet.isFormula(i, j)).length > typed.length ||
    (summaryNamed(sheet.at(i, 0)) === 'total' &&
      typed.every((j) => sheet.at(i, j) === '') &&
      numeric.some((j) => sheet.isFormula(i, j)));
  const directionsOf = (i: number): string | undefined =>
    areDirections(sheet.row(i, 1).cells) ? sheet.row(i, 1).cells.map(directionIn).join() : undefined;
  const saysAgain = (i: number): boolean =>
    sheet.lineNumber(i) < sheet.lineNumber(0) &&
    !propertyNamed(sheet.at(i, 0)) &&
    directionsOf(i) !== undefined &&
    head.some((other) => other > i && directionsOf(other) === directionsOf(i));
  const valuesOf = (i: number): number[] => numeric.map((j) => numberIn(sheet.at(i, j)));
  const holdsShares = (i: number): boolean =>
    areShares(valuesOf(i)) && share(head, (one) => areShares(valuesOf(one))) < 0.6;
  const lastTyped =
    all.findLast(
      (i) =>
        !isComputed(i) &&
        sheet.at(i, 0) !== '' &&
        !propertyNamed(sheet.at(i, 0)) &&
        numeric.some((j) => isNumeral(sheet.at(i, j))),
    ) ?? Infinity;

  // `A6` after `A5` is an alternative, whatever it is made of.
  const stem = (i: number): string => String(sheet.at(i, 0)).replace(/\d+$/, '#');

  const [known, dropped] = [new Map<number, Series['role']>(), new Set<number>()];
  const pointed = all.find((i) => selection.options.size > 0 && selection.options.has(`weights=${sheet.lineName(i)}`));
  let weights = pointed ?? [...head, ...tail].find((i) => propertyNamed(sheet.at(i, 0)) === 'weight' && !isComputed(i));
  for (const i of [...head, ...tail]) {
    const [label, { cells }] = [String(sheet.at(i, 0)), sheet.row(i, 1)];
    const subject = `${sheet.place(i, 0)}: ${label === '' ? 'the line without a label' : quote(label)}`;
    const drop = (why: string): void => void (dropped.add(i), onSkip?.(`${subject} is passed over, as ${why}`));
    const isAbove = sheet.lineNumber(i) < sheet.lineNumber(0) && !isTurned;
    const perhaps = propertyPerhapsNamed(label);
    const isLetter = /^w[_ ]?[ijᵢⱼ]?$/i.test(label);
    const option = (name: string): string => withOptions(selection, `${name}=${sheet.lineName(i)}`);
    if (i === pointed) known.set(i, 'weight');
    else if (selection.options.has(`keep=${sheet.lineName(i)}`)) known.set(i, 'alternative');
    else if (!isTurned && saysAgain(i)) drop('another line gives the same directions');
    else if (propertyNamed(label) === 'weight') {
      if (weights !== undefined && weights !== i && (pointed !== undefined || isComputed(i)))
        drop('another line gives the weights');
      weights ??= i;
    } else if (
      propertyNamed(label) ||
      (cells.every((cell) => cell === '' || directionIn(cell)) && cells.some(isFilled))
    )
      continue;
    else if (
      weights === undefined &&
      ((mentionsWeights(label) && (isAbove || holdsShares(i))) || (isAbove && isLetter))
    )
      known.set((weights = i), 'weight');
    else if (weights === undefined && (isAbove || label === '') && holdsShares(i) && !isComputed(i)) {
      known.set((weights = i), 'weight');
      onSkip?.(
        `${subject} is taken for the weights, since its values sum up as those do; if not, give ${option('skip')}`,
      );
    } else if (
      label === '' &&
      weights !== undefined &&
      sheet.isWorkbook &&
      String(valuesOf(i)) === String(valuesOf(weights))
    ) {
      drop('it repeats the weights');
    } else if (isAbove) {
      if (perhaps && !/^m(in|ax)/.test(perhaps) && perhaps !== 'weight') known.set(i, perhaps);
      else drop(`it stands above the header; if it holds the weights, give ${option('weights')}`);
    } else if (i > lastTyped && lastTyped > (first ?? 0) && isComputed(i) && stem(i) !== stem(lastTyped))
      drop(`its formulas make it working; to keep it, give ${option('keep')}`);
    else if (isLetter && holdsShares(i) && !(weights === undefined && label === 'w' && isSetApart(sheet, i, first))) {
      const fix = `label it "weight" or give ${option('weights')} for the latter, or else ${option('keep')}`;
      throw new InvalidInputError(`${subject} may be an alternative, or the weight of each criterion; ${fix}`);
    } else if (
      first !== undefined &&
      !perhaps &&
      !numeric.some((j) => isNumeral(sheet.at(i, j))) &&
      cells.some(isWord)
    ) {
      const isHeading =
        label === '' || isCorner(label) || isTurned || (sheet.at(0, 0) === '' && new Set(cells).size === cells.length);
      if (i < first && isHeading) drop('it goes on with the header');
    } else if (label === '' && sheet.isWorkbook && (i < (first ?? 0) || cells.every(isGap)))
      drop(`it has no id; if it holds the weights, give ${option('weights')}`);
  }
  return { rows: dropped.size === 0 ? all : all.filter((i) => !dropped.has(i)), known };
}

const PORTS_OF_NAMES: Partial<Record<Property, string>> = { requirement: 'requirements', 'fill rule': 'fillRules' };

/**
 * An alternative may be called `parent`, `requirement` or `fill rule`. Its row is then full, and has numbers where the
 * others do. Only a service that takes such a row reads it as what it says; and numbers that name no column are no parents.
 */
function isLookalike(sheet: Sheet, i: number, context: Context): boolean {
  const property = propertyNamed(sheet.at(i, 0));
  const port = property && PORTS_OF_NAMES[property];
  if (port ? wants(context, port) : property !== 'parent') return false;
  const [{ cells }, header] = [sheet.row(i, 1), sheet.row(0, 1).cells.map(String)];
  const others = range(1, Math.min(sheet.height, SAMPLE)).filter(
    (other) => other !== i && /^(|requirement|fill rule)$/.test(propertyNamed(sheet.at(other, 0)) ?? ''),
  );
  const scales = sheet.column(0).cells.findIndex((label) => propertyNamed(label) === 'labels');
  const fits = (cell: Cell, k: number): boolean => {
    const column = sheet.column(k + 1, others).cells;
    const isLabel =
      column.includes(cell) ||
      String(sheet.at(scales, k + 1))
        .split(/ *[=;] */)
        .includes(String(cell));
    return isNumeral(cell) || (cell !== '' && !column.some(isNumeral) && (isLabel || !!port || cells.some(isNumeral)));
  };
  if (!port && cells.some((cell) => isNumeral(cell) && !header.includes(String(cell)))) return true;
  if (!cells.every(fits)) return false;
  if (port)
    context.onSkip?.(
      `${sheet.place(i, 0)}: ${quote(String(sheet.at(i, 0)))} is read as an alternative, as nothing here takes ${port}; if it is none, give ${withOptions(context.selection, `skip=${sheet.lineName(i)}`)}`,
    );
  return true;
}

/** Whether a labelled row parts row i from the alternatives. */
function isSetApart(sheet: Sheet, i: number, first = 0): boolean {
  const next = i <= first ? i + 1 : i - 1;
  return next > 0 && (propertyNamed(sheet.at(next, 0)) !== undefined || areDirections(sheet.row(next, 1).cells));
}
