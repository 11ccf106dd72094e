// What a sorting problem and a set of examples hold beside their performances.
import { directionOf } from '../../../model/criteria.js';
import { InvalidInputError, quote, quoteAll } from '../../../model/errors.js';
import type { CategoryProfile, ProgramParameter } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { idsOf, range, type Sheet } from '../blocks/sheet.js';
import type { Cell } from '../cells/cell.js';
import { readEntry } from '../cells/notation.js';
import { NumberReader } from '../cells/numbers.js';
import { isNumeral } from '../cells/numeral.js';
import { isGap, looseId } from '../cells/words.js';
import type { Roles } from '../roles/assign.js';
import { type Context, wants, withoutOptions } from '../roles/context.js';
import type { Columns } from '../roles/criteria-columns.js';
import { headedSheet } from '../roles/header.js';
import type { Statement } from '../roles/statements.js';
import type { Account } from './account.js';
import { criterionIds } from './criteria.js';
import { readPerformances } from './performances.js';
import type { ProblemParts } from './problem.js';
import { readAssignments, readProfiles, sideNamed } from './records.js';
import { readValues } from './values.js';

const isAssigned = (cell: Cell): boolean => !isGap(cell) && cell !== '?';

/** Without a service, a sheet is read for all that it holds. */
const mayWant = (context: Context, port: string): boolean => !context.needs || wants(context, port);

/** Those of a table's rows that are profiles: by their names, or by a category where that cannot mark an example. */
export function profileRows(
  sheet: Sheet,
  rows: readonly number[],
  outcomes: Columns['outcomes'],
  listsCategories: boolean,
  context: Context,
): readonly number[] {
  const [category, upper] = [outcomes.get('category'), outcomes.get('upper')];
  const isSorting = listsCategories || wants(context, 'categoriesProfiles');
  if (!isSorting && (context.needs || !category)) return [];
  const named = rows.filter(
    (i) =>
      /^([Pp]rofile|[Bb]oundary|[Ll]imit)(\b|\d|_)|^b\d+$/.test(String(sheet.at(i, 0))) ||
      (upper !== undefined && sheet.at(i, upper) !== ''),
  );
  const assigned = category ? rows.filter((i) => isAssigned(sheet.at(i, category))) : [];
  if (!isSorting && String(named) !== String(assigned)) return [];
  const areTypical =
    wants(context, 'profilesAssignments') &&
    wants(context, 'profilesPerformanceTable') &&
    !wants(context, 'assignments');
  const marked = named.length === 0 && areTypical ? assigned : named;
  return marked.length < rows.length ? marked : [];
}

/** The columns of a table that give categories, ranks and target scores. An empty cell is an alternative that is no example. */
export function readExamples(
  sheet: Sheet,
  rows: { alternatives: readonly number[]; profiles: readonly number[] },
  outcomes: Columns['outcomes'],
  context: Context,
): Partial<ProblemParts> {
  const [category, lower, upper] = (['category', 'lower', 'upper'] as const).map((name) => outcomes.get(name));
  const idAt = (i: number, j: number): string => canonicalId(String(sheet.at(i, j)));
  const given = (j: number): number[] => rows.alternatives.filter((i) => isAssigned(sheet.at(i, j)));
  const parts: Partial<ProblemParts> = {};
  if (category) {
    parts.profilesAssignments = categoriesOfProfiles(sheet, rows.profiles, category, context);
    if (!parts.profilesAssignments || given(category).length > 0)
      parts.assignments = new Map(given(category).map((i) => [idAt(i, 0), idAt(i, category)]));
  }
  for (const [outcome, port] of [
    ['rank', 'referenceRanks'],
    ['target', 'targetScores'],
  ] as const) {
    const j = outcomes.get(outcome);
    if (!j) continue;
    const examples = given(j);
    const numbers = sheet
      .numbers(1)
      .require(sheet.column(j, examples), (k) => `the ${outcome} of ${quote(idAt(examples[k], 0))}`);
    parts[port] = new Map(examples.map((i, k) => [idAt(i, 0), numbers[k]]));
  }
  if (lower && upper)
    parts.categoriesProfiles = readProfiles(sheet.withRows([0, ...rows.profiles]).withColumns([0, lower, upper]));
  return parts;
}

