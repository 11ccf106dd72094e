import { directionOf, labelsOf, meaningOf, type Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { activeIds, type HierarchyNode, type Member } from '../../model/fragment.js';
import { flattened } from '../../model/hierarchy-weights.js';
import { positionsOf } from '../../model/ids.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import { GAP_WAY_OUT, PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import { describeEntry, type Entry, fuzzyWayOut, labelOf, numberOf } from '../../model/value.js';
import { checkField, kinds, requireField, requireProblem } from './fields.js';

// A problem's fields bear the names of the ports, so a refusal means the same in every interface.

export interface TableProblem {
  readonly performanceTable: PerformanceTable;
  /** When given, only its active members take part. */
  readonly alternatives?: readonly Member[];
  /** When given, only its active members take part. */
  readonly criteria?: readonly Member[];
  readonly criteriaScales?: ReadonlyMap<string, Scale>;
  /** The columns are its leaves. With it, weights are local: each counts among its siblings. */
  readonly criteriaHierarchy?: readonly HierarchyNode[];
}

export interface DirectedProblem extends TableProblem {
  readonly criteriaScales: ReadonlyMap<string, Scale>;
}

export interface WeightedProblem extends DirectedProblem {
  readonly weights: ReadonlyMap<string, Entry>;
}

/** Those of the table's ids that take part, in the table's order. */
function takingPart(ids: readonly string[], members: readonly Member[] | undefined, port: string): readonly string[] {
  const one = port === 'criteria' ? 'criterion' : 'alternative';
  if (ids.length === 0) refuse('performanceTable', `the table has no ${one}.`);
  if (!members) return ids;
  const known = positionsOf(ids);
  // Profiles are often listed as fictive alternatives, and evaluated in a table of their own.
  const absent = members.find(({ id, active, type }) => active !== false && type !== 'fictive' && !known.has(id));
  if (absent)
    refuse(port, `the ${one} ${quote(absent.id)} is not in the performance table.${didYouMean(absent.id, ids)}`);
  const active = new Set(activeIds(members));
  const kept = ids.filter((id) => active.has(id));
  return kept.length > 0 ? kept : refuse(port, `no ${one} is active.`);
}

/** The rows and columns that take part. Their cells are not looked at yet. */
export function activeTable(problem: TableProblem): PerformanceTable {
  requireProblem(problem);
  requireField(problem.performanceTable, 'performanceTable', kinds.table);
  checkField(problem.alternatives, 'alternatives', kinds.members);
  checkField(problem.criteria, 'criteria', kinds.members);
  checkField(problem.criteriaScales, 'criteriaScales', kinds.scales);
  const { performanceTable: table, alternatives, criteriaHierarchy } = problem;
  const { criteria } = flattened({ performanceTable: table, criteria: problem.criteria, criteriaHierarchy }).problem;
  return table.select(
    takingPart(table.alternatives, alternatives, 'alternatives'),
    takingPart(table.criteria, criteria, 'criteria'),
  );
}

/** The number that an entry stands for, where a label of a qualitative scale counts as its value. */
export function numberOn(scale: Scale | undefined, entry: Entry): number | undefined {
  return numberOf(meaningOf(entry, scale));
}

function numberAt(table: PerformanceTable, i: number, j: number, scale: Scale | undefined, port: string): number {
  const entry = table.entryAt(i, j);
  const number = numberOn(scale, entry ?? null);
  if (number !== undefined) return number;
  const found = entry === undefined ? 'no value' : describeEntry(entry);
  const expected = labelsOf(scale) ? 'a number, or a label to which its scale gives one' : 'a number';
  const isGap = (entry ?? null) === null && port === 'performanceTable';
  const wayOut = isGap ? ` ${GAP_WAY_OUT}.` : fuzzyWayOut(meaningOf(entry ?? null, scale));
  return refuse(
    port,
    `${quote(table.alternatives[i])} has ${found} on ${quote(table.criteria[j])}; expected ${expected}.${wayOut}`,
  );
}

/** The table with a number in every cell. */
export function numericTable(
  table: PerformanceTable,
  scales?: ReadonlyMap<string, Scale>,
  port = 'performanceTable',
): PerformanceTable {
  if (table.isComplete()) return table;
  const { alternatives, criteria } = table;
  return PerformanceTable.of(alternatives, criteria, (i, j) => numberAt(table, i, j, scales?.get(criteria[j]), port));
}

/** The same, where a cell that is empty or NA stays empty. */
export function tableWithGaps(
  table: PerformanceTable,
  scales?: ReadonlyMap<string, Scale>,
  port = 'performanceTable',
): PerformanceTable {
  if (table.isComplete()) return table;
  return PerformanceTable.of(table.alternatives, table.criteria, (i, j) =>
    (table.entryAt(i, j) ?? null) === null ? undefined : numberAt(table, i, j, scales?.get(table.criteria[j]), port),
  );
}

/** The rows and columns that take part, with a number in every cell. */
export function tableOf(problem: TableProblem): PerformanceTable {
  return numericTable(activeTable(problem), problem.criteriaScales);
}

export function directionsOf(
  scales: ReadonlyMap<string, Scale> | undefined,
  criteria: readonly string[],
): PreferenceDirection[] {
  return criteria.map(
    (id) =>
      directionOf(scales?.get(id)) ??
      refuse(
        'criteriaScales',
        `${quote(id)} has no preference direction; expected min or max.${misspelt(id, scales, criteria)}`,
      ),
  );
}

/** A table of numbers, and which way each of its criteria runs. */
export interface DirectedTable {
  readonly table: PerformanceTable;
  readonly directions: readonly PreferenceDirection[];
}

export function directedTableOf(problem: TableProblem): DirectedTable {
  const table = tableOf(problem);
  return { table, directions: directionsOf(problem.criteriaScales, table.criteria) };
}

/** For a method to which directions make no difference. */
export function undirected(table: PerformanceTable): DirectedTable {
  return { table, directions: table.criteria.map(() => 'max') };
}

/** Points to the entry that was probably meant for `id`. */
function misspelt(id: string, values: ReadonlyMap<string, unknown> | undefined, ids: readonly string[]): string {
  const strays = [...(values?.keys() ?? [])].filter((key) => !ids.includes(key));
  const twin = strays.find((key) => key.toLowerCase() === id.toLowerCase());
  return twin === undefined ? '' : ` There is one for ${quote(twin)}, which differs in case.`;
}

/** What `port` gives to each id. `what` names it in a refusal: "weight", "target". */
export function entriesFor(
  ids: readonly string[],
  values: ReadonlyMap<string, Entry>,
  port: string,
  what: string,
): Entry[] {
  return ids.map((id) => {
    const entry = values.get(id);
    return entry === undefined ? refuse(port, `${quote(id)} has no ${what}.${misspelt(id, values, ids)}`) : entry;
  });
}

/** The same, where each must be a number. */
export function numbersFor(
  ids: readonly string[],
  values: ReadonlyMap<string, Entry>,
  port: string,
  what: string,
): Float64Array {
  const numbers = new Float64Array(ids.length);
  entriesFor(ids, values, port, what).forEach((entry, k) => {
    numbers[k] =
      numberOf(entry) ??
      refuse(
        port,
        `the ${what} of ${quote(ids[k])} is ${describeEntry(entry)}; expected a number.${port === 'weights' ? fuzzyWayOut(entry) : ''}`,
      );
  });
  return numbers;
}

/**
 * Refuses data on a criterion that the problem does not know: it is a typing mistake or a lost column, and going on
 * would leave it out unseen. With a list of `criteria`, data on the others is left out on purpose.
 */
export function refuseUnknownCriteria(problem: TableProblem, data: ReadonlyMap<string, unknown>, port: string): void {
  const { criteria } = problem.performanceTable;
  const known = positionsOf(criteria);
  for (const id of data.keys()) {
    if (known.has(id) || problem.criteria?.some((member) => member.id === id)) continue;
    if (problem.criteria && !criteria.some((other) => other.toLowerCase() === id.toLowerCase())) continue;
    const hint = didYouMean(id, criteria) || ' To leave it out, list the criteria that take part on the port criteria.';
    refuse(port, `${quote(id)} is not a criterion of the performance table.${hint}`);
  }
}

/** The weight of each of these criteria as given: none negative, and not all 0. */
export function weightsOf(
  problem: TableProblem & Pick<WeightedProblem, 'weights'>,
  criteria: readonly string[],
): Float64Array {
  requireField(problem.weights, 'weights', kinds.values);
  const flat = flattened(problem).problem;
  const weights = numbersFor(criteria, flat.weights, 'weights', 'weight');
  refuseUnknownCriteria(flat, flat.weights, 'weights');
  return checkedWeights(weights, criteria);
}

/** The weights of these criteria, unless one is negative or all are 0. */
export function checkedWeights(weights: Float64Array, criteria: readonly string[]): Float64Array {
  weights.forEach((weight, j) => {
    if (weight < 0) refuse('weights', `the weight of ${quote(criteria[j])} is ${weight}; expected 0 or more.`);
  });
  return weights.some((weight) => weight > 0) ? weights : refuse('weights', 'all weights are 0.');
}

/** For each criterion, the one of `choices` that `port` names, in any case, or `undefined` if it names none. */
export function choicesFor<Port extends string, Choice extends string>(
  problem: TableProblem & { readonly [P in NoInfer<Port>]?: ReadonlyMap<string, Entry> },
  port: Port,
  criteria: readonly string[],
  choices: readonly Choice[],
): (Choice | undefined)[] {
  checkField(problem[port], port, kinds.values);
  const labels: ReadonlyMap<string, Entry> = problem[port] ?? new Map();
  refuseUnknownCriteria(problem, labels, port);
  return criteria.map((id) => {
    const entry = labels.get(id) ?? null;
    if (entry === null) return undefined;
    const label = labelOf(entry)?.trim() ?? '';
    return (
      choices.find((choice) => choice.toLowerCase() === label.toLowerCase()) ??
      refuse(
        port,
        `${quote(id)} has ${describeEntry(entry)}; expected one of ${choices.join(', ')}.${didYouMean(label, choices)}`,
      )
    );
  });
}
