import type { PreferenceDirection } from '../../model/ordered-interval.js';

/** A number, a label, a boolean, NA, an interval or a fuzzy number. */
export type JsonValue =
  number | string | boolean | null | { readonly lower: number; readonly upper: number } | JsonFuzzy;

/** The corners of a triangle or a trapezoid. */
export interface JsonFuzzy {
  readonly fuzzy: readonly number[];
}

export type JsonEntry = JsonValue | readonly JsonValue[];

export type ById<T> = Readonly<Record<string, T>>;

/** A table or a matrix, where `null` is no entry. */
export interface JsonTable {
  readonly id?: string;
  readonly columns: readonly string[];
  readonly rows: ById<readonly JsonEntry[]>;
}

export type JsonScale =
  | PreferenceDirection
  | {
      readonly direction?: PreferenceDirection;
      readonly minimum?: number;
      readonly maximum?: number;
      /** The number that each label of a qualitative scale stands for. */
      readonly labels?: ById<number | JsonFuzzy>;
    };

export type JsonThreshold =
  | number
  | { readonly lower: number; readonly upper: number }
  | { readonly slope: number; readonly intercept: number; readonly type?: 'direct' | 'inverse' };

/** The sum of each id's unknown times its coefficient, compared with `rhs`. */
export interface JsonConstraint {
  readonly id?: string;
  readonly coefficients: ById<number>;
  readonly operator: 'leq' | 'eq' | 'geq';
  readonly rhs: number;
}

type JsonSetValues<Plural extends string> = readonly ({ readonly [K in Plural]: readonly string[] } & {
  readonly value: JsonEntry;
})[];

/** The JSON form of each tag that has one. */
export interface JsonForms {
  alternatives: readonly string[];
  criteria: readonly string[];
  categories: readonly string[];
  performanceTable: JsonTable;
  alternativesMatrix: JsonTable;
  criteriaMatrix: JsonTable;
  alternativesValues: ById<JsonEntry>;
  criteriaValues: ById<JsonEntry>;
  categoriesValues: ById<JsonEntry>;
  criteriaScales: ById<JsonScale>;
  criteriaThresholds: ById<ById<JsonThreshold>>;
  criteriaFunctions: ById<readonly (readonly [number, number])[]>;
  categoriesProfiles: ById<readonly [lower: string, upper: string]>;
  alternativesAssignments: ById<string | readonly [lower: string, upper: string]>;
  /** The children of each parent. */
  criteriaHierarchy: ById<readonly string[]>;
  alternativesSetsValues: JsonSetValues<'alternatives'>;
  criteriaSetsValues: JsonSetValues<'criteria'>;
  categoriesSetsValues: JsonSetValues<'categories'>;
  alternativesLinearConstraints: readonly JsonConstraint[];
  criteriaLinearConstraints: readonly JsonConstraint[];
  categoriesLinearConstraints: readonly JsonConstraint[];
  programParameters: ById<JsonEntry>;
}

/** Whether the form is a `JsonTable`, of which a port may hold a list. */
export function isGridTag(tag: string): boolean {
  return tag === 'performanceTable' || tag.endsWith('Matrix');
}
