import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Contents } from '../../../model/fragment.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import type { Entry } from '../../../model/value.js';
import { type Cell, isFilled, type Line, type OnSkip, refuseCell } from '../cells/cell.js';
import { holdsValues, tidyColumns } from '../roles/columns.js';
import { checkPercentThresholds, type Criteria, criteriaOf, readScales, readThresholds } from './criteria.js';
import { ACROSS, DOWN, listing, listsCriteriaDown, type Series } from '../roles/listing.js';
import { readEntry } from '../cells/notation.js';
import { refuseNonNumber } from '../cells/numbers.js';
import { isNumeral } from '../cells/numeral.js';
import { findProperties } from '../roles/properties.js';
import { idsOf, type Sheet } from '../blocks/sheet.js';
import { readSeries, VALUE_PORTS, type ValuePort } from './values.js';
import { isCorner, isGap, keyOf, propertyNamed, THRESHOLD_NAMES } from '../cells/words.js';

/** A table of alternatives, with whatever else it says about its criteria. */
export interface Problem {
  readonly criteria: Criteria;
  readonly alternatives: readonly Series[];
}

export function findProblem(source: Sheet, onSkip?: OnSkip): Problem {
  const sheet = tidyColumns(source, onSkip);
  if (sheet.width < 2) {
    sheet.refuse(0, 1, 'the table has no criterion; expected cells separated by commas, semicolons or tabs');
  }
  const across = sheet.height === 1 || !listsCriteriaDown(sheet);
  if (across) checkHasIds(sheet);
  const list = listing(sheet, across ? ACROSS : DOWN);
  const { properties, others } = findProperties(list.series, true);
  const unit = properties.get('unit');
  if (unit) onSkip?.(`${unit.labelPlace}: the units under ${quote(unit.label)} are passed over`);
  return { criteria: criteriaOf(list, properties), alternatives: others };
}

/** The performances alone. A row such as `Target` may have been meant as an alternative, or be missed by the method. */
export function readPerformanceTable(sheet: Sheet, allowGaps: boolean, onSkip?: OnSkip): PerformanceTable {
  const problem = findProblem(sheet, onSkip);
  for (const [property, { label, labelPlace }] of problem.criteria.properties) {
    if (property === 'unit') continue;
    const isThreshold = THRESHOLD_NAMES.some((name) => name === property);
    const port =
      [...VALUE_PORTS].find(([, one]) => one === property)?.[0] ??
      (isThreshold ? 'criteriaThresholds' : 'criteriaScales');
    onSkip?.(`${labelPlace}: ${quote(label)} is passed over, as it gives ${port} and is no alternative`, port);
  }
  return readPerformances(problem, allowGaps);
}

/** Without a header, or a column of ids, an alternative or a criterion would be lost in silence. */
function checkHasIds(sheet: Sheet): void {
  const corner = String(sheet.at(0, 0));
  if (isCorner(corner)) return;
  const [header, next, ids] = [sheet.row(0, 1).cells, sheet.row(1, 1).cells, sheet.column(0, 1).cells];
  const likeData = header.some(isNumeral) && header.every((cell, j) => isNumeral(cell) === isNumeral(next[j]));
  const property = propertyNamed(corner);
  const likeProperty = property === 'direction' || (property !== undefined && header.some(isNumeral));
  if ((likeData && !areYears(header)) || (likeProperty && ids.length > 0)) {
    const fix = 'put one above it, or empty this cell if the row is the header';
    sheet.refuse(
      0,
      0,
      `the table starts with ${quote(corner)} and its values, but has no header that names the criteria; ${fix}`,
    );
  }
  const counted = ids.every((id, k) => /^0\d+$/.test(String(id)) || Number(id) === Number(ids[0]) + k);
  if (holdsValues(ids) && !counted) {
    const fix = 'add a first column with the names of the alternatives, or head this one "id"';
    sheet.refuse(0, 0, `the column ${quote(corner)} holds numbers, so it may be a criterion or the ids; ${fix}`);
  }
}

function areYears(cells: readonly Cell[]): boolean {
  return cells.every(
    (cell, j) => /^(19|20)\d\d$/.test(String(cell)) && (j === 0 || Number(cell) > Number(cells[j - 1])),
  );
}

