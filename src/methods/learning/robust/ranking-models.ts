import { binary, exactly, type Row, type Term } from '../../numerics/solver/programme.js';
import { exceeds } from '../../numerics/tolerance.js';
import { CompatibleModels, type Named, type Regression } from './compatible-models.js';
import type { Scope } from './step-model.js';

export const signs = ['>', '>=', '='] as const;
export type Sign = (typeof signs)[number];

/** The values of `plus` against those of `minus`: a preference has one row in each, an intensity two. */
export interface Comparison extends Named {
  readonly plus: readonly number[];
  readonly sign: Sign;
  readonly minus: readonly number[];
  readonly scope?: Scope;
  /** In place of ε. */
  readonly gap?: number;
}

export interface RankRequirement extends Named {
  readonly row: number;
  readonly best: number;
  readonly worst: number;
  readonly scope?: Scope;
}

export type RankingStatement = Comparison | RankRequirement;

/** The value functions that meet comparisons and requirements on ranks. */
export class RankingModels extends CompatibleModels {
  constructor(regression: Regression<RankingStatement>) {
    super(regression);
    for (const statement of regression.statements) {
      if ('sign' in statement) this.compare(statement);
      else this.requireRank(statement);
    }
  }

  /** U(a) − U(b). */
  lead(a: number, b: number, scope?: Scope): Term[] {
    return this.model.difference([a], [b], scope);
  }

  /** All the rows but a. */
  others(a: number): number[] {
    return [...this.model.table.alternatives.keys()].filter((b) => b !== a);
  }

  private compare(statement: Comparison): void {
    const { plus, sign, minus, scope, gap = this.epsilon } = statement;
    const bounds = sign === '=' ? exactly(0) : { lower: sign === '>' ? gap : 0 };
    this.stateLinear(statement, [[bounds, this.model.difference(plus, minus, scope)]]);
  }

  /** Each rival is above a or below it, by ε, as its binary says. */
  private requireRank(statement: RankRequirement): void {
    const { row: a, best, worst, scope } = statement;
    const { model, epsilon, count } = this;
    const rivals = this.others(a).filter((b) => !model.dominates(a, b, scope) || !model.dominates(b, a, scope));
    const above = rivals.map((): Term => [this.programme.variable(binary), 1]);
    const sides = rivals.map((b, k): Row => [
      { lower: -1, upper: -epsilon },
      [...this.lead(b, a, scope), [above[k][0], -1 - epsilon]],
    ]);
    const tally: Row[] = [
      [{ upper: worst - 1 }, above],
      [{ lower: rivals.length - (count - best) }, above],
    ];
    this.stateCounting(statement, [...sides, ...tally], (point) => {
      const values = model.values(point, scope);
      const better = rivals.filter((b) => exceeds(values[b], values[a])).length;
      return better < worst && rivals.filter((b) => exceeds(values[a], values[b])).length <= count - best;
    });
  }
}
