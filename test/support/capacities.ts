import { coalitionsUpTo } from '../../src/methods/capacities/capacity.js';
import { randomIndex, randomWeights, shuffle } from '../../src/methods/numerics/random.js';

export function randomTable(random, rows, columns, shape = (x) => x) {
  const row = () => Array.from({ length: columns }, () => shape(random()));
  return {
    columns: Array.from({ length: columns }, (_, j) => `g${j}`),
    rows: Object.fromEntries(Array.from({ length: rows }, (_, i) => [`a${i}`, row()])),
  };
}

/** The `setTerms` of a mixture of minima and maxima over sets of up to k criteria, which is monotone and sums to 1. */
export function randomCapacity(random, criteria, k) {
  const terms = new Map();
  for (const weight of randomWeights(random, criteria.length + 1)) {
    const ids = shuffle(random, [...criteria])
      .slice(0, 1 + randomIndex(random, k))
      .sort();
    const parts = random() < 0.5 ? [[...ids.keys()]] : coalitionsUpTo(ids.length, ids.length);
    for (const part of parts) {
      const key = part.map((j) => ids[j]).join();
      terms.set(key, (terms.get(key) ?? 0) + (parts.length > 1 && part.length % 2 === 0 ? -weight : weight));
    }
  }
  return Array.from(terms, ([key, value]) => ({ criteria: key.split(','), value }));
}

/** The outputs of `choquetInference` that `choquet` takes. */
export const termsOf = (answer) =>
  Object.fromEntries(Object.entries(answer).filter(([port]) => port.endsWith('Terms')));
