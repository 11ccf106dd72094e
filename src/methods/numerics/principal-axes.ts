import { dot } from './statistics.js';

const MOST_SWEEPS = 60;

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let k = 0; k < a.length; k++) {
    const former = a[k];
    a[k] = cos * former - sin * b[k];
    b[k] = sin * former + cos * b[k];
  }
}

/** Turns pairs of vectors until all are orthogonal (Hestenes's form of Jacobi's method), and gives the longest first. */
function orthogonalized(given: readonly Float64Array[]): Float64Array[] {
  const vectors = given.map((vector) => vector.slice());
  const noise = 1e-15 * vectors.reduce((sum, vector) => sum + dot(vector, vector), 0);
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (const [p, a] of vectors.entries()) {
      for (const b of vectors.slice(p + 1)) {
        const product = dot(a, b);
        if (Math.abs(product) <= noise) continue;
        const angle = Math.atan((2 * product) / (dot(b, b) - dot(a, a))) / 2;
        rotate(a, b, Math.cos(angle), Math.sin(angle));
        turned = true;
      }
    }
  }
  return vectors.sort((a, b) => dot(b, b) - dot(a, a));
}

function transposed(vectors: readonly Float64Array[]): Float64Array[] {
  return Array.from(vectors[0], (_, i) => Float64Array.from(vectors, (vector) => vector[i]));
}

/**
 * The unit directions along which the rows of a table spread most about the origin, the widest first. One along which
 * they do not spread is all 0. Signs are arbitrary.
 */
export function principalAxes(columns: readonly Float64Array[], count: number): Float64Array[] {
  // The work grows as the square of the number of vectors, so the shorter side of the table is turned.
  const isWide = columns.length > columns[0].length;
  const vectors = orthogonalized(isWide ? transposed(columns) : columns);
  const spreads = vectors.map((vector) => dot(vector, vector));
  return Array.from({ length: count }, (_, k) => {
    if (!(spreads[k] > 1e-12 * spreads[0])) return new Float64Array(columns.length);
    return isWide
      ? vectors[k].map((x) => x / Math.sqrt(spreads[k]))
      : Float64Array.from(columns, (column) => dot(column, vectors[k]) / spreads[k]);
  });
}
