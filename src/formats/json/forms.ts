import type { PreferenceDirection } from '../../model/ordered-interval.js';

/** A number, a label, a boolean, NA or an interval. */
export type JsonValue = number | string | boolean | null | { readonly lower: number; readonly upper: number };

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
      readonly labels?: ById<number>;
    };

export type JsonThreshold =
  number | { readonly slope: number; readonly intercept: number; readonly type?: 'direct' | 'inverse' };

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
  programParameters: ById<JsonEntry>;
}