/** The category that each profile is typical of, where the service takes such profiles and column j names any. */
function categoriesOfProfiles(
  sheet: Sheet,
  rows: readonly number[],
  j: number,
  context: Context,
): Map<string, string> | undefined {
  if (!mayWant(context, 'profilesAssignments') || !rows.some((i) => isAssigned(sheet.at(i, j)))) return undefined;
  const bare = rows.find((i) => !isAssigned(sheet.at(i, j)));
  if (bare !== undefined)
    throw new InvalidInputError(
      `${sheet.place(bare, j)}: the profile ${quote(String(sheet.at(bare, 0)))} has no category`,
    );
  const idAt = (i: number, k: number): string => canonicalId(String(sheet.at(i, k)));
  return new Map(rows.map((i) => [idAt(i, 0), idAt(i, j)]));
}

/** Adds the small tables of a sorting problem, and links its profiles to its categories. */
export function readSorting(
  parts: ProblemParts,
  { sides }: Roles,
  list: Statement | undefined,
  context: Context,
  account: Account,
): void {
  const plain = withoutOptions(context);
  for (const [role, block] of sides) {
    if (role === 'words') continue;
    const sheet = headedSheet(block.grid, plain);
    sheet.checkFormulas();
    if (parts[role]) continue;
    if (role === 'categoriesRanks') parts[role] = readValues(sheet, 'category', role);
    else if (role === 'referenceRanks') parts[role] = readValues(sheet, 'alternative', role);
    else if (role === 'assignments') parts[role] = readAssignments(sheet);
    else if (role === 'categoriesProfiles') parts[role] = readProfiles(sheet);
    else readProfileTable(sheet, parts);
    account.read(role, block);
  }
  const { profilesPerformanceTable: profiles, categoriesRanks: ranks } = parts;
  const ranked = ranks && [...ranks.keys()].sort((one, other) => Number(ranks.get(other)) - Number(ranks.get(one)));
  const categories =
    ranked ??
    (list
      ? worstFirst(list, parts, context)
      : mayWant(context, 'categoriesRanks')
        ? orderedByProfiles(parts)
        : undefined);
  if (list && !ranked) account.read('the categories', list.place);
  const areUnlinked = profiles && !parts.categoriesProfiles && !parts.profilesAssignments;
  if (areUnlinked && categories?.length === profiles.alternatives.length && mayWant(context, 'profilesAssignments')) {
    parts.profilesAssignments = new Map(fromWorst(profiles, parts).map((id, k) => [id, categories[k]]));
    context.onSkip?.(
      'there are as many profiles as categories, so each is taken as typical of one, and not as a limit',
    );
  }
  if (areUnlinked && !parts.profilesAssignments && mayWant(context, 'categoriesProfiles'))
    parts.categoriesProfiles = link(profiles, categories, parts, context);
  else if (categories && !ranks)
    parts.categoriesRanks = new Map(categories.map((id, k) => [id, categories.length - k]));
}

function readProfileTable(sheet: Sheet, parts: ProblemParts): void {
  sheet.checkHeaders();
  const own = new Map(parts.criteria.map((id) => [looseId(id), id]));
  const sides = range(1, sheet.width).filter((j) => sideNamed(sheet.at(0, j)) && !own.has(looseId(sheet.at(0, j))));
  const table = sheet.withColumns(range(0, sheet.width).filter((j) => !sides.includes(j)));
  const header = table.row(0, 1);
  const ids = criterionIds(header).map((id) => (parts.criteria.includes(id) ? id : (own.get(looseId(id)) ?? id)));
  const criteria = { ids, header, properties: new Map(), numbers: table.numbers(1) };
  parts.profilesPerformanceTable = readPerformances(table.withRows(range(1, table.height)), criteria);
  if (sides.length > 0) parts.categoriesProfiles = readProfiles(sheet.withColumns([0, ...sides]));
}

/** Above 0 if row `to` of a table is better than row `from` on more criteria than it is worse. */
function lead(table: PerformanceTable, from: number, to: number, { criteriaScales }: ProblemParts): number {
  return table.criteria.reduce((sum, id, j) => {
    const direction = directionOf(criteriaScales?.get(id));
    const sign = direction === 'max' ? 1 : direction === 'min' ? -1 : 0;
    return sum + sign * (Math.sign(table.at(to, j) - table.at(from, j)) || 0);
  }, 0);
}

