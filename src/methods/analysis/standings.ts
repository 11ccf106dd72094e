import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { PerformanceTable } from '../../model/performance-table.js';

// Each sums up many rankings of the same alternatives, whose ranks are whole numbers from 1 to n.

/** How often each alternative takes each place. Tied ones share the places that they fill. */
export class Places {
  private readonly totals: Float64Array;
  /** By rank, how many alternatives have it or a better one. */
  private readonly upTo: Int32Array;

  constructor(private readonly ids: readonly string[]) {
    this.totals = new Float64Array(ids.length ** 2);
    this.upTo = new Int32Array(ids.length + 1);
  }

  add(ranks: Int32Array): void {
    const { totals, upTo } = this;
    const n = ranks.length;
    upTo.fill(0);
    for (let i = 0; i < n; i++) upTo[ranks[i]]++;
    for (let rank = 1; rank <= n; rank++) upTo[rank] += upTo[rank - 1];
    for (let i = 0; i < n; i++) {
      const first = upTo[ranks[i] - 1];
      const end = upTo[ranks[i]];
      for (let place = first; place < end; place++) totals[place * n + i] += 1 / (end - first);
    }
  }

  sharesOf(draws: number): PerformanceTable {
    const columns = this.ids.map((_, place) => String(place + 1));
    return new PerformanceTable(
      this.ids,
      columns,
      this.totals.map((total) => total / draws),
    );
  }
}

/** How often each alternative comes strictly before each other. */
export class Wins {
  private readonly counts: Uint32Array;

  constructor(private readonly ids: readonly string[]) {
    this.counts = new Uint32Array(ids.length ** 2);
  }

  add(ranks: Int32Array): void {
    const { counts } = this;
    for (let i = 0, cell = 0; i < ranks.length; i++) {
      const own = ranks[i];
      // The sign bit in place of a comparison, whose outcome no processor could predict.
      for (let k = 0; k < ranks.length; k++) counts[cell++] += (own - ranks[k]) >>> 31;
    }
  }

  sharesOf(draws: number): ConstrainedMatrix<string, string> {
    const { ids, counts } = this;
    const shares = new Float64Array(counts).map((count, cell) => (cell % (ids.length + 1) === 0 ? NaN : count / draws));
    return ConstrainedMatrix.dense('FUZZY', ids, ids, shares);
  }
}
