// Relations as legacy services read and write them: valued, partial (a value for each criterion) or crisp (no values).
import { fuzzyMatrix, type Holds, type Index, type Matrix } from '../../src/methods/common/relations.js';
import { reaches } from '../../src/methods/numerics/tolerance.js';
import { ConstrainedMatrix } from '../../src/model/constrained-matrix.js';
import { quote, refuse } from '../../src/model/errors.js';
import type { Pair } from '../../src/model/fragment.js';
import { compareIds } from '../../src/model/ids.js';
import type { Limits } from '../../src/model/limits.js';
import { type Message, warning } from '../../src/model/message.js';
import { describeEntry, type Entry, numberOf, type Value } from '../../src/model/value.js';
import { checkEntries } from '../../src/engine/bounds.js';
import { Input } from '../../src/engine/declare.js';
import { conceptInput } from './ports.js';

/** The originals computed in single precision, and their saved answers may stray this far beyond 0 and 1. */
const SLACK = 1e-6;

/** The pairs that came on a port. Only those that are asked for are checked. */
export class GivenRelation {
  readonly pairs: readonly Pair[];
  private readonly rows = new Map<string, Map<string, Pair>>();

  constructor(
    private readonly port: string,
    pairs: Iterable<Pair>,
    readonly concept?: string,
  ) {
    const given = [...pairs];
    // NA on the diagonal only names an alternative.
    this.pairs = given.filter(({ row, column, value }) => value !== null || row !== column);
    for (const pair of given) {
      const columns = this.rows.get(pair.row) ?? new Map<string, Pair>();
      this.rows.set(pair.row, columns.set(pair.column, pair));
    }
  }

  /** All that it names, the rows first. */
  ids(): Set<string> {
    const ids = new Set(this.rows.keys());
    for (const { column } of this.pairs) ids.add(column);
    return ids;
  }

  /** The pairs of two of these ids, in their own order. */
  among(ids: readonly string[]): Pair[] {
    const active = new Set(ids);
    return this.pairs.filter(({ row, column }) => active.has(row) && active.has(column));
  }

  /** For a relation in which every listed pair holds, which is hardly what the sender of a table of 0 and 1 means. */
  zeroWarnings(): Message[] {
    const zero = this.pairs.find(({ value }) => value === false || numberOf(value ?? null) === 0);
    if (!zero) return [];
    const pair = `(${quote(zero.row)}, ${quote(zero.column)})`;
    return [
      warning(`${this.port}: ${pair} has the value 0, but every listed pair holds; leave out those that do not.`),
    ];
  }

  find(row: string, column: string): Pair | undefined {
    return this.rows.get(row)?.get(column);
  }

  /** Whether the pair is there, and not NA. */
  gives(row: string, column: string): boolean {
    const pair = this.find(row, column);
    return pair !== undefined && pair.value !== null;
  }

  /** Whether a pair holds in a crisp relation, whatever its value. NA is no entry. */
  lists(row: string, column: string): boolean {
    const pair = this.find(row, column);
    return pair !== undefined && pair.value !== null;
  }

  /** Those of the criteria for which the pair has true, or 1. */
  holdingOn(row: string, column: string, criteria: readonly string[]): string[] {
    const pair = this.needed(row, column);
    return criteria.filter((id) => {
      const value = this.partials(pair).get(id) ?? false;
      const number = typeof value === 'boolean' ? Number(value) : numberOf(value);
      if (number === 0 || number === 1) return number === 1;
      return this.refuse(pair, `has ${describeEntry(value)} on ${quote(id)}; expected true or false`);
    });
  }

  number(row: string, column: string): number {
    const pair = this.needed(row, column);
    if (pair.value !== undefined) return this.numberIn(pair, pair.value);
    return this.refuse(pair, `has ${pair.partials ? 'a value for each criterion' : 'no value'}; expected one number`);
  }

  /** A number from 0 to 1. */
  degree(row: string, column: string): number {
    return this.degreeIn({ row, column }, this.number(row, column));
  }

  /** The criteria for which the pair has a value. */
  criteria(row: string, column: string): Iterable<string> {
    return this.partials(this.needed(row, column)).keys();
  }

  numberOn(row: string, column: string, criterion: string): number {
    const pair = this.needed(row, column);
    const [value, on] = [this.partials(pair).get(criterion), ` on ${quote(criterion)}`];
    return value === undefined ? this.refuse(pair, `has no value${on}`) : this.numberIn(pair, value, on);
  }

  /** A number from 0 to 1 for each of the criteria. */
  degrees(row: string, column: string, criteria: readonly string[]): number[] {
    const pair = this.needed(row, column);
    return criteria.map((id) => this.degreeIn(pair, this.numberOn(row, column, id), ` on ${quote(id)}`));
  }

  private needed(row: string, column: string): Pair {
    return this.find(row, column) ?? this.refuse({ row, column }, 'is missing');
  }

