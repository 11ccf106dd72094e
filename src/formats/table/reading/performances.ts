import { InvalidInputError, quote } from '../../../model/errors.js';
import { GAP_WAY_OUT, PerformanceTable } from '../../../model/performance-table.js';
import type { Entry } from '../../../model/value.js';
import { parseSelection, withOptions } from '../blocks/selection.js';
import { idsOf, range, type Sheet } from '../blocks/sheet.js';
import { isFilled, refuseCell } from '../cells/cell.js';
import { readEntry } from '../cells/notation.js';
import { refuseNonNumber } from '../cells/numbers.js';
import { cornersIn } from '../cells/numeral.js';
import { isGap, summaryNamed } from '../cells/words.js';
import { type Finding, findStrangers, findSummaries, type Lines } from '../roles/behaviour.js';
import type { Context } from '../roles/context.js';
import { sortColumns } from '../roles/criteria-columns.js';
import { layoutOf, seriesAt } from '../roles/layout.js';
import { type Criteria, criterionIds } from './criteria.js';

/** The ids of a table that is given as a list of alternatives or of criteria. */
export function idsIn(source: Sheet): { alternatives: () => string[]; criteria: () => string[] } {
  const context = { maxBytes: Infinity, selection: parseSelection() };
  const layout = layoutOf(source, context);
  const { sheet, alternatives, properties } = layout;
  const series = new Map(Array.from(properties, ([property, i]) => [property, seriesAt(sheet, i)]));
  return {
    alternatives: () => idsOf(sheet.column(0, alternatives), 'alternative'),
    criteria: () => criterionIds(sheet.withColumns(sortColumns(layout, series, context).criteria).row(0)),
  };
}

/** From a sheet of nothing but ids and performances. Each column's numbers go straight into the table's array. */
export function readPerformances(body: Sheet, criteria: Criteria, allowsGaps = false): PerformanceTable {
  const n = body.height;
  if (n === 0) throw new InvalidInputError('the table has no alternative: no row of performances follows its header');
  const alternatives = idsOf(body.column(0), 'alternative');
  const numbers = new Float64Array(n * criteria.ids.length).fill(NaN);
  const others = new Map<number, Entry>();
  criteria.ids.forEach((criterion, j) => {
    const [line, column] = [body.column(j + 1), numbers.subarray(j * n, (j + 1) * n)];
    const hasScale = !isGap(criteria.properties.get('labels')?.cells[j] ?? '');
    if (!hasScale) criteria.numbers.read(line, column);
    const isText = column.every(Number.isNaN);
    const subjectAt = (i: number): string => `${quote(alternatives[i])} on ${quote(criterion)}`;
    const vague = criteria.numbers.vagueEntries(line, subjectAt);
    for (let i = 0; i < n; i++) {
      const cell = line.cells[i];
      if (!Number.isNaN(column[i]) || (allowsGaps && isGap(cell))) continue;
      const subject = subjectAt(i);
      if (cell === '' && !body.row(i, 1).cells.some(isFilled))
        refuseCell(
          line,
          i,
          `the cell is empty, like all those of ${quote(alternatives[i])}; fill the row, or leave it out with the option skip=${body.lineName(i)}`,
        );
      if (isText && cell === '') refuseCell(line, i, `the cell is empty; expected a value for ${subject}`);
      if (cell === '') refuseCell(line, i, `the cell is empty; expected a number for ${subject}. ${GAP_WAY_OUT}`);
      if (!isText && !vague.has(i)) refuseNonNumber(line, i, subject);
      const isLabel = (hasScale && !cornersIn(cell)) || /^(true|false)$/i.test(String(cell));
      others.set(j * n + i, isLabel ? String(cell).normalize('NFC') : (vague.get(i) ?? readEntry(cell)));
    }
  });
  return new PerformanceTable(alternatives, criteria.ids, numbers, others);
}

/** The numbers of a table, by rows and by columns, and the criteria that have them. */
function linesOf({ alternatives: ids, criteria, numbers }: PerformanceTable): {
  columns: number[];
  rows: Lines;
  turned: Lines;
} {
  const n = ids.length;
  const columns = range(0, criteria.length).filter((j) => !Number.isNaN(numbers[j * n]));
  const at = (i: number, k: number): number => numbers[columns[k] * n + i];
  return {
    columns,
    rows: { count: n, length: columns.length, at, label: (i) => ids[i] },
    turned: { count: columns.length, length: n, at: (k, i) => at(i, k), label: (k) => criteria[columns[k]] },
  };
}

