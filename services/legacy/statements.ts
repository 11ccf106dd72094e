// What the services that learn from statements share.
import { type Input, input, Output } from '../../src/engine/declare.js';
import type { Named } from '../../src/methods/learning/robust/compatible-models.js';
import type { Comparison } from '../../src/methods/learning/robust/ranking-models.js';
import { pairStatement } from '../../src/methods/learning/robust/ranking-statements.js';
import { GENERAL, MOST_BREAKPOINTS } from '../../src/methods/learning/value-functions.js';
import { pairsFromRanks } from '../../src/methods/common/pair-examples.js';
import { numbersFor } from '../../src/methods/common/problem.js';
import { quote, quoteAll, refuse } from '../../src/model/errors.js';
import { type AssignmentRecord, type Contents, type Fragment, fragment } from '../../src/model/fragment.js';
import { positionsOf } from '../../src/model/ids.js';
import { type Message, warning } from '../../src/model/message.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import { didYouMean } from '../../src/model/suggest.js';
import type { Entry } from '../../src/model/value.js';
import { functionsChart } from '../presentation.js';

/** The alternatives that take part. A statement on any other is passed over, with a warning. */
export class Participants {
  private readonly strangers = new Map<string, Set<string>>();

  constructor(readonly ids: readonly string[]) {}

  /** The rows of these alternatives, if all take part. */
  rows(port: string, ...ids: readonly string[]): number[] | undefined {
    const absent = ids.filter((id) => !positionsOf(this.ids).has(id));
    if (absent.length === 0) return ids.map((id) => positionsOf(this.ids).get(id) ?? -1);
    this.strangers.set(port, new Set([...(this.strangers.get(port) ?? []), ...absent]));
    return undefined;
  }

  /** The row of one that must take part. */
  row(id: string, reject: (cause: string) => never): number {
    return (
      positionsOf(this.ids).get(id) ?? reject(`${quote(id)} is not an active alternative.${didYouMean(id, this.ids)}`)
    );
  }

  get warnings(): Message[] {
    return Array.from(this.strangers, ([port, ids]) =>
      warning(
        `${port}: what is said of ${quoteAll(ids)} is passed over, since only the active alternatives take part.`,
      ),
    );
  }
}

/** Each ranked alternative against the next. */
export function rankedPairs(participants: Participants, ranks: ReadonlyMap<string, Entry>, port: string): Comparison[] {
  const { ids } = participants;
  const ranked = [...ranks.keys()].filter((id) => participants.rows(port, id));
  const numbers = numbersFor(ranked, ranks, port, 'rank');
  const performanceTable = PerformanceTable.of(ids, [], () => 0);
  const { preferences, indifferences } = pairsFromRanks(
    { performanceTable },
    new Map(ranked.map((id, k) => [id, numbers[k]])),
    ids,
  );
  return [
    ...preferences.map((pair) => pairStatement(ids, port, '>', pair)),
    ...indifferences.map((pair) => pairStatement(ids, port, '=', pair)),
  ];
}

/** The breakpoints of each criterion, from its number of segments, which it must have. */
export function countsFromSegments(
  criteria: readonly string[],
  segments: ReadonlyMap<string, Entry>,
  port: string,
): number[] {
  return Array.from(numbersFor(criteria, segments, port, 'number of segments'), (count, j) => {
    if (Number.isInteger(count) && count >= 1 && count < MOST_BREAKPOINTS) return count + 1;
    return refuse(
      port,
      `${quote(criteria[j])} has ${count} segments; expected a whole number from 1 to ${MOST_BREAKPOINTS - 1}.`,
    );
  });
}

/** The numbers that some criteria have on a port, and 0 for the others. */
export function numbersOrZero(
  criteria: readonly string[],
  values: ReadonlyMap<string, Entry> | undefined,
  port: string,
  what: string,
): number[] {
  return criteria.map((id) => (values?.has(id) ? numbersFor([id], values, port, what)[0] : 0));
}

