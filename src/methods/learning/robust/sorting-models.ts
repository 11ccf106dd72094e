import { binary, free, negated, type Row, type Term } from '../../numerics/solver/programme.js';
import { TOLERANCE } from '../../numerics/tolerance.js';
import { CompatibleModels, type Named, type Regression } from './compatible-models.js';

// A level is the position of a category, 0 being the worst.

/** The level of a row, the lead in levels of one row over another, or the size of a level, between two bounds. */
export type SortingStatement = Named & { readonly least: number; readonly most: number } & (
    | { readonly kind: 'assignment'; readonly row: number }
    | { readonly kind: 'lead'; readonly row: number; readonly over: number }
    | { readonly kind: 'size'; readonly level: number }
  );

export interface SortingRegression extends Regression<SortingStatement> {
  /** Worst first. */
  readonly categories: readonly string[];
}

/** The value functions and thresholds that meet statements on a sorting. The thresholds follow the steps. */
export class SortingModels extends CompatibleModels {
  /** The number of categories. */
  readonly levels: number;
  /** By row and level: the binary that says that the row is there at least. Level 0 has none. */
  readonly reached: (readonly number[])[] = [];

  /** The binaries are there if a statement needs them, or with `counted`. */
  constructor(
    readonly regression: SortingRegression,
    counted = false,
  ) {
    super(regression);
    const { statements, categories, epsilon } = regression;
    this.levels = categories.length;
    for (const programme of [this.programme, this.polytope]) {
      for (let h = 1; h < this.levels; h++) {
        const threshold: Term = [programme.variable(programme === this.polytope ? free : { upper: 1 }), 1];
        programme.constraint({ lower: epsilon }, h === 1 ? [threshold] : [threshold, [this.threshold(h - 1), -1]]);
      }
      programme.constraint({ upper: 1 - epsilon }, [[this.threshold(this.levels - 1), 1]]);
    }
    if (counted || statements.some(({ kind }) => kind !== 'assignment')) this.addBinaries();
    for (const statement of statements) this.state(statement);
  }

  /** The unknown that is the least value of level h ≥ 1. */
  threshold(h: number): number {
    return this.model.size + h - 1;
  }

  /** U(a) less the threshold of level h ≥ 1. */
  surplus(a: number, h: number): Term[] {
    return [...this.model.valueOf(a), [this.threshold(h), -1]];
  }

  atLeast(a: number, h: number): Row[] {
    return h > 0 ? [[{ lower: 0 }, this.surplus(a, h)]] : [];
  }

  atMost(a: number, h: number): Row[] {
    return h < this.levels - 1 ? [[{ upper: -this.epsilon }, this.surplus(a, h + 1)]] : [];
  }

  /** The size of level h: these terms, plus n for level 0. */
  sizeOf(h: number): Term[] {
    const reaching = (level: number): Term[] =>
      level > 0 && level < this.levels ? this.reached.map((binaries) => [binaries[level], 1]) : [];
    return [...reaching(h), ...negated(reaching(h + 1))];
  }

  /** For each row, the best level whose threshold it misses by no more than `allowance`. */
  levelsIn(point: Float64Array, allowance: number): Int32Array {
    return Int32Array.from(this.model.values(point), (value) => {
      let h = this.levels - 1;
      while (h > 0 && value < point[this.threshold(h)] - allowance) h--;
      return h;
    });
  }

  private addBinaries(): void {
    const { programme, model, epsilon, count, levels, reached } = this;
    const implies = (y: number, z: number): number =>
      programme.constraint({ upper: 0 }, [
        [y, 1],
        [z, -1],
      ]);
    for (let a = 0; a < count; a++) {
      const binaries = [-1];
      for (let h = 1; h < levels; h++) {
        binaries.push(programme.variable(binary));
        programme.constraint({ lower: -1 }, [...this.surplus(a, h), [binaries[h], -1]]);
        programme.constraint({ upper: -epsilon }, [...this.surplus(a, h), [binaries[h], -1 - epsilon]]);
        if (h > 1) implies(binaries[h], binaries[h - 1]);
      }
      reached.push(binaries);
    }
    // These follow from the others, and shorten the search.
    for (let a = 0; a < count && count <= 200; a++) {
      for (let b = 0; b < count; b++) {
        if (a !== b && model.dominates(a, b)) for (let h = 1; h < levels; h++) implies(reached[b][h], reached[a][h]);
      }
    }
  }

  private state(statement: SortingStatement): void {
    const { least, most } = statement;
    if (statement.kind === 'assignment') {
      return this.stateLinear(statement, [...this.atLeast(statement.row, least), ...this.atMost(statement.row, most)]);
    }
    const count = (terms: Term[], constant: number, measure: (levels: Int32Array) => number): void =>
      this.stateCounting(statement, [[{ lower: least - constant, upper: most - constant }, terms]], (point) => {
        const measured = measure(this.levelsIn(point, TOLERANCE));
        return least <= measured && measured <= most;
      });
    if (statement.kind === 'size') {
      const { level } = statement;
      return count(
        this.sizeOf(level),
        level === 0 ? this.count : 0,
        (levels) => levels.filter((h) => h === level).length,
      );
    }
    const { row, over } = statement;
    const levelOf = (a: number): Term[] => this.reached[a].slice(1).map((y) => [y, 1]);
    count([...levelOf(row), ...negated(levelOf(over))], 0, (levels) => levels[row] - levels[over]);
  }
}
