// What an analysis reads from the result of a ranking or a sorting method.
import { describeArgument } from '../../model/arguments.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import { parameter, refuseParameter } from '../../model/parameter.js';
import { Vector } from '../../model/vector.js';
import { VersatileOrderedAssignments } from '../../model/versatile-ordered-assignments.js';
import { kinds } from '../common/fields.js';

export interface Ranked {
  /** A lower number is better, and equal ones are ties. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly scores?: ReadonlyMap<string, number>;
  readonly messages?: readonly Message[];
}

/** A ranking method with its options set, such as `(problem) => vikor(problem, { v: 0.6 })`. */
export type Ranker<Problem> = (problem: Problem) => Ranked | Promise<Ranked>;

/** A sorting method with its options set. One or more fields of its result are `VersatileOrderedAssignments`. */
export type Sorter<Problem> = (problem: Problem) => object | Promise<object>;

export interface Outcome extends Ranked {
  /** Of a sorting, best first. The rank of an alternative is then the place of its category here, from 1. */
  readonly categories?: readonly string[];
}

export type Reader = (result: object) => Outcome;

export const assignments = parameter
  .text('The output to study, of a sorting method that has several; by default its first.')
  .optional();

export function requireMethod(method: unknown, name = 'method'): void {
  if (typeof method === 'function') return;
  refuseParameter(name, `a method is ${describeArgument(method)}; expected a function that ranks, such as topsis.`);
}

function isRanked(result: object): result is Ranked {
  return kinds.values.fits((result as Partial<Ranked>)?.ranks);
}

export const readRanking: Reader = (result) => {
  if (isRanked(result)) return result;
  throw new InvalidInputError(
    'the method gives no ranks; expected a result whose ranks are a Map from ids to numbers.',
  );
};

function assignmentsIn(result: object, field?: string): VersatileOrderedAssignments | undefined {
  // One by one, since a field is computed when it is read.
  for (const key of field === undefined ? Object.keys(result ?? {}) : [field]) {
    const value = (result as Readonly<Record<string, unknown>>)?.[key];
    if (value instanceof VersatileOrderedAssignments) return value;
  }
  return undefined;
}

/** Reads the assignments in `field`, or the first. Several categories count as the worst of them. */
export function sortingReader(field?: string): Reader {
  return (result) => {
    const sorting = assignmentsIn(result, field);
    if (!sorting) {
      const expected = field === undefined ? 'a field that is' : `the field ${quote(field)} to be`;
      throw new InvalidInputError(`the method gives no assignments; expected ${expected} VersatileOrderedAssignments.`);
    }
    const categories = [...sorting.getCategoriesSorted()].reverse();
    const ids = [...sorting.getAlternatives()];
    const ranks = Float64Array.from(ids, (id) => {
      const [worst] = sorting.getCategoriesSortedOf(id) ?? [];
      return categories.indexOf(worst) + 1;
    });
    return { ranks: new Vector(ids, ranks), categories, messages: (result as Partial<Ranked>).messages };
  };
}

/** For an analysis of both kinds of method. A result that has ranks and assignments is a ranking, unless `field` is given. */
export function eitherReader(field?: string): Reader {
  const readSorting = sortingReader(field);
  return (result) =>
    field !== undefined || (!isRanked(result) && assignmentsIn(result)) ? readSorting(result) : readRanking(result);
}

/** The ranks of these alternatives, in their order. */
export function ranksAmong(
  alternatives: readonly string[],
  ranks: ReadonlyMap<string, number>,
  what = 'rank',
): Float64Array {
  if (ranks instanceof Vector && ranks.ids === alternatives) return ranks.numbers;
  const numbers = new Float64Array(alternatives.length);
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = ranks.get(alternatives[i]) ?? NaN;
    if (Number.isNaN(numbers[i])) throw new InvalidInputError(`the method gives ${quote(alternatives[i])} no ${what}.`);
  }
  return numbers;
}

export function warningsOf({ messages = [] }: Ranked): Message[] {
  return messages.filter(({ level }) => level === 'warning');
}

/** A refusal as a sentence within another message. */
export function reasonOf({ message, place: { port } }: InvalidInputError): string {
  return port === undefined ? message : `${port}: ${message}`;
}