  private partials(pair: Pair): ReadonlyMap<string, Value> {
    const found = pair.value === undefined ? 'no value' : 'a single value';
    return pair.partials ?? this.refuse(pair, `has ${found}; expected one for each criterion, with its id`);
  }

  private numberIn(pair: Pair, entry: Entry, on = ''): number {
    return numberOf(entry) ?? this.refuse(pair, `has ${describeEntry(entry)}${on}; expected a number`);
  }

  private degreeIn(pair: Pair, x: number, on = ''): number {
    if (x < -SLACK || x > 1 + SLACK) this.refuse(pair, `has ${x}${on}; expected a number from 0 to 1`);
    return Math.min(1, Math.max(0, x));
  }

  private refuse({ row, column }: Pair, fault: string): never {
    return refuse(this.port, `the pair (${quote(row)}, ${quote(column)}) ${fault}.`);
  }
}

function matrixInput<G extends 'alternativesMatrix' | 'criteriaMatrix'>(
  tag: G,
  port: string,
  description: string,
): Input<GivenRelation, G> {
  const { traits, read } = conceptInput<'alternativesMatrix' | 'criteriaMatrix'>(tag, description);
  return new Input(tag, traits, (payload) => {
    // From XMCDA 3 on, a matrix has a row, so an empty relation is a root with no child.
    if (payload.fragments.length === 0 && !payload.version?.startsWith('2')) return new GivenRelation(port, []);
    const { content, concept } = read(payload);
    return new GivenRelation(port, content, concept);
  });
}

export function relationInput(port: string, description: string): Input<GivenRelation, 'alternativesMatrix'> {
  return matrixInput('alternativesMatrix', port, description);
}

export function criteriaRelationInput(port: string, description: string): Input<GivenRelation, 'criteriaMatrix'> {
  return matrixInput('criteriaMatrix', port, description);
}

/**
 * The pairs that a service compares, row by row: all pairs of alternatives, each with itself too. With profiles it is
 * each alternative over each profile, and then the reverse. Rows count through the alternatives and then the profiles.
 */
export class Comparison {
  readonly ids: readonly string[];

  constructor(
    readonly alternatives: readonly string[],
    readonly profiles: readonly string[] = [],
  ) {
    this.ids = [...alternatives, ...profiles];
  }

  /** Refuses an output that would be too large, before any of it is made. */
  checkSize(port: string, limits: Limits, valuesPerPair = 1): void {
    const n = this.alternatives.length;
    checkEntries(port, n * (2 * this.profiles.length || n) * valuesPerPair, limits);
  }

  forEach(visit: (a: number, b: number) => void): void {
    const [n, end] = [this.alternatives.length, this.ids.length];
    for (let a = 0; a < n; a++) for (let b = end > n ? n : 0; b < end; b++) visit(a, b);
    for (let a = n; a < end; a++) for (let b = 0; b < n; b++) visit(a, b);
  }

  /** The criteria that a partial relation has for any of these pairs. */
  criteriaIn(relation: GivenRelation): string[] {
    const criteria = new Set<string>();
    this.forEach((a, b) => {
      for (const id of relation.criteria(this.ids[a], this.ids[b])) criteria.add(id);
    });
    return [...criteria];
  }

  valued(index: Index): Matrix {
    if (this.profiles.length === 0) return fuzzyMatrix(this.ids, this.ids, index);
    const matrix = new ConstrainedMatrix<string, string>('FUZZY');
    this.forEach((a, b) => matrix.put(this.ids[a], this.ids[b], index(a, b)));
    return matrix;
  }

  /** For values that are not degrees. */
  entries(valueOf: (a: number, b: number) => Value): Pair[] {
    const pairs: Pair[] = [];
    this.forEach((a, b) => pairs.push({ row: this.ids[a], column: this.ids[b], value: valueOf(a, b) }));
    return pairs;
  }

  partial(criteria: readonly string[], valueOn: (j: number, a: number, b: number) => Value): Pair[] {
    const pairs: Pair[] = [];
    this.forEach((a, b) => {
      const partials = new Map(criteria.map((id, j) => [id, valueOn(j, a, b)]));
      pairs.push({ row: this.ids[a], column: this.ids[b], partials });
    });
    return pairs;
  }

  /** Only the pairs that hold. */
  crisp(holds: Holds): Pair[] {
    const pairs: Pair[] = [];
    this.forEach((a, b) => holds(a, b) && pairs.push({ row: this.ids[a], column: this.ids[b] }));
    return pairs;
  }
}

export function sortedPairs(pairs: readonly Pair[]): Pair[] {
  return pairs.toSorted((one, other) => compareIds(one.row, other.row) || compareIds(one.column, other.column));
}

/** For each given pair among the alternatives, 1 if its value reaches the threshold, else 0. */
export function cut(relation: GivenRelation, alternatives: readonly string[], threshold: number): Matrix {
  const matrix = new ConstrainedMatrix<string, string>('BINARY');
  for (const { row, column } of relation.among(alternatives)) {
    matrix.put(row, column, Number(reaches(relation.number(row, column), threshold)));
  }
  return matrix;
}
