import type { JsonTable } from '../../formats/json/forms.js';
import type { Details, Key } from './problem.js';
import { rankedList, round } from './ranking.js';

/** An answer of the JSON API. Its alternatives are in the order of the names. */
type Answer = Readonly<Record<string, unknown>>;

/** How a method of MCDSS maps to one of our services. */
export interface Method {
  /** In the routes. */
  readonly path: string;
  /** In the field `method`. */
  readonly label: string;
  readonly service: string;
  /** The keys of the details that it reads, besides the count, the weights and the optimisation types. */
  readonly needs: readonly Key[];
  /** The inputs besides the table, the directions and the weights. */
  readonly inputs?: (details: Details) => Readonly<Record<string, unknown>>;
  readonly outputs: readonly string[];
  readonly reply: (answer: Answer, names: readonly unknown[]) => unknown;
}

// Names may repeat and criteria have none, so the services get positions as ids, in words that their messages can show.
export const alternativeId = (i: number): string => `alternative ${i + 1}`;

export function byCriterion<T>(items: readonly T[]): Record<string, T> {
  return Object.fromEntries(items.map((item, j) => [`criterion ${j + 1}`, item]));
}

function rounded(values: unknown, names: readonly unknown[]): number[] {
  return names.map((_, i) => round((values as Record<string, number>)[alternativeId(i)]));
}

const byScore: Pick<Method, 'needs' | 'outputs' | 'reply'> = {
  needs: [],
  outputs: ['scores'],
  reply: ({ scores }, names) => rankedList(names, rounded(scores, names)),
};

export const methods: readonly Method[] = [
  { path: 'maut', label: 'Maut', service: 'maut', ...byScore },
  { path: 'topsis', label: 'Topsis', service: 'topsis', ...byScore },
  {
    path: 'electreI',
    label: 'Electre I',
    service: 'electre1v',
    needs: ['Agreement_Threshold', 'Veto_Thresholds'],
    inputs: ({ vetoes, agreement }) => ({
      criteriaThresholds: byCriterion(vetoes.map((veto) => (veto === 0 ? {} : { veto }))),
      parameters: { concordanceThreshold: agreement },
    }),
    outputs: ['credibility'],
    reply({ credibility }, names) {
      const { rows } = credibility as JsonTable;
      // The diagonal has no entries, so a single alternative has no row.
      const table = names.map((_, i) => rows[alternativeId(i)]?.map((cell) => cell ?? 0) ?? [0]);
      return [{ Alternatives: names, 'Dominance Table': table }];
    },
  },
  {
    path: 'prometheeII',
    label: 'Promethee II',
    service: 'promethee2',
    needs: ['Preference_Thresholds', 'Indifference_Thresholds', 'Criteria_Types'],
    inputs: ({ preferences, indifferences, types }) => ({
      criteriaThresholds: byCriterion(
        preferences.map((preference, j) => ({ preference, indifference: indifferences[j] })),
      ),
      preferenceFunctions: byCriterion(types),
    }),
    outputs: ['positiveFlows', 'negativeFlows'],
    reply({ positiveFlows, negativeFlows }, names) {
      const negative = rounded(negativeFlows, names);
      const net = rounded(positiveFlows, names).map((positive, i) => positive - negative[i]);
      return rankedList(names, net);
    },
  },
];
