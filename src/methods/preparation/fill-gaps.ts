import { quote, quoteAll, refuse } from '../../model/errors.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, refuseParameter, settle } from '../../model/parameter.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import { describeEntry, type Entry, labelOf } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds } from '../common/fields.js';
import {
  activeTable,
  directionsOf,
  numberOn,
  refuseUnknownCriteria,
  type TableProblem,
  tableWithGaps,
} from '../common/problem.js';
import { extremes, mean, median } from '../numerics/statistics.js';

const RULES = ['worst', 'best', 'mean', 'median', 'constant'] as const;
type Rule = (typeof RULES)[number];

export const fillGapsParameters = {
  rule: parameter.choice('What a gap gets, unless its criterion has a rule of its own.', RULES).optional(),
  value: parameter.real('The number that the rule constant fills in.').optional(),
};

export interface FillGapsProblem extends TableProblem {
  /** The name of a rule, or the number to fill in. */
  readonly fillRules?: ReadonlyMap<string, Entry>;
}

export interface FillGapsResult {
  readonly performanceTable: PerformanceTable;
  /** The new cells alone, if there are any. */
  readonly filled?: PerformanceTable;
  readonly summary: { readonly gaps: number };
  /** What was filled in, for each criterion with a gap. */
  readonly fillValues: Vector;
  readonly messages: readonly Message[];
}

function ownRule({ fillRules, criteriaScales }: FillGapsProblem, id: string): Rule | number | undefined {
  const entry = fillRules?.get(id) ?? null;
  if (entry === null) return undefined;
  const label = labelOf(entry)?.trim().toLowerCase() ?? '';
  const expected = `expected a number or one of ${RULES.join(', ')}.${didYouMean(label, RULES)}`;
  return (
    RULES.find((rule) => rule === label) ??
    numberOn(criteriaScales?.get(id), entry) ??
    refuse('fillRules', `${quote(id)} has ${describeEntry(entry)}; ${expected}`)
  );
}

function valueBy(rule: Exclude<Rule, 'constant'>, known: Float64Array, id: string, problem: TableProblem): number {
  if (known.length === 0)
    refuse('performanceTable', `${quote(id)} has no value at all, and so no ${rule}; give it a number in fillRules.`);
  if (rule === 'mean') return mean(known);
  if (rule === 'median') return median(known);
  const [direction] = directionsOf(problem.criteriaScales, [id]);
  return extremes(known)[(rule === 'best') === (direction === 'max') ? 'max' : 'min'];
}

/** Fills each gap from its column, by a rule that the caller must choose, and warns of every value that it makes up. */
export function fillGaps(problem: FillGapsProblem, options?: Options<typeof fillGapsParameters>): FillGapsResult {
  const { rule: common, value: constant } = settle(fillGapsParameters, options);
  const table = tableWithGaps(activeTable(problem), problem.criteriaScales);
  checkField(problem.fillRules, 'fillRules', kinds.values);
  if (problem.fillRules) refuseUnknownCriteria(problem, problem.fillRules, 'fillRules');
  const rules = table.criteria.map((id) => ownRule(problem, id) ?? common);
  const usesConstant = common === 'constant' || rules.includes('constant');

  const messages = !usesConstant && constant !== undefined ? [warning('value is ignored: no rule is constant.')] : [];
  const values = new Map<string, number>();
  let gaps = 0;
  table.criteria.forEach((id, j) => {
    const lacking = table.alternatives.filter((_, i) => Number.isNaN(table.at(i, j)));
    if (lacking.length === 0) return;
    const wayOut = `Set rule to one of ${RULES.join(', ')}, or give it one in fillRules.`;
    const rule = rules[j] ?? refuseParameter('rule', `${quote(id)} has a gap, and no rule to fill it. ${wayOut}`);
    const known = table.column(j).filter((x) => !Number.isNaN(x));
    const value =
      typeof rule === 'number'
        ? rule
        : rule === 'constant'
          ? (constant ??
            refuseParameter('value', `value is missing; expected the number for the gaps of ${quote(id)}.`))
          : valueBy(rule, known, id, problem);
    const source = typeof rule === 'number' ? 'as fillRules says' : `by the rule ${rule}`;
    const who = `${quoteAll(lacking)} ${lacking.length > 1 ? 'get' : 'gets'}`;
    messages.push(warning(`On ${quote(id)}, ${who} ${Number(value.toPrecision(12))}, ${source}.`));
    values.set(id, value);
    gaps += lacking.length;
  });

  const withOthers = (other: (x: number) => number): PerformanceTable =>
    table.mapColumns((target, column, j) =>
      target.set(column.map((x) => (Number.isNaN(x) ? (values.get(table.criteria[j]) as number) : other(x)))),
    );
  return {
    performanceTable: withOthers((x) => x),
    filled: gaps > 0 ? withOthers(() => NaN) : undefined,
    summary: { gaps },
    fillValues: new Vector([...values.keys()], Float64Array.from(values.values())),
    messages,
  };
}
