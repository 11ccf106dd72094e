import type { Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { info, type Message, warning } from '../../model/message.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { describeEntry, type Entry, intervalOf, valuesOf } from '../../model/value.js';
import { counted } from '../../model/words.js';
import { dominanceIn } from '../common/dominance.js';
import { checkField, kinds, requireField } from '../common/fields.js';
import {
  activeTable,
  type DirectedProblem,
  directionsOf,
  numberOn,
  refuseUnknownCriteria,
  tableWithGaps,
} from '../common/problem.js';

export const screenParameters = {
  rule: parameter
    .choice('Whether an alternative must meet all requirements, or any one.', ['all', 'any'])
    .default('all'),
  dropDominated: parameter.boolean('Drop those that another, which passes too, dominates.').default(true),
  gaps: parameter
    .choice('Whether a gap is refused, fails its requirement, or passes it.', ['refuse', 'fail', 'pass'])
    .default('refuse'),
};

export interface ScreenProblem extends DirectedProblem {
  /** The worst acceptable value, or an interval or a list of two numbers for both a floor and a ceiling. */
  readonly requirements?: ReadonlyMap<string, Entry>;
}

export interface ScreenResult {
  readonly alternatives: readonly string[];
  readonly rejected: readonly string[];
  /** The rows that stay, if there are any. */
  readonly performanceTable?: PerformanceTable;
  readonly failedRequirements: ReadonlyMap<string, readonly string[]>;
  readonly dominatedBy: ReadonlyMap<string, string>;
  readonly messages: readonly Message[];
}

type Test = (x: number) => boolean;

function testOf(id: string, requirement: Entry, scales: ReadonlyMap<string, Scale>): Test {
  const reject = (expected: string): never =>
    refuse('requirements', `the requirement on ${quote(id)} is ${describeEntry(requirement)}; expected ${expected}.`);
  const interval = intervalOf(requirement);
  if (interval) {
    const { lower, upper, lowerOpen, upperOpen } = interval;
    return (x) => (lowerOpen ? x > lower : x >= lower) && (upperOpen ? x < upper : x <= upper);
  }
  const forms = 'a number, a label of its scale, an interval or two numbers';
  const limits = valuesOf(requirement).map((limit) => numberOn(scales.get(id), limit) ?? reject(forms));
  const [limit, ceiling] = limits;
  if (limits.length === 2) return limit <= ceiling ? (x) => x >= limit && x <= ceiling : reject('the floor first');
  if (limits.length !== 1) reject(forms);
  return directionsOf(scales, [id])[0] === 'max' ? (x) => x >= limit : (x) => x <= limit;
}

function refuseGaps({ alternatives, criteria, numbers }: PerformanceTable): void {
  const k = numbers.findIndex(Number.isNaN);
  if (k < 0) return;
  const cell = `${quote(alternatives[k % alternatives.length])} has no value on ${quote(criteria[Math.floor(k / alternatives.length)])}`;
  refuse('performanceTable', `${cell}. Set the parameter gaps to fail or pass, or use fillGaps first.`);
}

/** For each row that another dominates, the first undominated one that does. */
function dominatorsIn(table: PerformanceTable, scales: ReadonlyMap<string, Scale>): Map<string, string> {
  const { dominates, order } = dominanceIn({ table, directions: directionsOf(scales, table.criteria) });
  const front: number[] = [];
  for (const i of order) if (!front.some((k) => dominates(k, i))) front.push(i);
  const isInFront = new Set(front.sort((a, b) => a - b));
  const ids = table.alternatives;
  return new Map(
    ids.flatMap((id, i) => (isInFront.has(i) ? [] : [[id, ids[front.find((k) => dominates(k, i)) as number]]])),
  );
}

/**
 * Conjunctive or disjunctive screening (Hwang and Yoon 1981), then Pareto dominance among those that pass. A limit
 * itself passes, and identical alternatives both stay. An alternative with a gap takes no part in dominance.
 */
export function screen(problem: ScreenProblem, options?: Options<typeof screenParameters>): ScreenResult {
  const { rule, dropDominated, gaps } = settle(screenParameters, options);
  const active = activeTable(problem);
  requireField(problem.criteriaScales, 'criteriaScales', kinds.scales);
  checkField(problem.requirements, 'requirements', kinds.values);
  const { criteriaScales: scales, requirements = new Map<string, Entry>() } = problem;
  refuseUnknownCriteria(problem, requirements, 'requirements');
  const required = active.criteria.filter((id) => (requirements.get(id) ?? null) !== null);
  const tests = required.map((id) => testOf(id, requirements.get(id) ?? null, scales));
  const all = active.alternatives;
  const table = tableWithGaps(dropDominated ? active : active.select(all, required), scales);
  if (gaps === 'refuse') refuseGaps(table);

  const columns = required.map((id) => table.column(table.criteria.indexOf(id)));
  const failedRequirements = new Map<string, string[]>();
  all.forEach((id, i) => {
    const failed = required.filter((_, j) =>
      Number.isNaN(columns[j][i]) ? gaps === 'fail' : !tests[j](columns[j][i]),
    );
    if (failed.length > 0 && (rule === 'all' || failed.length === required.length)) failedRequirements.set(id, failed);
  });
  const isComplete = (i: number): boolean => table.criteria.every((_, j) => !Number.isNaN(table.at(i, j)));
  const rivals = all.filter((id, i) => !failedRequirements.has(id) && isComplete(i));
  const dominatedBy = dropDominated
    ? dominatorsIn(table.select(rivals, table.criteria), scales)
    : new Map<string, string>();

  const stays = (id: string): boolean => !failedRequirements.has(id) && !dominatedBy.has(id);
  const alternatives = all.filter(stays);
  const steps = [
    `${failedRequirements.size} dropped by the requirements`,
    ...(dropDominated ? [`${dominatedBy.size} as dominated`] : []),
  ];
  const messages = [
    info(`Of ${counted(all.length, 'alternative')}, ${steps.join(' and ')}; ${alternatives.length} left.`),
  ];
  if (alternatives.length === 0) messages.push(warning('No alternative meets the requirements.'));
  const given = problem.performanceTable;
  return {
    alternatives,
    rejected: all.filter((id) => !stays(id)),
    performanceTable: alternatives.length > 0 ? given.select(alternatives, given.criteria) : undefined,
    failedRequirements,
    dominatedBy,
    messages,
  };
}
