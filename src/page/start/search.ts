import type { ServiceEntry } from '../../engine/describe-form.js';
import { labelOf } from '../../model/words.js';
import { PURPOSES, titleOf } from '../words.js';

/** The well-known methods first, and otherwise as the catalogue has them. */
export function featuredFirst<S extends ServiceEntry>(services: readonly S[]): S[] {
  const place = ({ featured }: S): number => featured?.place ?? Number.MAX_SAFE_INTEGER;
  return services.toSorted((a, b) => place(a) - place(b));
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The services that hold every word: first those that hold them in their names, then in their summaries. */
export function search(services: readonly ServiceEntry[], query: string): ServiceEntry[] {
  const words = plain(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  const depthOf = (service: ServiceEntry): number => {
    const { name, summary, purpose, description } = service;
    const layers = [
      `${name} ${labelOf(name)} ${titleOf(service)}`,
      summary,
      PURPOSES[purpose].join(' '),
      description,
    ].map(plain);
    const depths = words.map((word) => layers.findIndex((layer) => layer.includes(word)));
    return depths.includes(-1) ? -1 : Math.max(0, ...depths);
  };
  return featuredFirst(services)
    .map((service) => ({ service, depth: depthOf(service) }))
    .filter(({ depth }) => depth >= 0)
    .sort((a, b) => a.depth - b.depth)
    .map(({ service }) => service);
}