/** The breakpoints of each criterion, from its characteristic points. With fewer than two, every performance is one. */
export function countsFromPoints(
  criteria: readonly string[],
  points: ReadonlyMap<string, Entry> | undefined,
  port: string,
): number[] {
  return numbersOrZero(criteria, points, port, 'number of characteristic points').map((count, j) => {
    if (count < 2) return GENERAL;
    if (Number.isInteger(count) && count <= MOST_BREAKPOINTS) return count;
    return refuse(
      port,
      `${quote(criteria[j])} has ${count} characteristic points; expected a whole number up to ${MOST_BREAKPOINTS}.`,
    );
  });
}

/** By increasing abscissa, whatever the direction. */
export function risingPoints(functions: Contents['criteriaFunctions']): Contents['criteriaFunctions'] {
  return new Map(Array.from(functions, ([id, points]) => [id, points.toSorted(([a], [b]) => a - b)]));
}

export function functionsOutput(concept?: string): Output<Contents['criteriaFunctions'], 'criteriaFunctions'> {
  const description = 'The points of each value function, by increasing abscissa.';
  return new Output('criteriaFunctions', { description }, (functions: Contents['criteriaFunctions']) => ({
    fragments: [fragment('criteriaFunctions', risingPoints(functions), { concept })],
  })).drawn(functionsChart);
}

export function warnOfErrors(errors: number): Message[] {
  return errors > 1e-9
    ? [warning(`no value functions restore all the examples; the least sum of errors is ${errors}.`)]
    : [];
}

export const examplesInput: Input<readonly AssignmentRecord[] | undefined, 'assignmentRecords'> = input(
  'assignmentRecords',
  'For each example a category, an interval, which may lack an end, or a set, taken from its worst member to its best.',
).optional();

/** The levels, from 0 and worst first, that a record names. `categories` run from the worst. */
export function levelsIn(
  { alternative, assignment }: AssignmentRecord,
  categories: readonly string[],
  port: string,
): number[] {
  const levelOf = (id: string): number =>
    positionsOf(categories).get(id) ??
    refuse(
      port,
      `${quote(alternative)} is assigned to ${quote(id)}, which is not an active category.${didYouMean(id, categories)}`,
    );
  if (typeof assignment === 'string') return [levelOf(assignment)];
  if ('length' in assignment) return assignment.map(levelOf).sort((a, b) => a - b);
  const { lower = categories[0], upper = categories[categories.length - 1] } = assignment;
  const [least, most] = [lower, upper].map(levelOf);
  if (least <= most) return [...categories.keys()].slice(least, most + 1);
  return refuse(
    port,
    `the interval of ${quote(alternative)} runs from ${quote(lower)} down to ${quote(upper)}; expected the worse category first.`,
  );
}

export type Example = Named & {
  readonly kind: 'assignment';
  readonly row: number;
  readonly least: number;
  readonly most: number;
};

/** In the order of the alternatives. */
export function examplesIn(
  records: readonly AssignmentRecord[] = [],
  participants: Participants,
  categories: readonly string[],
  port: string,
): Example[] {
  const examples = records.flatMap((record): Example | [] => {
    const [row] = participants.rows(port, record.alternative) ?? [];
    if (row === undefined) return [];
    const levels = levelsIn(record, categories, port);
    if (levels.length === 0) refuse(port, `${quote(record.alternative)} is assigned to no category.`);
    return {
      name: `assignment of ${record.alternative}`,
      port,
      kind: 'assignment',
      row,
      least: levels[0],
      most: levels[levels.length - 1],
    };
  });
  return examples.sort((a, b) => a.row - b.row);
}

/** An output of any number of fragments, which need not all have its tag. */
export function fragmentsOutput<G extends Fragment['tag']>(
  tag: G,
  description: string,
): Output<readonly Fragment[], G> {
  return new Output(tag, { description }, (fragments: readonly Fragment[]) => ({ fragments }));
}