function fromWorst(profiles: PerformanceTable, parts: ProblemParts): readonly string[] {
  const { alternatives: ids } = profiles;
  return lead(profiles, 0, ids.length - 1, parts) < 0 ? ids.toReversed() : ids;
}

/** The categories of typical profiles, from the worst. The methods check that the profiles dominate in this order. */
function orderedByProfiles(parts: ProblemParts): string[] | undefined {
  const { profilesPerformanceTable: profiles, profilesAssignments, categoriesProfiles, criteriaScales } = parts;
  const categoryOf = profilesAssignments ?? new Map(categoriesProfiles?.map((one) => [one.profile, one.central]));
  if (!criteriaScales || !profiles?.alternatives.every((id) => categoryOf.get(id))) return undefined;
  const rows = new Map(profiles.alternatives.map((id, i) => [String(categoryOf.get(id)), i]));
  return [...rows].sort(([, i], [, k]) => lead(profiles, k, i, parts)).map(([category]) => category);
}

/** A list runs from the worst category to the best, unless its label says otherwise. Data that run against it are refused. */
function worstFirst({ label, cells, place }: Statement, parts: ProblemParts, { onSkip }: Context): string[] {
  const ids = idsOf({ cells, place: () => place }, 'category');
  const first = /\b(best|worst)\b/i.exec(label)?.[1].toLowerCase();
  if (first) return first === 'best' ? ids.toReversed() : ids;
  const { profilesPerformanceTable: profiles, performanceTable: table, assignments } = parts;
  const levels = (table?.alternatives ?? [])
    .map((id, i) => [i, ids.indexOf(String(assignments?.get(id)))])
    .filter(([, level]) => level >= 0)
    .slice(0, 200);
  const trend = profiles
    ? lead(profiles, 0, profiles.alternatives.length - 1, parts)
    : levels.reduce(
        (sum, [i, low]) =>
          sum + levels.reduce((inner, [k, high]) => inner + (table && high > low ? lead(table, i, k, parts) : 0), 0),
        0,
      );
  const fix = 'label it "categories (worst first)" or "categories (best first)"';
  if (trend < 0)
    throw new InvalidInputError(
      `${place}: the order of the categories is in doubt, as the ${profiles ? 'profiles' : 'examples'} get worse along it; ${fix}`,
    );
  onSkip?.(
    `${place}: the categories are taken to run from the worst, ${quote(ids[0])}, to the best; to confirm or change this, ${fix}`,
  );
  return ids;
}

function link(
  table: PerformanceTable,
  listed: readonly string[] | undefined,
  parts: ProblemParts,
  { onSkip }: Context,
): CategoryProfile[] {
  const { alternatives: ids } = table;
  const profiles = fromWorst(table, parts);
  const categories = listed ?? range(0, ids.length + 1).map((k) => `C${k + 1}`);
  if (!listed)
    onSkip?.(`no row "categories" names them, so they are ${categories.join(', ')}, from the worst to the best`);
  if (categories.length !== ids.length + 1)
    throw new InvalidInputError(
      `the profiles ${quoteAll(ids)} part ${ids.length + 1} categories, but ${categories.length} are listed: ${quoteAll(categories)}`,
    );
  return profiles.map((profile, k) => ({ profile, lower: categories[k], upper: categories[k + 1] }));
}

/** A parameter of another method is passed over, so that one sheet can go to any. */
export function readStatedParameters(
  stated: readonly Statement[],
  { needs, onSkip }: Context,
  account: Account,
): ProgramParameter[] | undefined {
  const parameters = new Map<string, ProgramParameter>();
  for (const { label: id, cells, place } of stated) {
    if (needs && !needs.parameters.includes(id)) {
      onSkip?.(`${place}: ${quote(id)} is passed over, as it is no parameter of this method`);
      continue;
    }
    const value = isNumeral(cells[0])
      ? new NumberReader(() => cells).read({ cells, place: () => place })[0]
      : readEntry(cells[0]);
    if (parameters.has(id) && parameters.get(id)?.value !== value)
      throw new InvalidInputError(`${place}: the parameter ${quote(id)} is repeated with another value`);
    parameters.set(id, { id, value });
    account.read(id, place);
  }
  return parameters.size > 0 ? [...parameters.values()] : undefined;
}
