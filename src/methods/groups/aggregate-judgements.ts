import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { quote, refuse } from '../../model/errors.js';
import type { Pair, Relation } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { idsIn } from '../../model/relation.js';
import { type Entry, numberOf } from '../../model/value.js';
import type { Vector } from '../../model/vector.js';
import { listed, named, rounded } from '../../model/words.js';
import { checkField, type Kind, kinds, requireProblem } from '../common/fields.js';
import { activeTable, type TableProblem } from '../common/problem.js';
import { middlePriorities } from '../fuzzy/consistency.js';
import { asFuzzyNumber, type Corners } from '../fuzzy/corners.js';
import { readComparisons, readInfluences, type Rows } from '../fuzzy/matrices.js';
import { readColumn, readWeight } from '../fuzzy/problem.js';
import { FuzzyReader, type Words } from '../fuzzy/reader.js';
import { shares } from '../numerics/statistics.js';
import { blameMember, type Group, votesOf, weightsOfMember } from './members.js';
import { cellMerger, type Mean } from './merge-judgements.js';

export const aggregateJudgementsParameters = {
  rule: parameter.choice('How a cell is merged.', ['arithmetic', 'geometric', 'envelope']).default('arithmetic'),
  normalizeWeights: parameter
    .boolean("Divide each member's weights by their sum, if all are plain numbers.")
    .default(true),
};

export interface JudgementsProblem extends Group, Omit<TableProblem, 'performanceTable'> {
  readonly comparisonsByMember?: ReadonlyMap<string, Relation>;
  readonly influencesByMember?: ReadonlyMap<string, Relation>;
  readonly words?: Words;
}

/** Each kind of judgement comes if it was given. */
export interface MergedJudgements {
  readonly performanceTable?: PerformanceTable;
  readonly weights?: ReadonlyMap<string, Entry>;
  /** Each member's weights as they were merged. */
  readonly memberWeights?: PerformanceTable;
  readonly comparisons?: Relation;
  readonly consistencyRatiosByMember?: ReadonlyMap<string, number>;
  readonly influences?: Relation;
  /** The share of the vote of each member who has one. */
  readonly votes: Vector;
  readonly messages: readonly Message[];
}

/** What the merging of each port has at hand. */
interface Merge {
  readonly reader: FuzzyReader;
  readonly votes: Vector;
  readonly mean: Mean;
  readonly isEnvelope: boolean;
  readonly messages: Message[];
}

type Sheet = Rows<Corners | undefined>;

/** The sheets of judgements on one port. */
interface Sheets {
  readonly members: readonly string[];
  readonly sheets: readonly Sheet[];
  readonly mergedAt: (row: number, column: number) => Entry | undefined;
}

function readSheets(ids: Iterable<string>, port: string, merge: Merge, read: (member: string) => Sheet): Sheets {
  const members = [...ids].filter((id) => merge.votes.has(id));
  if (members.length === 0) refuse(port, 'none of its members has a vote.');
  const sheets = members.map((member) => {
    try {
      return read(member);
    } catch (error) {
      return blameMember(member, error, {});
    }
  });
  const votes = Float64Array.from(members, (id) => merge.votes.get(id) as number);
  const mergeCell = cellMerger(sheets.flat(2), votes, merge.mean, merge.isEnvelope);
  return { members, sheets, mergedAt: (row, column) => mergeCell(sheets.map((sheet) => sheet[row][column])) };
}

function unionOf<T>(byMember: ReadonlyMap<string, T>, { votes }: Merge, idsOf: (one: T) => Iterable<string>): string[] {
  return [...new Set([...byMember].flatMap(([member, one]) => (votes.has(member) ? [...idsOf(one)] : [])))];
}

function mergeTables(
  problem: JudgementsProblem,
  tables: ReadonlyMap<string, PerformanceTable>,
  merge: Merge,
): PerformanceTable {
  const port = 'tablesByMember';
  const [rows, columns] = (['alternatives', 'criteria'] as const).map((ids) =>
    unionOf(tables, merge, (one) => one[ids]),
  );
  if (rows.length * columns.length === 0) refuse(port, 'no member with a vote has a table with a cell.');
  const { alternatives, criteria } = activeTable({
    ...problem,
    performanceTable: PerformanceTable.of(rows, columns, () => 0),
  });
  const { members, sheets, mergedAt } = readSheets(tables.keys(), port, merge, (member) => {
    const table = (tables.get(member) as PerformanceTable).select(alternatives, criteria);
    return criteria.map((id, j) => {
      const column = readColumn(merge.reader, table, j, problem.criteriaScales?.get(id), port);
      const i = merge.mean === 'geometric' ? column.findIndex((x) => x && x[0] < 0) : -1;
      if (i >= 0)
        refuse(
          port,
          `${quote(alternatives[i])} has ${column[i]?.[0]} on ${quote(id)}; expected 0 or more for a geometric mean.`,
        );
      return column;
    });
  });
  sheets.forEach((sheet, e) => {
    const gaps = sheet.flatMap((column, j) =>
      column.flatMap((x, i) => (x ? [] : `${quote(alternatives[i])} on ${quote(criteria[j])}`)),
    );
    if (gaps.length > 0)
      merge.messages.push(warning(`${quote(members[e])} gives no value, and so abstains, for ${listed(gaps, 10)}.`));
  });
  return PerformanceTable.of(alternatives, criteria, (i, j) => mergedAt(j, i));
}

