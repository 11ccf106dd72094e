/** Computes a value the first time it is asked for. */
export function once<T>(compute: () => T): () => T {
  let known: { readonly value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/**
 * Adds fields to a result that are computed when first read, so that an output nobody asks for costs nothing.
 * Spreading such a result computes them all: extend it with another call instead.
 */
export function withLazy<R extends object, L extends object>(
  result: R,
  fields: { readonly [K in keyof L]: () => L[K] },
): R & Readonly<L> {
  for (const key in fields) {
    Object.defineProperty(result, key, { get: once(fields[key]), enumerable: true, configurable: true });
  }
  return result as R & L;
}
