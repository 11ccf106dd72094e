// What a declaration says of how its result is shown: in a sentence, and in pictures.
import type { Figure } from '../../pictures/figure.js';
import type { Payloads } from '../compute.js';

type Fields = Readonly<Record<string, unknown>>;

/** One call of a service's `solve`. */
export interface Solved<Problem = Fields, Settings = Fields> {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly result: Fields;
  /** What came on the ports. */
  readonly inputs: Payloads;
  /** How long it took. */
  readonly milliseconds: number;
  /** Whether the result has this output at a bearable cost. Ask before reading one that is `pairwise`. */
  readonly has: (output: string) => boolean;
}

/** What a result comes to, in a sentence or two of plain words; nothing where this problem leaves nothing to say. */
export type Finding<Result = never, S = never> = (result: Result, solved: S) => string | undefined;

/** A picture of one output's value. */
export interface Chart<Value = never, S = Solved> {
  /** What `--picture` calls it. */
  readonly name: string;
  readonly title: string;
  /** The description of its output stands under the title. */
  readonly described?: boolean;
  /** It comes after the service's other pictures. */
  readonly secondary?: boolean;
  /**
   * Gives nothing where this problem lacks what it needs, and text where the SVG is ready.
   * It imports its builder from `src/pictures` when called, since the builders are slow to load.
   */
  readonly draw: (value: Value, solved: S) => Promise<Figure | string | undefined>;
}

/** A picture of a whole result. */
export interface Picture<Result = never, S = Solved> extends Chart<Result, S> {
  /** The outputs that it shows. It is not drawn without the first. */
  readonly outputs: readonly (keyof Result & string)[];
  /** The optional inputs that it cannot do without, for a refusal to name. */
  readonly inputs?: readonly string[];
}

/** The chart of a value, as a picture of the result that has the value on this port. */
export function pictureOn(port: string, chart: Chart): Picture<Fields> {
  return { ...chart, outputs: [port], draw: (result, solved) => chart.draw(result[port] as never, solved) };
}