export function mayHoldSummaries(table: PerformanceTable): boolean {
  const { rows, turned } = linesOf(table);
  return [findSummaries(rows), findStrangers(rows), findSummaries(turned)].some(({ length }) => length > 0);
}

/**
 * Looks for rows and columns that behave like something else: one of sums would be ranked, and change every
 * normalisation. Such a line is working if it has formulas or follows a blank row; else it is refused, or draws a warning.
 */
export function withoutSummaries(
  table: PerformanceTable,
  body: Sheet,
  criteria: Criteria,
  context: Context,
): PerformanceTable {
  const { selection, onSkip } = context;
  const ids = table.alternatives;
  const n = ids.length;
  const { columns, rows, turned } = linesOf(table);
  if (columns.length === 0) return table;

  /** The lines to leave out. */
  const judge = (
    findings: readonly Finding[],
    kind: string,
    about: (line: number) => { id: string; name: string; place: string; isWorking: boolean },
  ): Set<string> => {
    const all = findings
      .map((finding) => ({ ...finding, ...about(finding.line) }))
      .filter(({ name }) => !selection.options.has(`keep=${name}`));
    const refused = all.filter(({ isSure, isWorking }) => isSure && !isWorking);
    const options = (name: string, some: typeof all): string =>
      withOptions(selection, ...some.map((one) => `${name}=${one.name}`));
    const subject = ({ place, id, what }: (typeof all)[number]): string => `${place}: ${quote(id)} holds ${what}`;
    if (refused.length > 0) {
      const [first] = refused;
      const weights = first.what.includes('weights')
        ? `take it for the weights with ${options('weights', [first])}, `
        : '';
      throw new InvalidInputError(
        `${subject(first)}; ${weights}leave it out with ${options('skip', refused)}, or keep it as ${kind} with ${options('keep', [first])}`,
      );
    }
    for (const one of all) {
      if (one.isSure) onSkip?.(`${subject(one)}, and is passed over; to keep it, give ${options('keep', [one])}`);
      else
        onSkip?.(
          `${subject(one)}, but is read as ${kind}; to leave it out, give ${options('skip', [one])}, and to confirm it, ${options('keep', [one])}`,
        );
    }
    return new Set(all.filter(({ isSure }) => isSure).map(({ id }) => id));
  };

  const summaries = findSummaries(rows);
  const start = summaries[0]?.line ?? 0;
  const isApart =
    start > 1 &&
    body.lineNumber(start) - body.lineNumber(start - 1) > body.lineNumber(start - 1) - body.lineNumber(start - 2);
  const found = [...summaries, ...findStrangers(rows)];
  if (summaryNamed(ids[n - 1]) === 'total' && n > 2 && !found.some(({ line }) => line === n - 1))
    found.push({ line: n - 1, what: 'the label of a summary', isSure: false });
  const strayRows = judge(found, 'an alternative', (i) => ({
    id: ids[i],
    name: body.lineName(i),
    place: body.place(i, 0),
    isWorking: (isApart && summaries.some(({ line }) => line === i)) || columns.every((j) => body.isFormula(i, j + 1)),
  }));

  // A column that has a weight or a direction is a criterion on purpose.
  const isMeant = (k: number): boolean =>
    (['weight', 'direction'] as const).some((name) => isFilled(criteria.properties.get(name)?.cells[columns[k]] ?? ''));
  const totals = findSummaries(turned)
    .filter(({ what, isSure }) => isSure || /sums|means/.test(what))
    .map((finding) => ({ ...finding, isSure: finding.isSure && !isMeant(finding.line) }));
  const strayColumns = judge(totals, 'a criterion', (k) => ({
    id: table.criteria[columns[k]],
    name: body.transposed().lineName(columns[k] + 1),
    place: criteria.header.place(columns[k]),
    isWorking: body.isFormula(0, columns[k] + 1),
  }));
  if (strayRows.size + strayColumns.size === 0) return table;
  return table.select(
    ids.filter((id) => !strayRows.has(id)),
    table.criteria.filter((id) => !strayColumns.has(id)),
  );
}
