// A caller in plain JavaScript may pass anything, so the shape of a field is checked before it is read.
import { describeArgument } from '../../model/arguments.js';
import { CatsAndProfs } from '../../model/cats-and-profs.js';
import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { InvalidInputError, refuse } from '../../model/errors.js';
import { OrderedInterval } from '../../model/ordered-interval.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { VersatileAssignments } from '../../model/versatile-assignments.js';

type Test = (value: unknown) => boolean;

export interface Kind {
  /** In words, to follow "expected". */
  readonly expected: string;
  readonly fits: Test;
}

function isObject(value: unknown): value is Readonly<Record<PropertyKey, unknown>> {
  return typeof value === 'object' && value !== null;
}

function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isObject(value) && typeof value.get === 'function' && typeof value.values === 'function';
}

function isMapOf(fits: Test): Test {
  return (value) => {
    if (!isMap(value)) return false;
    for (const one of value.values()) if (!fits(one)) return false;
    return true;
  };
}

function isListOf(fits: Test): Test {
  return (value) => Array.isArray(value) && value.every(fits);
}

const isScale: Test = (scale) =>
  scale instanceof OrderedInterval ||
  (isObject(scale) && (scale.kind === 'nominal' || (scale.kind === 'qualitative' && isMap(scale.labels))));
const isThreshold: Test = (threshold) => threshold !== null && threshold !== undefined;
const isPoint: Test = (point) => Array.isArray(point) && point.length === 2;
const isMatrix: Test = (value) => value instanceof ConstrainedMatrix;
const isRelation: Test = (value) =>
  isMatrix(value) ||
  isListOf((pair) => isObject(pair) && typeof pair.row === 'string' && typeof pair.column === 'string')(value);
const isConstraint: Test = (one) =>
  isObject(one) &&
  isListOf((term) => isObject(term) && Number.isFinite(term.coefficient))(one.terms) &&
  ['leq', 'eq', 'geq'].includes(String(one.operator)) &&
  Number.isFinite(one.rhs);

export const kinds = {
  table: { expected: 'a PerformanceTable', fits: (value) => value instanceof PerformanceTable },
  members: {
    expected: 'an array of { id, active }',
    fits: isListOf((member) => isObject(member) && typeof member.id === 'string'),
  },
  scales: {
    expected: 'a Map from each criterion to a scale, such as OrderedInterval.newMaximizeDirection()',
    fits: isMapOf(isScale),
  },
  values: { expected: 'a Map from ids to values', fits: isMap },
  thresholds: { expected: 'a Map from each criterion to a Map of its thresholds', fits: isMapOf(isMapOf(isThreshold)) },
  functions: { expected: 'a Map from each criterion to its points [x, y]', fits: isMapOf(isListOf(isPoint)) },
  matrix: { expected: 'a ConstrainedMatrix', fits: isMatrix },
  matrices: {
    expected: 'a Map from each criterion to a ConstrainedMatrix',
    fits: (value) => isMapOf(isMatrix)(value) || isListOf((pair) => Array.isArray(pair) && isMatrix(pair[1]))(value),
  },
  relation: { expected: 'a ConstrainedMatrix, or an array of { row, column, value }', fits: isRelation },
  relations: {
    expected: 'a Map from ids to a ConstrainedMatrix, or to an array of { row, column, value }',
    fits: isMapOf(isRelation),
  },
  tables: { expected: 'a Map from ids to a PerformanceTable', fits: isMapOf((one) => one instanceof PerformanceTable) },
  constraints: {
    expected: 'an array of { terms: [{ member, coefficient }], operator: "leq", "eq" or "geq", rhs }',
    fits: isListOf(isConstraint),
  },
  chain: { expected: 'a CatsAndProfs', fits: (value) => value instanceof CatsAndProfs },
  assignments: { expected: 'a VersatileAssignments', fits: (value) => value instanceof VersatileAssignments },
} satisfies Record<string, Kind>;

export function requireProblem(problem: unknown): void {
  if (isObject(problem)) return;
  throw new InvalidInputError(`the problem is ${describeArgument(problem)}; expected an object with its inputs.`);
}

/** Refuses a field that is there, but not of its kind. */
export function checkField(value: unknown, port: string, { expected, fits }: Kind): void {
  if (value !== undefined && !fits(value)) refuse(port, `${port} has the wrong form; expected ${expected}.`);
}

/** Refuses one that is missing too. */
export function requireField(value: unknown, port: string, kind: Kind): void {
  if (value === undefined) refuse(port, `${port} is missing; expected ${kind.expected}.`);
  checkField(value, port, kind);
}
