import { InvalidInputError, quote } from '../../model/errors.js';
import { type Message, warning } from '../../model/message.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { refuseParameter } from '../../model/parameter.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import {
  type Outcome,
  ranksAmong,
  type Reader,
  readRanking,
  reasonOf,
  requireMethod,
  type Sorter,
  warningsOf,
} from './outcome.js';

export interface Weighted {
  readonly weights: ReadonlyMap<string, Entry>;
}

/** Runs a method on variations of one problem, and keeps count of those that it refuses. */
export class Variations<Problem> {
  /** The ranks in the problem as given. */
  readonly given: Vector;
  private tried = 0;
  private refused = 0;
  private firstRefusal?: InvalidInputError;

  private constructor(
    private readonly method: Sorter<Problem>,
    private readonly read: Reader,
    private readonly checkpoint: ReturnType<typeof checkpoints>,
    /** Of the problem as given. */
    readonly outcome: Outcome,
  ) {
    const { ranks } = outcome;
    this.given = ranks instanceof Vector ? ranks : new Vector([...ranks.keys()], Float64Array.from(ranks.values()));
  }

  /** Solves the problem as given, and throws if the method refuses it. */
  static async of<Problem>(
    method: Sorter<Problem>,
    problem: Problem,
    monitor?: Monitor,
    read = readRanking,
  ): Promise<Variations<Problem>> {
    requireMethod(method);
    const checkpoint = checkpoints(monitor);
    await checkpoint(0);
    return new Variations(method, read, checkpoint, read(await method(problem)));
  }

  /** The position of the alternative that a parameter names. */
  positionOf(id: string, parameter: string): number {
    const { ids } = this.given;
    if (ids.includes(id)) return ids.indexOf(id);
    const expected = `expected an alternative that takes part.${didYouMean(id, ids)}`;
    return refuseParameter(parameter, `${parameter} is ${quote(id)}; ${expected}`);
  }

  /** The result of solving one variation, or nothing if it is refused. `done` is the share of the analysis that is done. */
  async attempt<T>(solve: () => Promise<T>, done: number): Promise<T | undefined> {
    await this.checkpoint(done);
    this.tried++;
    try {
      return await solve();
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      this.refused++;
      this.firstRefusal ??= error;
      return undefined;
    }
  }

  /** What `pick` takes from a variation, unless it is refused. */
  findIn<T>(variation: Problem, done: number, pick: (outcome: Outcome) => T): Promise<T | undefined> {
    return this.attempt(async () => pick(this.read(await this.method(variation))), done);
  }

  ranksIn(variation: Problem, done: number, alternatives?: readonly string[]): Promise<Float64Array | undefined> {
    return this.attempt(() => this.solve(variation, alternatives), done);
  }

  /** The ranks in a variation. It keeps no count, and throws a refusal. */
  async solve(variation: Problem, alternatives = this.given.ids): Promise<Float64Array> {
    const { ranks } = this.read(await this.method(variation));
    return ranksAmong(alternatives, ranks, this.outcome.categories ? 'category' : 'rank');
  }

  /** The method's warnings on the problem as given, and one for the variations that it refused. */
  messages(): Message[] {
    const warnings = warningsOf(this.outcome);
    if (!this.firstRefusal) return warnings;
    const count = `Skipped ${this.refused} of ${this.tried} variations, which the method refused.`;
    return [...warnings, warning(`${count} The first reason was ${reasonOf(this.firstRefusal)}`)];
  }

  /** For an analysis that has nothing to say without a single variation. */
  requireOne(): void {
    if (this.firstRefusal && this.refused === this.tried) this.giveUp('every variation of the problem');
  }

  /** Refuses the problem, since the method refused `what`. */
  giveUp(what: string): never {
    const { message, place } = this.firstRefusal ?? {};
    throw new InvalidInputError(`the method refused ${what}; in the first, ${message}`, place);
  }
}