export function alternativeIds({ alternatives }: Problem): string[] {
  const cells = alternatives.map(({ label }) => label);
  return idsOf({ cells, place: (i) => alternatives[i].labelPlace }, 'alternative');
}

function readPerformances(problem: Problem, allowGaps: boolean): PerformanceTable {
  const { criteria, alternatives: rows } = problem;
  if (rows.length === 0)
    throw new InvalidInputError('the table has no alternative: no row of performances follows its header');
  const alternatives = alternativeIds(problem);
  const n = rows.length;
  const numbers = new Float64Array(n * criteria.ids.length);
  const others = new Map<number, Entry>();
  criteria.ids.forEach((criterion, j) => {
    const line: Line = { cells: rows.map(({ cells }) => cells[j]), place: (i) => rows[i].place(j) };
    const hasScale = !isGap(criteria.properties.get('labels')?.cells[j] ?? '');
    const column = hasScale ? new Float64Array(n).fill(NaN) : criteria.numbers.read(line);
    const isText = column.every(Number.isNaN);
    column.forEach((number, i) => {
      const cell = line.cells[i];
      if (!Number.isNaN(number) || (allowGaps && isGap(cell))) return;
      const subject = `${quote(alternatives[i])} on ${quote(criterion)}`;
      if (!rows[i].cells.some(isFilled)) {
        refuseCell(
          line,
          i,
          `the cell is empty, like all those of ${quote(alternatives[i])}; fill the row or delete it`,
        );
      }
      if (isText && cell === '') refuseCell(line, i, `the cell is empty; expected a value for ${subject}`);
      if (!isText) refuseNonNumber(line, i, subject);
      others.set(
        j * n + i,
        hasScale || /^(true|false)$/i.test(String(cell)) ? String(cell).normalize('NFC') : readEntry(cell),
      );
    });
    numbers.set(column, j * n);
  });
  const table = new PerformanceTable(alternatives, criteria.ids, numbers, others);
  checkNoTotal(table, rows);
  return table;
}

/** A row of sums below the table would be ranked as an alternative, and change every normalisation. */
function checkNoTotal(table: PerformanceTable, rows: readonly Series[]): void {
  const n = rows.findIndex(({ label }) => /^(total|grandtotal|sum|average|mean)$/.test(keyOf(label)));
  if (n < 2) return;
  const sumsUp = (_: string, j: number): boolean => {
    const sum = table.column(j).reduce((total, number, i) => (i < n ? total + number : total), 0);
    return [sum, sum / n].some((value) => Math.abs(value - table.at(n, j)) <= 0.01 * Math.abs(value));
  };
  if (!table.criteria.every(sumsUp)) return;
  throw new InvalidInputError(
    `${rows[n].labelPlace}: ${quote(rows[n].label)} sums up the rows above it; delete it, or rename it if it is an alternative`,
  );
}

/** What a problem sheet holds, by port. */
export interface ProblemParts extends Partial<Record<ValuePort, Contents['criteriaValues']>> {
  criteria: readonly string[];
  performanceTable?: PerformanceTable;
  criteriaScales?: Contents['criteriaScales'];
  criteriaThresholds?: Contents['criteriaThresholds'];
}

export function readProblem(problem: Problem): ProblemParts {
  const { criteria, alternatives } = problem;
  const parts: ProblemParts = { criteria: criteria.ids };
  const unlessEmpty = <T>(map: Map<string, T>): Map<string, T> | undefined => (map.size > 0 ? map : undefined);
  if (alternatives.length > 0 || criteria.properties.size === 0) {
    parts.performanceTable = readPerformances(problem, false);
  }
  parts.criteriaScales = unlessEmpty(readScales(criteria));
  for (const [port, property] of VALUE_PORTS) {
    const series = criteria.properties.get(property);
    if (series) parts[port as ValuePort] = unlessEmpty(readSeries(criteria.ids, series, criteria.numbers, port));
  }
  checkPercentThresholds(criteria, alternatives);
  parts.criteriaThresholds = unlessEmpty(readThresholds(criteria));
  return parts;
}
