/**
 * A long loop whose steps do not depend on each other. A server may run it on several threads. Each of these repeats
 * the job up to the loop, so all that leads there must be deterministic.
 */
export interface Loop<Input, Output> {
  readonly count: number;
  /** Gives the input of each step in turn, the same on every thread. */
  readonly next: () => Input;
  /** The costly part, without side effects. Its result must survive `structuredClone`. */
  readonly solve: (input: Input) => Promise<Output>;
  /** Gets every step once, in order, on the job's own thread. `output` gives what `solve` does, or its error. */
  readonly visit: (step: number, input: Input, output: () => Promise<Output>) => Promise<void>;
}

export type LoopRunner = <Input, Output>(loop: Loop<Input, Output>) => Promise<void>;

export const runInTurn: LoopRunner = async ({ count, next, solve, visit }) => {
  for (let step = 0; step < count; step++) {
    const input = next();
    await visit(step, input, () => solve(input));
  }
};
