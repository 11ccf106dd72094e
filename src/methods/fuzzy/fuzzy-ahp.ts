import { quote, quoteAll } from '../../model/errors.js';
import type { Relation } from '../../model/fragment.js';
import { multipliedDown } from '../../model/hierarchy-weights.js';
import { withLazy } from '../../model/lazy.js';
import { type Message, warning } from '../../model/message.js';
import { type Options, parameter, type Settings, settle } from '../../model/parameter.js';
import { widen } from '../../model/value.js';
import type { Vector } from '../../model/vector.js';
import { listed, rounded } from '../../model/words.js';
import { checkField, kinds, requireField, requireProblem } from '../common/fields.js';
import { mean, shares } from '../numerics/statistics.js';
import { analyticHierarchy, type HierarchicalAhpProblem, type HierarchicalAhpResult } from '../weighting/ahp.js';
import { middlePriorities } from './consistency.js';
import { type Corners, crisp, defuzzification, fuzzyValues, over, plus } from './corners.js';
import { fuzzyRelation, readComparisons, type RejectMatrix, type Rows } from './matrices.js';
import { FuzzyReader, type Words } from './reader.js';
import type { FuzzyValues } from './steps.js';

export const fuzzyAhpParameters = {
  method: parameter
    .choice("Buckley's geometric means, or Chang's extent analysis.", ['geometric', 'extent'])
    .default('geometric'),
  spread: parameter
    .real('How far a comparison that is a plain number is widened to either side.', { minimum: 0 })
    .default(0),
  defuzzification: defuzzification.default('centroid'),
};

type FuzzyAhpSettings = Settings<typeof fuzzyAhpParameters>;

export interface FuzzyAhpProblem extends HierarchicalAhpProblem<Relation> {
  readonly words?: Words;
}

export interface FuzzyAhpResult extends HierarchicalAhpResult {
  readonly fuzzyWeights: FuzzyValues;
  readonly fuzzyComparisons: Relation;
}

/** One matrix of the criteria: all of them, or a group of siblings. */
interface Level {
  readonly ids: readonly string[];
  readonly rows: Rows;
  readonly priorities: readonly Corners[];
}

/** Every pair's comparison, as a trapezoid if any is one. */
function requireComplete(rows: Rows<Corners | undefined>, ids: readonly string[], reject: RejectMatrix): Rows {
  const width = rows.some((row) => row.some((x) => x?.length === 4)) ? 4 : 3;
  return rows.map((row, j) =>
    row.map((x, l) =>
      widen(x ?? reject(`${quote(ids[j])} over ${quote(ids[l])} is missing, and so is the reverse.`), width),
    ),
  );
}

function geometricMean(row: readonly Corners[]): Corners {
  return row[0].map((_, k) => Math.exp(mean(row.map((x) => Math.log(x[k])))));
}

/** Chang's degree of possibility that x is at least y. */
function possibility([, m, u]: Corners, [otherL, otherM]: Corners): number {
  if (m >= otherM - 1e-12) return 1;
  return otherL >= u ? 0 : (u - otherL) / (u - m + otherM - otherL);
}

function analyse(problem: FuzzyAhpProblem, { method, spread, defuzzification }: FuzzyAhpSettings): FuzzyAhpResult {
  const reader = new FuzzyReader(problem.words, method === 'extent' ? 'triangles' : 'any');
  const levels: Level[] = [];
  const result = analyticHierarchy(problem, (matrix, ids, port, reject) => {
    const rows = requireComplete(readComparisons(reader, matrix, ids, reject, spread), ids, reject);
    const aggregates = rows.map((row) => (method === 'extent' ? row.reduce(plus) : geometricMean(row)));
    const total = aggregates.reduce(plus);
    const priorities = aggregates.map((g) => over(g, total));
    const plain = Float64Array.from(priorities, (f) =>
      method === 'extent' ? Math.min(...priorities.map((other) => possibility(f, other))) : crisp(f, defuzzification),
    );
    if (port === 'comparisons') levels.push({ ids, rows, priorities });
    return { ...middlePriorities(rows, ids, port, reject), priorities: shares(plain) };
  });

  const { hierarchy, weights, messages } = result;
  const local = new Map(levels.flatMap(({ ids, priorities }) => ids.map((id, j) => [id, priorities[j]])));
  const global = hierarchy ? multipliedDown(hierarchy, (ids) => ids.map((id) => local.get(id) as Corners)) : local;
  return withLazy(result, {
    fuzzyWeights: () =>
      fuzzyValues(
        weights.ids,
        weights.ids.map((id) => widen(global.get(id) as Corners, reader.width)),
      ),
    fuzzyComparisons: () =>
      levels.flatMap(({ ids, rows }) =>
        fuzzyRelation(
          ids,
          rows.map((row) => row.map((x) => widen(x, reader.width))),
        ),
      ),
    messages: () => [...reader.messages(), ...messages],
  });
}

function extentWarning({ weights, localWeights = weights, priorities }: FuzzyAhpResult, geometric: Vector): Message {
  const zeros = [
    ...localWeights.ids.filter((id) => localWeights.get(id) === 0).map(quote),
    ...(priorities?.criteria.flatMap((criterion, j) => {
      const ids = priorities.alternatives.filter((_, i) => priorities.at(i, j) === 0);
      return ids.length > 0 ? `${quoteAll(ids)} on ${quote(criterion)}` : [];
    }) ?? []),
  ];
  const both = Array.from(
    weights,
    ([id, w]) => `${quote(id)} ${rounded(geometric.get(id) as number)} (here ${rounded(w)})`,
  );
  return warning(
    'extent analysis measures how possible it is that one thing outweighs another, not by how much, so use it only to reproduce a paper. ' +
      (zeros.length > 0 ? `It gives 0 to ${listed(zeros, 50)}. ` : '') +
      `The method geometric gives ${listed(both, 50)}.`,
  );
}

/** Fuzzy AHP (Buckley 1985; Chang 1996): weights from comparisons in words, then scores, higher being better. */
export function fuzzyAhp(problem: FuzzyAhpProblem, options?: Options<typeof fuzzyAhpParameters>): FuzzyAhpResult {
  const settings = settle(fuzzyAhpParameters, options);
  requireProblem(problem);
  requireField(problem.comparisons, 'comparisons', kinds.relation);
  checkField(problem.alternativesComparisons, 'alternativesComparisons', kinds.relations);
  const result = analyse(problem, settings);
  if (settings.method === 'geometric') return result;
  const { weights } = analyse({ ...problem, alternativesComparisons: undefined }, { ...settings, method: 'geometric' });
  const messages = [...result.messages, extentWarning(result, weights)];
  return withLazy(result, { messages: () => messages });
}
