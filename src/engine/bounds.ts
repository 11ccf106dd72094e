import { ConstrainedMatrix } from '../model/constrained-matrix.js';
import { InvalidInputError, LimitError, quote } from '../model/errors.js';
import { activeIds, type Fragment, fragmentsOf } from '../model/fragment.js';
import type { Limits } from '../model/limits.js';
import { PerformanceTable } from '../model/performance-table.js';
import { idsIn } from '../model/relation.js';
import { vectorOf } from '../model/vector.js';
import type { Payload } from './port.js';
import type { Declaration } from './service.js';

function alternativesIn({ tag, content }: Fragment): number {
  if (tag === 'performanceTable') return content.alternatives.length;
  if (tag === 'alternativesValues') return content.size;
  return tag === 'alternativesMatrix' ? idsIn(content).size : 0;
}

/** How many alternatives a problem has, as far as can be told before the method looks at it. */
export function countAlternatives(service: Declaration, payloads: ReadonlyMap<string, Payload>): number {
  let inData = 0;
  for (const { fragments } of payloads.values())
    for (const one of fragments) inData = Math.max(inData, alternativesIn(one));
  const list = payloads.get('alternatives');
  if (!list) return inData;
  const listed = fragmentsOf(list.fragments, 'alternatives').flatMap(({ content }) => activeIds(content)).length;
  // A legacy service may go by its list or by its data.
  return service.legacy ? Math.max(listed, inData) : Math.min(listed, inData);
}

export function checkAlternatives(method: string, n: number, { maxAlternatives }: Limits): void {
  if (n <= maxAlternatives) return;
  throw new LimitError(
    `the method ${method} compares all pairs, and takes at most ${maxAlternatives} alternatives (--max-alternatives); found ${n}.`,
  );
}

export function checkEntries(port: string, entries: number, { maxEntries }: Limits): void {
  if (entries <= maxEntries) return;
  throw new LimitError(`the output ${port} would hold ${entries} entries; the limit is ${maxEntries} (--max-entries).`);
}

export function entriesIn({ content }: Fragment): number {
  if (content instanceof PerformanceTable) return content.numbers.length;
  if (content instanceof ConstrainedMatrix) return content.getValueCount();
  if ('size' in content) return content.size;
  if (!('length' in content)) return 1;
  let entries = 0;
  for (const item of content) entries += ('partials' in item && item.partials?.size) || 1;
  return entries;
}

/** The ids that lead to the first number that is not finite, if there is one. */
function pathToOverflow(value: unknown): string[] | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : [];
  if (typeof value !== 'object' || value === null) return undefined;
  // A bound that an interval does not have is infinite.
  if ('kind' in value && value.kind === 'interval' && 'lower' in value && 'upper' in value)
    return Number(value.lower) < Infinity && Number(value.upper) > -Infinity ? undefined : [];
  if (vectorOf(value)?.numbers.every(Number.isFinite)) return undefined;
  if (value instanceof PerformanceTable) {
    // NaN is an empty cell there.
    const k = value.isComplete() ? -1 : value.numbers.findIndex((x) => Math.abs(x) === Infinity);
    const n = value.alternatives.length;
    return k < 0 ? undefined : [value.alternatives[k % n], value.criteria[Math.floor(k / n)]];
  }
  const keyed = 'get' in value;
  for (const item of Symbol.iterator in value ? (value as Iterable<unknown>) : Object.values(value)) {
    const [id, inner] = keyed ? (item as [string, unknown]) : [undefined, item];
    const path = pathToOverflow(inner);
    if (path) return id === undefined ? path : [id, ...path];
  }
  return undefined;
}

/** The last guard: no output is too large, or holds NaN or an infinity. */
export function checkOutput(port: string, { fragments }: Payload, limits: Limits): void {
  for (const one of fragments) {
    checkEntries(port, entriesIn(one), limits);
    // An unset bound of a scale is infinite.
    const path = one.tag === 'criteriaScales' ? undefined : pathToOverflow(one.content);
    if (!path) continue;
    const where = path.length > 0 ? ` at ${path.map(quote).join(', ')}` : '';
    throw new InvalidInputError(`the output ${port} overflows${where}; rescale the values or the weights.`);
  }
}
