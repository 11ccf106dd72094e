// Step 3: the blocks that have a role, as the inputs of a service.
import { InvalidInputError, quote } from '../../../model/errors.js';
import { type Contents, fragment, type Fragment, type Tag } from '../../../model/fragment.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import type { Book } from '../blocks/book.js';
import { type Block, nameOf } from '../blocks/find.js';
import { withOptions } from '../blocks/selection.js';
import { Sheet } from '../blocks/sheet.js';
import { columnNumber } from '../cells/cell.js';
import { type Property, subjectNamed, THRESHOLD_NAMES } from '../cells/words.js';
import { assignRoles, type Roles } from '../roles/assign.js';
import { type Context, wants } from '../roles/context.js';
import { sortColumns, typedColumns } from '../roles/criteria-columns.js';
import { findDescriptions } from '../roles/descriptions.js';
import { headedSheet } from '../roles/header.js';
import { layoutOf, seriesAt } from '../roles/layout.js';
import type { Series } from '../roles/listing.js';
import { takeStatements } from '../roles/statements.js';
import { Account } from './account.js';
import { readComparisons } from './comparisons.js';
import { checkPercentThresholds, criterionIds, readScales, readThresholds } from './criteria.js';
import { profileRows, readExamples, readSorting, readStatedParameters } from './examples.js';
import { addHierarchy, takeParentList, takeParents } from './hierarchy.js';
import { readPerformances, withoutSummaries } from './performances.js';
import { readSeries, VALUE_PORTS, type ValuePort } from './values.js';
import { readWordScale } from './word-scale.js';

/** What a problem sheet holds, by port. */
export interface ProblemParts extends Partial<Record<ValuePort, Contents['criteriaValues']>> {
  criteria: readonly string[];
  performanceTable?: PerformanceTable;
  criteriaScales?: Contents['criteriaScales'];
  criteriaThresholds?: Contents['criteriaThresholds'];
  criteriaHierarchy?: Contents['criteriaHierarchy'];
  profilesPerformanceTable?: PerformanceTable;
  categoriesProfiles?: Contents['categoriesProfiles'];
  profilesAssignments?: Contents['alternativesAssignments'];
  categoriesRanks?: Contents['categoriesValues'];
  assignments?: Contents['alternativesAssignments'];
  referenceRanks?: Contents['alternativesValues'];
  targetScores?: Contents['alternativesValues'];
  words?: Contents['categoriesValues'];
  parameters?: Contents['programParameters'];
  /** Each has its port as its id, or as its concept where the id is a criterion's. */
  matrices?: readonly Fragment[];
}

/** With `only`, the parts for other ports are neither read nor checked, and the sheet's own rows for them are named. */
export function readProblem(whole: Book, context: Context, only?: string): { parts: ProblemParts; account: Account } {
  const { book: stated, ...statements } = takeStatements(whole, context);
  const { book, list } = takeParentList(stated, context);
  const roles = assignRoles(book, context);
  checkOptions(roles.main, context);
  const account = new Account(book, roles.main);
  const parts = roles.isMatrix
    ? readComparisons(roles, context, account)
    : readTable(roles, context, account, only, statements.categories !== undefined);
  if (only) return { parts, account };
  if (list) addHierarchy(parts, list, context, account);
  if (!roles.isMatrix) readSorting(parts, roles, statements.categories, context, account);
  const legend = roles.sides.get('words');
  if (legend && (!context.needs || wants(context, 'words'))) {
    parts.words = readWordScale(Sheet.of(legend.grid, context.maxBytes, { ragged: true }));
    account.read('words', legend);
  }
  parts.parameters = readStatedParameters(statements.parameters, context, account);
  return { parts, account };
}

export function problemFragments(parts: ProblemParts): Fragment[] {
  const part = <T extends Tag>(tag: T, content: Contents[T] | undefined, id: string = tag): Fragment[] =>
    content ? [fragment(tag, content, { id })] : [];
  return [
    ...part('performanceTable', parts.performanceTable),
    ...part('criteriaScales', parts.criteriaScales),
    ...[...VALUE_PORTS.keys()].flatMap((port) => part('criteriaValues', parts[port as ValuePort], port)),
    ...part('criteriaThresholds', parts.criteriaThresholds),
    ...part('criteriaHierarchy', parts.criteriaHierarchy),
    ...part('performanceTable', parts.profilesPerformanceTable, 'profilesPerformanceTable'),
    ...part('categoriesProfiles', parts.categoriesProfiles),
    ...part('alternativesAssignments', parts.profilesAssignments, 'profilesAssignments'),
    ...part('categoriesValues', parts.categoriesRanks, 'categoriesRanks'),
    ...part('alternativesAssignments', parts.assignments, 'assignments'),
    ...part('alternativesValues', parts.referenceRanks, 'referenceRanks'),
    ...part('alternativesValues', parts.targetScores, 'targetScores'),
    ...part('categoriesValues', parts.words, 'words'),
    ...part('programParameters', parts.parameters, 'parameters'),
    ...(parts.matrices ?? []),
  ];
}

