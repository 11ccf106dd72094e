import { directionOf, labelsOf, type Scale } from '../../model/criteria.js';
import { quote, refuse } from '../../model/errors.js';
import { flattened } from '../../model/hierarchy-weights.js';
import { info, type Message } from '../../model/message.js';
import type { PreferenceDirection } from '../../model/ordered-interval.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { type Entry, widen } from '../../model/value.js';
import { kinds, requireField } from '../common/fields.js';
import {
  activeTable,
  directionsOf,
  entriesFor,
  refuseUnknownCriteria,
  type WeightedProblem,
} from '../common/problem.js';
import { asFuzzyNumber, type Corners, dividedBy, spanOf } from './corners.js';
import { FuzzyReader, type Words } from './reader.js';
import { RATINGS } from '../../model/word-scales.js';

export interface FuzzyProblem extends WeightedProblem {
  /** What each word stands for, where a criterion's own scale does not say. */
  readonly words?: Words;
}

/** Fuzzy numbers column by column: `[j][i]` is that of alternative i on criterion j. */
export type Columns = readonly (readonly Corners[])[];

/** A checked problem, in which all numbers have the same count of corners. */
export interface FuzzyMatrix {
  readonly alternatives: readonly string[];
  readonly criteria: readonly string[];
  readonly directions: readonly PreferenceDirection[];
  readonly columns: Columns;
  readonly weights: readonly Corners[];
  readonly messages: readonly Message[];
}

/** Column j of a table, with `undefined` in its gaps. */
export function readColumn(
  reader: FuzzyReader,
  table: PerformanceTable,
  j: number,
  scale: Scale | undefined,
  port = 'performanceTable',
): (Corners | undefined)[] {
  const labels = labelsOf(scale);
  const criterion = quote(table.criteria[j]);
  let [inWords, inNumbers] = [-1, -1];
  const column = table.alternatives.map((id, i) => {
    const entry = table.entryAt(i, j) ?? null;
    if (entry === null) return undefined;
    const reject = (found: string, expected: string): never =>
      refuse(port, `${quote(id)} has ${found} on ${criterion}; expected ${expected}.`);
    const word = reader.builtInWord(entry, 'performance', labels);
    if (word && RATINGS.includes(word) && directionOf(scale) === 'min') {
      reject(
        `the rating ${quote(word[0].split(',')[0])}`,
        'an amount such as low or high, since lower is better there and a good rating is a high number; or make the criterion max',
      );
    }
    if (word) inWords = i;
    else inNumbers = i;
    return reader.read(entry, 'performance', reject, labels);
  });
  if (inWords < 0 || inNumbers < 0) return column;
  const [word, number] = [inWords, inNumbers].map((i) => quote(table.alternatives[i]));
  return refuse(
    port,
    `${criterion} mixes built-in words, as for ${word}, with numbers, as for ${number}. The words run from 0 to 10; say in the labels of its scale what they mean in the unit of the numbers.`,
  );
}

/** The weight of one criterion, without a negative corner. */
export function readWeight(reader: FuzzyReader, entry: Entry, id: string, port = 'weights'): Corners {
  const reject = (found: string, expected: string): never =>
    refuse(port, `the weight of ${quote(id)} is ${found}; expected ${expected}.`);
  const weight = reader.read(entry, 'weight', reject);
  return weight[0] >= 0 ? weight : reject(`as low as ${weight[0]}`, '0 or more');
}

/** Checks a problem. A criterion whose weight is 0 in every corner is dropped before its cells are looked at. */
export function fuzzyMatrixOf(given: FuzzyProblem, shapes?: 'triangles'): FuzzyMatrix {
  const table = activeTable(given);
  requireField(given.weights, 'weights', kinds.values);
  const reader = new FuzzyReader(given.words, shapes);
  const { problem, messages } = flattened(given, (entry, id) => readWeight(reader, entry, id));
  const entries = entriesFor(table.criteria, problem.weights, 'weights', 'weight');
  refuseUnknownCriteria(problem, problem.weights, 'weights');
  const weights = entries.map((entry, j) => readWeight(reader, entry, table.criteria[j]));
  const kept = [...weights.keys()].filter((j) => weights[j].some((corner) => corner > 0));
  if (kept.length === 0) refuse('weights', 'all weights are 0.');

  const criteria = kept.map((j) => table.criteria[j]);
  const directions = directionsOf(problem.criteriaScales, criteria);
  const columns = kept.map((j, k) =>
    readColumn(reader, table, j, problem.criteriaScales.get(criteria[k])).map(
      (x, i) =>
        x ??
        refuse(
          'performanceTable',
          `${quote(table.alternatives[i])} has no value on ${quote(criteria[k])}; expected a number, a fuzzy number or a word.`,
        ),
    ),
  );
  const width = [...columns.flat(), ...kept.map((j) => weights[j])].some((x) => x.length === 4) ? 4 : 3;
  return {
    alternatives: table.alternatives,
    criteria,
    directions,
    columns: columns.map((column) => column.map((x) => widen(x, width))),
    weights: kept.map((j) => widen(weights[j], width)),
    messages: [...messages, ...reader.messages()],
  };
}

/** For a method whose weights may not exceed 1. */
export function withWeightsUpToOne(matrix: FuzzyMatrix): FuzzyMatrix {
  const { hi } = spanOf(matrix.weights);
  if (hi <= 1) return matrix;
  return {
    ...matrix,
    weights: matrix.weights.map((weight) => dividedBy(weight, hi)),
    messages: [
      ...matrix.messages,
      info(`The weights were divided by ${hi}, since the method needs them to be at most 1.`),
    ],
  };
}

/** One result for each alternative, from the fuzzy numbers in its row. */
export function mapRows<T>(columns: Columns, aggregate: (row: Corners[], i: number) => T): T[] {
  return columns[0].map((_, i) =>
    aggregate(
      columns.map((column) => column[i]),
      i,
    ),
  );
}

/** Columns as an output. */
export function fuzzyTable({ alternatives, criteria }: FuzzyMatrix, columns: Columns): PerformanceTable {
  return PerformanceTable.of(alternatives, criteria, (i, j) => asFuzzyNumber(columns[j][i]));
}
