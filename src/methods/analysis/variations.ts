import { describeArgument } from '../../model/arguments.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { type Message, warning } from '../../model/message.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { refuseParameter } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { kinds } from '../common/fields.js';

export interface Ranked {
  /** A lower number is better, and equal ones are ties. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly messages?: readonly Message[];
}

/** A ranking method with its options set, such as `(problem) => vikor(problem, { v: 0.6 })`. */
export type Ranker<Problem> = (problem: Problem) => Ranked | Promise<Ranked>;

export interface Weighted {
  readonly weights: ReadonlyMap<string, Entry>;
}

export function requireRanker(method: unknown, parameter = 'method'): void {
  if (typeof method === 'function') return;
  refuseParameter(
    parameter,
    `a method is ${describeArgument(method)}; expected a function that ranks, such as topsis.`,
  );
}

/** The method's result, unless it has no ranks. */
export async function rankedBy<Problem>(method: Ranker<Problem>, problem: Problem): Promise<Ranked> {
  const result = await method(problem);
  if (kinds.values.fits(result?.ranks)) return result;
  throw new InvalidInputError(
    'the method gives no ranks; expected a result whose ranks are a Map from ids to numbers.',
  );
}

/** The ranks of these alternatives, in their order. */
export function ranksAmong(alternatives: readonly string[], ranks: ReadonlyMap<string, number>): Float64Array {
  if (ranks instanceof Vector && ranks.ids === alternatives) return ranks.numbers;
  const numbers = new Float64Array(alternatives.length);
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = ranks.get(alternatives[i]) ?? NaN;
    if (Number.isNaN(numbers[i])) throw new InvalidInputError(`the method gives ${quote(alternatives[i])} no rank.`);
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

/** Runs a method on variations of one problem, and keeps count of those that it refuses. */
export class Variations<Problem> {
  private tried = 0;
  private refused = 0;
  private firstRefusal?: InvalidInputError;

  private constructor(
    private readonly method: Ranker<Problem>,
    private readonly checkpoint: ReturnType<typeof checkpoints>,
    /** The ranks in the problem as given. */
    readonly given: Vector,
    private readonly warnings: readonly Message[],
  ) {}

  /** Solves the problem as given, and throws if the method refuses it. */
  static async of<Problem>(method: Ranker<Problem>, problem: Problem, monitor?: Monitor): Promise<Variations<Problem>> {
    requireRanker(method);
    const checkpoint = checkpoints(monitor);
    await checkpoint(0);
    const result = await rankedBy(method, problem);
    const { ranks } = result;
    const given = ranks instanceof Vector ? ranks : new Vector([...ranks.keys()], Float64Array.from(ranks.values()));
    return new Variations(method, checkpoint, given, warningsOf(result));
  }

  /** The ranks in a variation, or nothing if it is refused. `done` is the share of the whole analysis that is done. */
  async ranksIn(variation: Problem, done: number, alternatives = this.given.ids): Promise<Float64Array | undefined> {
    await this.checkpoint(done);
    this.tried++;
    try {
      return ranksAmong(alternatives, (await this.method(variation)).ranks);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      this.refused++;
      this.firstRefusal ??= error;
      return undefined;
    }
  }

  /** The method's warnings on the problem as given, and one for the variations that it refused. */
  messages(): Message[] {
    if (!this.firstRefusal) return [...this.warnings];
    const count = `Skipped ${this.refused} of ${this.tried} variations, which the method refused.`;
    return [...this.warnings, warning(`${count} The first reason was ${reasonOf(this.firstRefusal)}`)];
  }

  /** For an analysis that has nothing to say without a single variation. */
  requireOne(): void {
    if (!this.firstRefusal || this.refused < this.tried) return;
    const { message, place } = this.firstRefusal;
    throw new InvalidInputError(`the method refused every variation of the problem; in the first, ${message}`, place);
  }
}
