import { ConstrainedMatrix } from '../../model/constrained-matrix.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { increasingOrder } from '../numerics/order.js';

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

/** A double holds six counters of 8 bits exactly, so one addition counts six pairs. */
const LANES = 6;
const UNITS = Float64Array.from({ length: LANES }, (_, lane) => 256 ** lane);
const MOST_PACKED = 255;

/** How often each alternative comes strictly before each other. */
export class Wins {
  /** The wins of the row below the diagonal, and the ties above it. The other wins follow from those. */
  private readonly counts: Uint32Array;
  /** The counts of the latest rankings: a row of doubles for each alternative. */
  private readonly packed: Float64Array;
  private rankings = 0;
  /** One such row, with 1 for each alternative that is worse than the one at hand. */
  private readonly worse: Float64Array;

  constructor(private readonly ids: readonly string[]) {
    this.counts = new Uint32Array(ids.length ** 2);
    this.worse = new Float64Array(Math.ceil(ids.length / LANES));
    this.packed = new Float64Array(ids.length * this.worse.length);
  }

  add(ranks: Int32Array): void {
    const { counts, packed, worse } = this;
    const [n, width] = [ranks.length, worse.length];
    const order = increasingOrder(new Float64Array(ranks));
    worse.fill(0);
    for (let place = order.length - 1, marked = place; place >= 0; place--) {
      for (; ranks[order[marked]] > ranks[order[place]]; marked--)
        worse[Math.floor(order[marked] / LANES)] += UNITS[order[marked] % LANES];
      const i = order[place];
      for (let tied = marked; tied > place; tied--) counts[i * n + order[tied]]++;
      for (let k = Math.floor(i / LANES), cell = i * width + k; k >= 0; k--) packed[cell--] += worse[k];
    }
    if (++this.rankings % MOST_PACKED === 0) this.unpack();
  }

  private unpack(): void {
    const { counts, packed } = this;
    const [n, width] = [this.ids.length, this.worse.length];
    for (let i = 0; i < n; i++) {
      for (let k = 0, rest = 0; k < i; k++) {
        if (k % LANES === 0) rest = packed[i * width + k / LANES];
        const higher = Math.floor(rest / 256);
        counts[i * n + k] += rest - 256 * higher;
        rest = higher;
      }
    }
    packed.fill(0);
  }

  sharesOf(draws: number): ConstrainedMatrix<string, string> {
    this.unpack();
    const { ids, counts } = this;
    const n = ids.length;
    const shares = new Float64Array(n * n).fill(NaN);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < i; k++) {
        shares[i * n + k] = counts[i * n + k] / draws;
        shares[k * n + i] = (draws - counts[i * n + k] - counts[k * n + i]) / draws;
      }
    }
    return ConstrainedMatrix.dense('FUZZY', ids, ids, shares);
  }
}
