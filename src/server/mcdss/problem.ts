import { InvalidInputError } from '../../model/errors.js';

export interface Matrix {
  /** As sent. They may repeat, and in JSON they may be any value. */
  readonly names: readonly unknown[];
  /** The values of each alternative. */
  readonly rows: readonly (readonly number[])[];
  readonly criteria: number;
}

/** The lists of the criteria details under their JSON keys, with their labels in an upload. */
export const LABELS = {
  Number_of_criteria: 'Number of criteria',
  Weights: 'Weights',
  Optimization_Type: 'Optimization Type',
  Agreement_Threshold: 'Agreement Threshold',
  Veto_Thresholds: 'Veto Thresholds',
  Preference_Thresholds: 'Preference Thresholds',
  Indifference_Thresholds: 'Indifference Thresholds',
  Criteria_Types: 'Criteria Types',
} as const;

export type Key = keyof typeof LABELS;

/** The criteria details, whether in JSON or in a file. What is missing or no number is `undefined`. */
export interface DetailsSource {
  /** All that MCDSS says of such a fault. */
  readonly complaint: string;
  number(key: Key): number | undefined;
  items(key: Key): readonly unknown[] | undefined;
  numberAt(key: Key, j: number): number | undefined;
}

export interface Submission {
  readonly matrix: Matrix;
  readonly details: DetailsSource;
}

/** Each list has an item for each criterion, or none if the method does not need it. */
export interface Details {
  readonly weights: readonly number[];
  readonly directions: readonly ('max' | 'min')[];
  readonly agreement?: number;
  readonly vetoes: readonly number[];
  readonly preferences: readonly number[];
  readonly indifferences: readonly number[];
  readonly types: readonly unknown[];
}

const TYPES: readonly unknown[] = ['usual', 'quasi', 'linear', 'linear with indifference threshold', 'level'];

export function reject(message: string): never {
  throw new InvalidInputError(message);
}

/** One of the matrix's two counts. */
export function countOf(number: number | undefined, name: string): number {
  if (number !== undefined && Number.isInteger(number) && number >= 1) return number;
  return reject(`${name} is ${number ?? 'missing or not a number'}; expected a whole number, 1 or more.`);
}

/** Reads the keys that every method needs and those in `needs`. The order of the checks and their words are MCDSS's. */
export function detailsOf({ matrix, details: source }: Submission, needs: readonly Key[]): Details {
  const misconfigured = (): never => reject(source.complaint);
  const count = source.number('Number_of_criteria') ?? misconfigured();
  if (!Number.isInteger(count) || count < 0) misconfigured();
  const items = (key: Key): unknown[] => {
    if (!['Weights', 'Optimization_Type', ...needs].includes(key)) return [];
    const list = source.items(key) ?? [];
    return list.length < count ? misconfigured() : list.slice(0, count);
  };
  const numbers = (key: Key): number[] => items(key).map((_, j) => source.numberAt(key, j) ?? misconfigured());

  const weights = numbers('Weights');
  const optimization = numbers('Optimization_Type');
  const agreement = needs.includes('Agreement_Threshold')
    ? (source.number('Agreement_Threshold') ?? misconfigured())
    : undefined;
  const vetoes = numbers('Veto_Thresholds');
  const preferences = numbers('Preference_Thresholds');
  const indifferences = numbers('Indifference_Thresholds');
  const types = items('Criteria_Types');

  if (optimization.some((type) => type !== 0 && type !== 1))
    reject('Optimization types can only take values of 0 or 1');
  for (const [kind, levels] of Object.entries({ Veto: vetoes, Preference: preferences, Indiferrence: indifferences }))
    if (levels.some((level) => level < 0)) reject(`${kind} thresholds can only take nonnegative values`);
  if (types.some((type) => !TYPES.includes(type))) {
    reject(
      'The criteria types, used in Promethee II, can only take the following values: ' +
        `${TYPES.slice(0, -1).join(', ')}, and ${TYPES.at(-1)}.  `,
    );
  }
  if (count !== matrix.criteria) reject('Number of criteria should be the same in both files');
  const directions = optimization.map((type) => (type === 0 ? 'max' : 'min'));
  return { weights, directions, agreement, vetoes, preferences, indifferences, types };
}
