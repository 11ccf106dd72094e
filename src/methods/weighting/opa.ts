import { InvalidInputError, quote, refuse } from '../../model/errors.js';
import type { Member } from '../../model/fragment.js';
import { withLazy } from '../../model/lazy.js';
import { type NoOptions, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { perCriterion, rowSums } from '../common/aggregation.js';
import { checkField, kinds, requireProblem } from '../common/fields.js';
import { activeTable, numbersFor, numericTable, refuseUnknownCriteria } from '../common/problem.js';
import { type Ranking, ranking } from '../common/ranking.js';
import { addMultiple, dividedBy } from '../numerics/arithmetic.js';
import { placesOf } from '../numerics/places.js';
import { extremes, sum } from '../numerics/statistics.js';
import type { Weighting } from './importance.js';

type Places = ReadonlyMap<string, Entry>;

/** In all of these a lower number is a better place. A member's own table or order replaces the shared one. */
export interface OpaProblem {
  readonly performanceTable?: PerformanceTable;
  readonly weightOrder?: Places;
  readonly tablesByMember?: ReadonlyMap<string, PerformanceTable>;
  /** A row a member, a column a criterion. */
  readonly weightOrderByMember?: PerformanceTable;
  readonly memberOrder?: Places;
  readonly alternatives?: readonly Member[];
  readonly criteria?: readonly Member[];
}

export interface OpaResult extends Ranking, Weighting {
  /** Only for a group. */
  readonly votingWeights?: Vector;
  readonly contributions: PerformanceTable;
}

/** Does the work on what a member sent on `port`, so that a refusal names both. */
function forMember<T>(member: string | undefined, port: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (member === undefined || !(error instanceof InvalidInputError)) throw error;
    return refuse(port, `for the member ${quote(member)}, ${error.message}`);
  }
}

function placesFor(ids: readonly string[], order: Places, port: string): Float64Array {
  const places = numbersFor(ids, order, port, 'place');
  const k = places.findIndex((place) => place < 1);
  return k < 0 ? places : refuse(port, `the place of ${quote(ids[k])} is ${places[k]}; expected 1 or more.`);
}

function missing(port: string, alternative: string): never {
  return refuse(port, `this input is missing; expected it, or ${alternative} for every member.`);
}

function memberPlaces({ memberOrder }: OpaProblem, members: readonly string[]): Float64Array {
  const stray = [...(memberOrder?.keys() ?? [])].find((id) => !members.includes(id));
  if (stray !== undefined) {
    refuse(
      'memberOrder',
      `${quote(stray)} has neither a table nor an order of the criteria.${didYouMean(stray, members)}`,
    );
  }
  return memberOrder ? placesFor(members, memberOrder, 'memberOrder') : new Float64Array(members.length).fill(1);
}

/** Each judge's rankings, all with the rows and the columns that any of them has. */
function tablesOf(problem: OpaProblem, judges: readonly (string | undefined)[]): PerformanceTable[] {
  const own = judges.map((member) => (member === undefined ? undefined : problem.tablesByMember?.get(member)));
  const forJudge = <T>(e: number, work: () => T): T =>
    forMember(judges[e], own[e] ? 'tablesByMember' : 'performanceTable', work);
  const active = own.map((table, e) =>
    forJudge(e, () => {
      const performanceTable = table ?? problem.performanceTable ?? missing('performanceTable', 'tablesByMember');
      return activeTable({ performanceTable, alternatives: problem.alternatives, criteria: problem.criteria });
    }),
  );
  const alternatives = Object.freeze([...new Set(active.flatMap((table) => table.alternatives))]);
  const criteria = [...new Set(active.flatMap((table) => table.criteria))];
  return active.map((table, e) => forJudge(e, () => numericTable(table.select(alternatives, criteria))));
}

function criteriaPlaces(problem: OpaProblem, member: string | undefined, table: PerformanceTable): Float64Array {
  const { weightOrderByMember: rows } = problem;
  const own = member !== undefined && rows?.alternatives.includes(member);
  const port = own ? 'weightOrderByMember' : 'weightOrder';
  return forMember(member, port, () => {
    const order = own
      ? new Map(rows?.criteria.map((id) => [id, rows.getEntry(member, id) ?? null]))
      : (problem.weightOrder ?? missing(port, 'weightOrderByMember'));
    refuseUnknownCriteria({ performanceTable: table, criteria: problem.criteria }, order, port);
    return placesFor(table.criteria, order, port);
  });
}

/** 1/r + 1/(r + 1) + … + 1/L for the alternative at the r-th of a column's L distinct values. */
function harmonicTails(column: Float64Array): Float64Array {
  const levels = placesOf(column, 'dense');
  const tails = new Float64Array(extremes(levels).max + 2);
  for (let r = tails.length - 2; r > 0; r--) tails[r] = tails[r + 1] + 1 / r;
  return levels.map((r) => tails[r]);
}

/**
 * The ordinal priority approach (Ataei et al. 2020): weights for alternatives, criteria and members from rankings
 * alone, by the closed form of its linear programme. Higher is better.
 */
export function opa(problem: OpaProblem, options?: NoOptions): OpaResult {
  settle({}, options);
  requireProblem(problem);
  checkField(problem.performanceTable, 'performanceTable', kinds.table);
  checkField(problem.weightOrder, 'weightOrder', kinds.values);
  checkField(problem.tablesByMember, 'tablesByMember', kinds.tables);
  checkField(problem.weightOrderByMember, 'weightOrderByMember', kinds.table);
  checkField(problem.memberOrder, 'memberOrder', kinds.values);
  checkField(problem.alternatives, 'alternatives', kinds.members);
  checkField(problem.criteria, 'criteria', kinds.members);
  const members = [
    ...new Set([...(problem.tablesByMember?.keys() ?? []), ...(problem.weightOrderByMember?.alternatives ?? [])]),
  ];
  const p = memberPlaces(problem, members);
  const judges = members.length > 0 ? members : [undefined];
  const tables = tablesOf(problem, judges);
  const { alternatives, criteria } = tables[0];

  const totals = new PerformanceTable(alternatives, criteria, new Float64Array(tables[0].numbers.length));
  const firstPlace = extremes(p).min;
  const votes = Float64Array.from(judges, (member, e) => {
    const say = member === undefined ? 1 : firstPlace / p[e];
    return criteriaPlaces(problem, member, tables[e]).reduce((vote, place, j) => {
      const y = harmonicTails(tables[e].column(j));
      addMultiple(totals.column(j), say / place, y);
      return vote + (say / place) * sum(y);
    }, 0);
  });
  const contributions = new PerformanceTable(alternatives, criteria, dividedBy(totals.numbers, sum(votes)));

  return withLazy(ranking(alternatives, rowSums(contributions), 'higher'), {
    weights: () => perCriterion(contributions, sum),
    votingWeights: () => (members.length > 0 ? new Vector(members, dividedBy(votes, sum(votes))) : undefined),
    contributions: () => contributions,
  });
}