function checkOptions(main: Block, { selection }: Context): void {
  const { top, bottom, left, right } = main.area;
  for (const option of selection.options) {
    const [, line] = option.split('=');
    const [at, from, to] = /\d/.test(line) ? [Number(line), top, bottom] : [columnNumber(line ?? ''), left, right];
    if (line && (at < from || at > to))
      throw new InvalidInputError(`${option} lies outside the table, which is ${nameOf(main)}`);
  }
}

function portOf(property: Property): string {
  if (property === 'parent') return 'criteriaHierarchy';
  if (THRESHOLD_NAMES.some((name) => name === property)) return 'criteriaThresholds';
  return [...VALUE_PORTS].find(([, one]) => one === property)?.[0] ?? 'criteriaScales';
}

function readTable(
  roles: Roles,
  context: Context,
  account: Account,
  only: string | undefined,
  hasCategories: boolean,
): ProblemParts {
  const { layout, criteriaHierarchy, weights } = takeParents(layoutOf(headedSheet(roles.main.grid, context), context));
  const { sheet: whole } = layout;
  const described = new Map<Property, Series>(Array.from(layout.properties, ([name, i]) => [name, seriesAt(whole, i)]));
  const main = { sheet: whole, isNumeric: typedColumns(layout), block: roles.main };
  for (const [property, series] of findDescriptions(
    roles.others,
    main,
    only ? { ...context, onSkip: undefined } : context,
  )) {
    if (described.has(property)) continue;
    described.set(property, series);
    if (only) continue;
    account.read(portOf(property), series.block);
    if (series.doubt) context.onSkip?.(series.doubt);
  }
  if (
    described.size === 0 &&
    !only &&
    context.selection.options.size === 0 &&
    subjectNamed(whole.at(0, 0)) === 'criterion' &&
    /^\d/.test(whole.lineName(0))
  )
    context.onSkip?.(
      `${whole.place(0, 0)}: ${quote(String(whole.at(0, 0)))} is taken to head the row of the criteria; if they run down, give ${withOptions(context.selection, 'turned')}`,
    );
  const { criteria: columns, outcomes } = sortColumns(layout, described, context);
  const sheet = whole.withColumns([0, ...columns]);
  const narrowed = (series: Series): Series => ({
    ...series,
    cells: columns.map((j) => series.cells[j - 1]),
    place: (k) => series.place(columns[k] - 1),
  });
  const properties = new Map(Array.from(described, ([name, series]) => [name, narrowed(series)]));
  const header = sheet.row(0, 1);
  const criteria = { ids: criterionIds(header), header, properties, numbers: sheet.numbers(1) };
  sheet.withRows([0, ...layout.properties.values()]).checkFormulas();

  const hasOwnTable = roles.sides.has('profilesPerformanceTable') || roles.sides.has('categoriesProfiles');
  const profiles = hasOwnTable ? [] : profileRows(whole, layout.alternatives, outcomes, hasCategories, context);
  const profileSet = new Set(profiles);
  const rows = profiles.length > 0 ? layout.alternatives.filter((i) => !profileSet.has(i)) : layout.alternatives;
  const body = sheet.withRows(rows);
  body.checkFormulas();

  const parts: ProblemParts = { criteria: criteria.ids };
  if (rows.length > 0 || properties.size === 0 || only) {
    const table = readPerformances(body, criteria, context.allowsGaps);
    // Profiles are often evenly spaced, or ideal.
    parts.performanceTable =
      (only ?? 'performanceTable') === 'performanceTable' ? withoutSummaries(table, body, criteria, context) : table;
    parts.criteria = parts.performanceTable.criteria;
    account.read(only ?? 'performanceTable', roles.main);
  }
  if (only) {
    // A row such as `Target` may have been meant as an alternative, or be missed by the method.
    for (const [property, i] of layout.properties) {
      const what = `${whole.place(i, 0)}: ${quote(String(whole.at(i, 0)))} is passed over, as it gives ${portOf(property)} and is no alternative`;
      if (property !== 'unit') context.onSkip?.(what, portOf(property));
    }
    for (const [outcome, j] of outcomes)
      context.onSkip?.(
        `${whole.place(0, j)}: the column ${quote(String(whole.at(0, j)))} is passed over, as it is no criterion`,
        outcome === 'rank' ? 'referenceRanks' : outcome === 'target' ? 'targetScores' : 'assignments',
      );
    return parts;
  }
  const unlessEmpty = <T>(map: Map<string, T>): Map<string, T> | undefined => (map.size > 0 ? map : undefined);
  parts.criteriaScales = unlessEmpty(readScales(criteria));
  if (criteriaHierarchy) Object.assign(parts, { criteriaHierarchy, weights });
  for (const [port, property] of VALUE_PORTS) {
    const series = properties.get(property);
    if (series && !parts[port as ValuePort])
      parts[port as ValuePort] = unlessEmpty(readSeries(criteria.ids, series, criteria.numbers, port));
  }
  checkPercentThresholds(criteria, (k) => body.column(k + 1).cells);
  parts.criteriaThresholds = unlessEmpty(readThresholds(criteria));
  if (profiles.length > 0) parts.profilesPerformanceTable = readPerformances(sheet.withRows(profiles), criteria);
  return { ...parts, ...readExamples(whole, { alternatives: rows, profiles }, outcomes, context) };
}