function mergeWeights(
  table: PerformanceTable,
  normalize: boolean,
  merge: Merge,
): Pick<MergedJudgements, 'weights' | 'memberWeights'> {
  const port = 'weightsByMember';
  const { criteria } = table;
  const arePlain = table
    .select(
      table.alternatives.filter((id) => merge.votes.has(id)),
      criteria,
    )
    .isComplete();
  const { members, sheets, mergedAt } = readSheets(table.alternatives, port, merge, (member) => {
    const entries = weightsOfMember({ weightsByMember: table }, member);
    const row = criteria.map((id) =>
      readWeight(merge.reader, entries?.get(id) ?? refuse(port, `${quote(id)} has no weight.`), id, port),
    );
    if (row.flat().every((corner) => corner === 0)) refuse(port, 'all weights are 0.');
    return [normalize && arePlain ? Array.from(shares(Float64Array.from(row.flat())), (x) => [x]) : row];
  });
  const asEntry = (x: Corners = []): Entry => (x.length === 1 ? x[0] : asFuzzyNumber(x));
  return {
    weights: new Map(criteria.map((id, j) => [id, mergedAt(0, j) as Entry])),
    memberWeights: PerformanceTable.of(members, criteria, (e, j) => asEntry(sheets[e][0][j])),
  };
}

/** A matrix where all entries are plain, which is what `ahp` and `dematel` take. */
function relationOf(ids: readonly string[], { mergedAt }: Sheets): Relation {
  const entries = ids.flatMap((_, j) => ids.map((_, l) => mergedAt(j, l)));
  if (entries.every((entry) => typeof entry !== 'object'))
    return ConstrainedMatrix.dense(
      'ALL',
      ids,
      ids,
      Float64Array.from(entries, (entry) => numberOf(entry ?? null) ?? NaN),
    );
  return entries.flatMap((value, k): Pair[] =>
    value === undefined ? [] : [{ row: ids[Math.floor(k / ids.length)], column: ids[k % ids.length], value }],
  );
}

function readMatrices(
  matrices: ReadonlyMap<string, Relation>,
  port: string,
  merge: Merge,
  read: typeof readComparisons,
): [ids: string[], Sheets] {
  const ids = unionOf(matrices, merge, idsIn);
  if (ids.length === 0) refuse(port, 'no member with a vote has a matrix with a criterion.');
  const reject = (text: string): never => refuse(port, text);
  return [
    ids,
    readSheets(matrices.keys(), port, merge, (id) => read(merge.reader, matrices.get(id) ?? [], ids, reject)),
  ];
}

function mergeComparisons(
  matrices: ReadonlyMap<string, Relation>,
  merge: Merge,
): Pick<MergedJudgements, 'comparisons' | 'consistencyRatiosByMember'> {
  const port = 'comparisonsByMember';
  // No other mean keeps a matrix reciprocal (Aczél and Saaty 1983).
  const [ids, read] = readMatrices(matrices, port, { ...merge, mean: 'geometric' }, readComparisons);
  const ratios = new Map<string, number>();
  read.sheets.forEach((sheet, e) => {
    if (sheet.some((row) => row.includes(undefined))) return;
    const reject = (text: string): never => refuse(port, `for ${quote(read.members[e])}, ${text}`);
    ratios.set(read.members[e], middlePriorities(sheet as Rows, ids, port, reject).consistency.consistencyRatio);
  });
  const inconsistent = [...ratios].filter(([, ratio]) => ratio >= 0.1);
  if (inconsistent.length > 0) {
    const [who, found] = [
      named(inconsistent.map(([id]) => id)),
      listed(inconsistent.map(([, ratio]) => rounded(ratio))),
    ];
    merge.messages.push(
      warning(`The comparisons of ${who} are inconsistent: ${found}, where the ratio should be below 0.1.`),
    );
  }
  return { comparisons: relationOf(ids, read), consistencyRatiosByMember: ratios };
}

const relations: Kind = {
  expected: 'a Map from each member to a ConstrainedMatrix, or to a list of pairs',
  fits: (value) =>
    value instanceof Map && [...value.values()].every((one) => kinds.matrix.fits(one) || Array.isArray(one)),
};

/**
 * Aggregation of individual judgements (Forman and Peniwati 1998): merges the members' tables, weights, comparisons
 * and influences cell by cell, each member counting by their share of the vote among those who judged that cell.
 */
export function aggregateJudgements(
  problem: JudgementsProblem,
  options?: Options<typeof aggregateJudgementsParameters>,
): MergedJudgements {
  const { rule, normalizeWeights } = settle(aggregateJudgementsParameters, options);
  requireProblem(problem);
  const { tablesByMember: tables, weightsByMember: weights, comparisonsByMember, influencesByMember } = problem;
  checkField(tables, 'tablesByMember', kinds.tables);
  checkField(weights, 'weightsByMember', kinds.table);
  checkField(comparisonsByMember, 'comparisonsByMember', relations);
  checkField(influencesByMember, 'influencesByMember', relations);
  const members = [
    tables?.keys(),
    weights?.alternatives,
    comparisonsByMember?.keys(),
    influencesByMember?.keys(),
  ].flatMap((ids) => [...(ids ?? [])]);
  if (members.length === 0)
    refuse(
      'tablesByMember',
      'this input is missing; expected it, weightsByMember, comparisonsByMember or influencesByMember.',
    );
  const merge: Merge = {
    reader: new FuzzyReader(problem.words),
    votes: votesOf(members, problem.votingWeights),
    mean: rule === 'geometric' ? rule : 'arithmetic',
    isEnvelope: rule === 'envelope',
    messages: [],
  };
  return {
    performanceTable: tables && mergeTables(problem, tables, merge),
    ...(weights && mergeWeights(weights, normalizeWeights, merge)),
    ...(comparisonsByMember && mergeComparisons(comparisonsByMember, merge)),
    influences:
      influencesByMember &&
      relationOf(...readMatrices(influencesByMember, 'influencesByMember', merge, readInfluences)),
    votes: merge.votes,
    messages: [...merge.reader.messages(), ...merge.messages],
  };
}
