import type { Highs } from 'highs';
import { InvalidInputError } from '../../../model/errors.js';

export type Failure = 'infeasible' | 'unbounded' | 'inaccurate' | 'timeout' | 'crashed';

const explanations: Record<Failure, string> = {
  infeasible: 'the solver finds that the constraints contradict each other.',
  unbounded: 'the solver finds no bound on the objective.',
  inaccurate: 'the solver cannot reach a reliable optimum; the values may differ by too many orders of magnitude.',
  timeout: 'the solver has not reached an optimum within its time limit.',
  crashed: 'the solver has failed, probably for lack of memory; try a smaller problem.',
};

/** A programme for which no optimum can be vouched. */
export class SolverError extends InvalidInputError {
  constructor(
    readonly failure: Failure,
    cause?: unknown,
  ) {
    super(explanations[failure]);
    this.cause = cause;
  }
}

/** For `catch`: gives `undefined` where the numbers were beyond the solver, so that the caller can rescale or explain. */
export function unlessCrashed(error: unknown): undefined {
  if (!(error instanceof SolverError) || error.failure === 'crashed') throw error;
}

/** For `catch`: gives `undefined` where the constraints cannot be met. */
export function ifInfeasible(error: unknown): undefined {
  if (!(error instanceof SolverError) || error.failure !== 'infeasible') throw error;
}

/** WebAssembly memory never shrinks, so an instance that has grown beyond this is left to the garbage collector. */
const MOST_BYTES_KEPT = 256 * 2 ** 20;

let shared: Promise<Runtime> | undefined;

/** One instance of HiGHS. All programmes of a thread share it, until it aborts and the next one loads another. */
export class Runtime {
  private crashed = false;
  private retired = false;

  private constructor(private readonly highs: Highs) {}

  static get(): Promise<Runtime> {
    return (shared ??= Runtime.load());
  }

  private static async load(): Promise<Runtime> {
    try {
      // The package describes its ES module with CommonJS types, which put the loader one level too deep.
      const { default: loadHighs } = (await import('highs')) as unknown as { default: () => Promise<Highs> };
      return new Runtime(await loadHighs());
    } catch (error) {
      shared = undefined;
      throw error;
    }
  }

  /** Every call into HiGHS goes through here: after a trap its heap cannot be trusted, not even to free a model. */
  call<T>(work: (highs: Highs) => T): T {
    if (this.crashed) throw new SolverError('crashed');
    try {
      return work(this.highs);
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) throw new SolverError('inaccurate', error);
      this.crashed = true;
      this.retire();
      throw new SolverError('crashed', error);
    }
  }

  release(model: { dispose(): void }): void {
    if (!this.crashed) this.call(() => model.dispose());
    if (this.highs.memoryBytes > MOST_BYTES_KEPT) this.retire();
  }

  private retire(): void {
    if (!this.retired) shared = undefined;
    this.retired = true;
  }
}
