import type { ConstrainedMatrix } from './constrained-matrix.js';
import type { Scale, Thresholds } from './criteria.js';
import type { Message } from './message.js';
import type { PerformanceTable } from './performance-table.js';
import type { Entry, Point, Value } from './value.js';

/** XMCDA's attributes `id`, `name` and `mcdaConcept`, and the `comment` of its `description`. */
export interface Naming {
  readonly id?: string;
  readonly name?: string;
  readonly concept?: string;
  readonly comment?: string;
}

/** An alternative, a criterion or a category. It takes part unless `active` is false. */
export interface Member extends Naming {
  readonly id: string;
  readonly active?: boolean;
  readonly type?: 'real' | 'fictive';
}

export function activeIds(members: readonly Member[]): string[] {
  return members.filter(({ active }) => active !== false).map(({ id }) => id);
}

/** One ordered pair of a relation. With neither `value` nor `partials` it only says that the relation holds. */
export interface Pair {
  readonly row: string;
  readonly column: string;
  readonly value?: Entry;
  /** A value for each criterion. */
  readonly partials?: ReadonlyMap<string, Value>;
}

/** Either form iterates over its pairs. */
export type Relation = ConstrainedMatrix<string, string> | readonly Pair[];

/** A profile and what it stands for: the limit between two categories, or the centre of one. */
export interface CategoryProfile {
  readonly profile: string;
  readonly lower?: string;
  readonly upper?: string;
  readonly central?: string;
}

/** One category, an interval of them, or a set. */
export type Assignment = string | { readonly lower: string; readonly upper: string } | readonly string[];

/** One of any number of statements about an alternative: its interval may lack an end, and it may bear a value. */
export interface AssignmentRecord {
  readonly alternative: string;
  readonly assignment: Assignment | { readonly lower?: string; readonly upper?: string };
  readonly value?: Entry;
}

export interface ProgramParameter extends Naming {
  readonly value: Entry;
  /** The id of each of its values, where any has one. */
  readonly valueIds?: readonly (string | undefined)[];
  /** Its list of numbers may be written as one label, where a parameter holds a single value. */
  readonly mayBeJoined?: boolean;
  /** The name of the XMCDA 2 `parameters` that it stands in. Only a service reads it. */
  readonly group?: string;
}

export interface MemberSet extends Naming {
  readonly members: readonly string[];
  /** The values that its members have within the set. */
  readonly values?: ReadonlyMap<string, Entry>;
}

/** A set by its members, its id, or both. It has no `members` if they stand in another document: see `resolveSets`. */
export interface SetReference {
  readonly members?: readonly string[];
  readonly setId?: string;
}

export interface SetValue extends Naming, SetReference {
  readonly value: Entry;
}

/** One ordered pair of a relation between sets. Without a `value` it only says that the relation holds. */
export interface SetPair {
  readonly row: SetReference;
  readonly column: SetReference;
  readonly value?: Entry;
}

/** A coefficient times the unknown of one member, of a set, or a free variable. */
export interface LinearTerm {
  readonly coefficient: number;
  readonly member?: string;
  readonly set?: SetReference;
  readonly variable?: Naming;
}

export interface LinearConstraint extends Naming {
  readonly terms: readonly LinearTerm[];
  readonly operator: 'leq' | 'eq' | 'geq';
  readonly rhs: number;
  /** What is said of the constraint itself, such as a level of confidence. */
  readonly value?: Entry;
}

/** A value that stands alone under an XMCDA 2 root, about the given ids or about none. */
export interface LoneValue {
  readonly members: readonly string[];
  readonly value: Entry;
}

export interface HierarchyNode {
  readonly criterion: string;
  readonly children: readonly HierarchyNode[];
}

