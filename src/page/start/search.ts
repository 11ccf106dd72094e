import type { ServiceDescription } from '../../engine/describe.js';
import { labelOf, PURPOSES, titleOf } from '../words.js';

/** The well-known methods first, the legacy names last, and otherwise as the catalogue has them. */
export function featuredFirst(services: readonly ServiceDescription[]): ServiceDescription[] {
  const place = ({ featured, legacy }: ServiceDescription): number =>
    featured?.place ?? services.length + (legacy ? 1 : 0);
  return services.toSorted((a, b) => place(a) - place(b));
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The services that hold every word: first those that hold them in their names, then in their summaries. */
export function search(services: readonly ServiceDescription[], query: string): ServiceDescription[] {
  const words = plain(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  const depthOf = (service: ServiceDescription): number => {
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
