import { InvalidInputError, quote, quoteAll, refuse } from '../../../model/errors.js';
import type { LinearConstraint } from '../../../model/fragment.js';
import { type Message, warning } from '../../../model/message.js';
import { checkpoints, type Monitor, partOf } from '../../../model/monitor.js';
import { type Options, parameter, settle } from '../../../model/parameter.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import { didYouMean } from '../../../model/suggest.js';
import type { Entry } from '../../../model/value.js';
import { Vector } from '../../../model/vector.js';
import { checkField, kinds } from '../../common/fields.js';
import { numbersFor, numericTable } from '../../common/problem.js';
import type { Row, Term } from '../../numerics/solver/programme.js';
import { dot, sum } from '../../numerics/statistics.js';
import { netFlows, weightedFlows } from './flows.js';
import { preferenceModelOf, type PrometheeProblem } from './model.js';
import { bestPortfolio, constraintRows } from './portfolio.js';

export const promethee5Parameters = {
  minCount: parameter.integer('The least number of alternatives to choose.', { minimum: 0 }).default(0),
  maxCount: parameter.integer('The greatest number to choose; by default all may be.', { minimum: 0 }).optional(),
  offset: parameter.real('It is added to each net flow. With 1, no alternative counts against the sum.').default(0),
};

export interface Promethee5Problem extends PrometheeProblem {
  /** What each alternative uses or brings. An empty cell is 0. */
  readonly resources?: PerformanceTable;
  /** On the sum, over the chosen alternatives, of a column of `resources` or else of a criterion. */
  readonly lowerLimits?: ReadonlyMap<string, Entry>;
  readonly upperLimits?: ReadonlyMap<string, Entry>;
  /** On unknowns that are 1 for a chosen alternative, and 0 for another. */
  readonly constraints?: readonly LinearConstraint[];
}

export interface Promethee5Result {
  readonly selected: readonly string[];
  readonly scores: Vector;
  readonly usage: Vector;
  readonly summary: { readonly optimum: number; readonly count: number };
  readonly messages: readonly Message[];
}

function columnOf(problem: Promethee5Problem, alternatives: readonly string[], id: string, port: string): Float64Array {
  const { resources, performanceTable, criteriaScales } = problem;
  if (resources?.criteria.includes(id)) {
    const filled = PerformanceTable.of(alternatives, [id], (a) => resources.getEntry(alternatives[a], id) ?? 0);
    return numericTable(filled, undefined, 'resources').numbers;
  }
  const { criteria } = performanceTable;
  if (criteria.includes(id)) return numericTable(performanceTable.select(alternatives, [id]), criteriaScales).numbers;
  const hint = didYouMean(id, [...(resources?.criteria ?? []), ...criteria]);
  return refuse(port, `${quote(id)} is neither a column of resources nor a criterion.${hint}`);
}

/** The columns that have a limit, and those limits. */
function limitsOf(
  problem: Promethee5Problem,
  alternatives: readonly string[],
): { readonly columns: ReadonlyMap<string, Float64Array>; readonly rows: Row[] } {
  const columns = new Map<string, Float64Array>();
  const rows = (['lower', 'upper'] as const).flatMap((end) => {
    const port = `${end}Limits` as const;
    checkField(problem[port], port, kinds.values);
    const given = problem[port] ?? new Map<string, Entry>();
    return Array.from(given.keys(), (id): Row => {
      const column = columnOf(problem, alternatives, id, port);
      columns.set(id, column);
      return [{ [end]: numbersFor([id], given, port, 'limit')[0] }, Array.from(column, (x, a): Term => [a, x])];
    });
  });
  return { columns, rows };
}

/** A misspelt id would make an alternative free of cost, or a budget void. */
function unusedResources(
  resources: PerformanceTable | undefined,
  known: ReadonlySet<string>,
  usage: Vector,
): Message[] {
  const rows = resources?.alternatives.filter((id) => !known.has(id)) ?? [];
  const columns = resources?.criteria.filter((id) => !usage.has(id)) ?? [];
  return [
    ...(rows.length > 0
      ? [warning(`resources: the rows ${quoteAll(rows)} are ignored, as they name no alternative.`)]
      : []),
    ...(columns.length > 0 ? [warning(`resources: there is no limit on ${quoteAll(columns)}.`)] : []),
  ];
}

/**
 * PROMETHEE V (Brans and Mareschal 1992): the subset with the largest sum of net flows that meets the limits.
 * It may be empty, and where several are best it is any of them.
 */
export async function promethee5(
  problem: Promethee5Problem,
  options?: Options<typeof promethee5Parameters>,
  monitor: Monitor = {},
): Promise<Promethee5Result> {
  const { minCount, maxCount = Infinity, offset } = settle(promethee5Parameters, options);
  const { alternatives, functions, weights, messages } = preferenceModelOf(problem);
  checkField(problem.resources, 'resources', kinds.table);
  checkField(problem.constraints, 'constraints', kinds.constraints);
  const known = new Set(problem.performanceTable.alternatives);
  const { columns, rows } = limitsOf(problem, alternatives);
  const limits: Row[] = [
    ...rows,
    ...constraintRows(problem.constraints ?? [], alternatives, known),
    [{ lower: minCount, upper: maxCount }, alternatives.map((_, a) => [a, 1])],
  ];

  const flows = netFlows(await weightedFlows(functions, weights, checkpoints(partOf(monitor, 0, 2))));
  // Beyond 2n an offset only says that the count comes first, and a larger one would drown the flows.
  const most = 2 * alternatives.length;
  const values = flows.map((flow) => flow + Math.max(-most, Math.min(most, offset)));
  const chosen = await bestPortfolio(values, limits, partOf(monitor, 1, 2));
  if (!chosen) throw new InvalidInputError('no portfolio meets all the limits, counts and constraints; relax one.');

  const usage = new Vector(
    [...columns.keys()],
    Float64Array.from(columns.values(), (column) => dot(column, chosen)),
  );
  const count = sum(chosen);
  return {
    selected: alternatives.filter((_, a) => chosen[a] === 1),
    scores: new Vector(alternatives, flows),
    usage,
    summary: { optimum: dot(flows, chosen) + count * offset, count },
    messages: [...messages, ...unusedResources(problem.resources, known, usage)],
  };
}