/** What each kind of document holds, under its XMCDA 3 tag. */
export interface Contents {
  alternatives: readonly Member[];
  criteria: readonly Member[];
  categories: readonly Member[];
  performanceTable: PerformanceTable;
  alternativesValues: ReadonlyMap<string, Entry>;
  criteriaValues: ReadonlyMap<string, Entry>;
  categoriesValues: ReadonlyMap<string, Entry>;
  alternativesMatrix: Relation;
  criteriaMatrix: Relation;
  categoriesMatrix: Relation;
  criteriaHierarchy: readonly HierarchyNode[];
  criteriaScales: ReadonlyMap<string, Scale>;
  criteriaThresholds: ReadonlyMap<string, Thresholds>;
  criteriaFunctions: ReadonlyMap<string, readonly Point[]>;
  categoriesProfiles: readonly CategoryProfile[];
  alternativesAssignments: ReadonlyMap<string, Assignment>;
  /** `alternativesAssignments` in full, for what one plain assignment an alternative cannot say. */
  assignmentRecords: readonly AssignmentRecord[];
  alternativesSets: readonly MemberSet[];
  criteriaSets: readonly MemberSet[];
  categoriesSets: readonly MemberSet[];
  alternativesSetsValues: readonly SetValue[];
  criteriaSetsValues: readonly SetValue[];
  categoriesSetsValues: readonly SetValue[];
  alternativesSetsMatrix: readonly SetPair[];
  criteriaSetsMatrix: readonly SetPair[];
  categoriesSetsMatrix: readonly SetPair[];
  alternativesLinearConstraints: readonly LinearConstraint[];
  criteriaLinearConstraints: readonly LinearConstraint[];
  categoriesLinearConstraints: readonly LinearConstraint[];
  alternativeValue: LoneValue;
  criterionValue: LoneValue;
  programParameters: readonly ProgramParameter[];
  programExecutionResult: readonly Message[];
}

export type Tag = keyof Contents;

/** What a document says beside a fragment's content. Each field belongs to one kind of tag. */
export interface Details {
  /** In XMCDA 2 the relation is a `…Matrix` of rows, not `…Comparisons` of pairs. */
  readonly asRows?: boolean;
  /** What an XMCDA 2 `…Comparisons` says that its pairs mean, such as `strong` or `indif`. */
  readonly comparisonType?: string;
  /** In XMCDA 2 a lone value is about a set, even of one member. */
  readonly asSet?: boolean;
  /** By member, the id of each of its values, where any has one. */
  readonly valueIds?: ReadonlyMap<string, readonly (string | undefined)[]>;
  /** Each threshold has its concept as its id too. */
  readonly conceptsAsIds?: boolean;
  /** The criteria whose function is defined at its points only. */
  readonly discrete?: ReadonlySet<string>;
  /** The functions that a criterion has after its first, as the second bound of a band. */
  readonly furtherFunctions?: ReadonlyMap<string, readonly (readonly Point[])[]>;
  /** Each id's list of values is written as several records of this many values, so that the id repeats. */
  readonly valuesPerRecord?: number;
  /** The values in each id's list are named 1, 2, 3 …, as the shares of the ranks are. */
  readonly numbered?: boolean;
  /** The status of an execution, where it does not follow from the messages. */
  readonly status?: 'ok' | 'warning' | 'error' | 'terminated';
}

/** One child of an XMCDA root, whatever the version or the format that it came in. */
export type Fragment<T extends Tag = Tag> = {
  [K in T]: Naming & Details & { readonly tag: K; readonly content: Contents[K] };
}[T];

export function fragment<T extends Tag>(tag: T, content: Contents[T], naming: Naming & Details = {}): Fragment {
  return Object.assign({}, naming, { tag, content }) as Fragment;
}

export function fragmentsOf<T extends Tag>(fragments: readonly Fragment[], tag: T): Fragment<T>[] {
  return fragments.filter((one) => one.tag === tag) as Fragment<Tag>[] as Fragment<T>[];
}

export interface XmcdaDocument {
  /** The version in full, such as `3.1.0`. */
  readonly version: string;
  /** The root's namespace. It is kept because some versions go by several; without it the official one is written. */
  readonly namespace?: string;
  readonly fragments: readonly Fragment[];
}
