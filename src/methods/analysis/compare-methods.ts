import type { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { InvalidInputError, LimitError } from '../../model/errors.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { type Options, parameter, settle } from '../../model/parameter.js';
import { PerformanceTable } from '../../model/performance-table.js';
import type { Vector } from '../../model/vector.js';
import { copeland } from '../groups/copeland.js';
import { correlationsOf } from '../groups/correlations.js';
import { type Ranker, ranksAmong, readRanking, reasonOf, requireMethod, warningsOf } from './outcome.js';

const comparisonParameters = {
  skipRefusals: parameter.boolean('Leave out a method that refuses the problem, with a warning.').default(false),
};

export interface ComparisonResult {
  /** A column of ranks for each method. */
  readonly rankings: PerformanceTable;
  /** Kendall's tau-b. It has no diagonal, and no entry for a method that ties all alternatives. */
  readonly correlations: ConstrainedMatrix<string, string>;
  /** Copeland's consensus of the rankings. */
  readonly ranks: Vector;
  readonly messages: readonly Message[];
}

/** Ranks one problem by several methods, given by name, and says how far they agree. */
export async function compareMethods<Problem>(
  methods: Readonly<Record<string, Ranker<NoInfer<Problem>>>>,
  problem: Problem,
  options?: Options<typeof comparisonParameters>,
  monitor?: Monitor,
): Promise<ComparisonResult> {
  const { skipRefusals } = settle(comparisonParameters, options);
  const checkpoint = checkpoints(monitor);
  const entries = Object.entries(methods ?? {});
  for (const [, method] of entries) requireMethod(method, 'methods');
  const columns = new Map<string, Float64Array>();
  const messages: Message[] = [];
  let alternatives: readonly string[] | undefined;
  let firstRefusal: InvalidInputError | undefined;
  for (const [k, [name, method]] of entries.entries()) {
    await checkpoint(k / entries.length);
    try {
      const result = readRanking(await method(problem));
      alternatives ??= [...result.ranks.keys()];
      columns.set(name, ranksAmong(alternatives, result.ranks));
      messages.push(...warningsOf(result).map((message) => ({ ...message, text: `${name}: ${message.text}` })));
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      const Refusal = error instanceof LimitError ? LimitError : InvalidInputError;
      firstRefusal ??= new Refusal(`${error.message} So ${name} cannot rank this problem.`, error.place);
      if (!skipRefusals) throw firstRefusal;
      messages.push(warning(`${name} is left out; its reason was ${reasonOf(error)}`));
    }
  }
  if (!alternatives)
    throw (
      firstRefusal ??
      new InvalidInputError('there is no method to compare; expected some by name, such as { saw, topsis }.')
    );

  const ranks = [...columns.values()];
  const rankings = PerformanceTable.of(alternatives, [...columns.keys()], (i, j) => ranks[j][i]);
  return withLazy(
    { rankings, messages },
    { correlations: () => correlationsOf(rankings), ranks: () => copeland({ performanceTable: rankings }).ranks },
  );
}
