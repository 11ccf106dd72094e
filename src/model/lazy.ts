/** Computes a value the first time it is asked for. */
export function once<T>(compute: () => T): () => T {
  let known: { readonly value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

const LAZY = Symbol('lazy fields');

interface Lazy {
  readonly [LAZY]: Map<string, () => unknown>;
}

// One getter for each name, shared by all results. A getter of its own would keep a result's tables alive until the
// next full garbage collection, which doubles the cost of a small problem.
const descriptors = new Map<string, PropertyDescriptor>();

function descriptorOf(key: string): PropertyDescriptor {
  const descriptor = descriptors.get(key) ?? {
    get(this: Lazy): unknown {
      return this[LAZY].get(key)?.();
    },
    enumerable: true,
    configurable: true,
  };
  descriptors.set(key, descriptor);
  return descriptor;
}

/**
 * Adds fields to a result that are computed when first read, so that an output nobody asks for costs nothing.
 * Spreading such a result computes them all: extend it with another call instead.
 */
export function withLazy<R extends object, L extends object>(
  result: R,
  fields: { readonly [K in keyof L]: () => L[K] },
): R & Readonly<L> {
  if (!Object.hasOwn(result, LAZY)) Object.defineProperty(result, LAZY, { value: new Map() });
  for (const key in fields) {
    (result as Lazy)[LAZY].set(key, once(fields[key]));
    Object.defineProperty(result, key, descriptorOf(key));
  }
  return result as R & L;
}
