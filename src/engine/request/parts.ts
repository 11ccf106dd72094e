import { quote, refuse } from '../../model/errors.js';
import type { Fragment, Tag } from '../../model/fragment.js';
import { didYouMean } from '../../model/suggest.js';
import type { Catalogue } from '../catalogue.js';
import { input } from '../port.js';
import { inputsOf } from '../service.js';
import { SeveralTablesError } from '../../formats/table/several-tables.js';
import type { SourceReader } from './reader.js';
import { portsOf, type Source } from './source.js';
import { byPort } from './whole-problem.js';

export type Parts = Map<string, readonly Fragment[]>;

/** The tag of each port name in the catalogue, and of each tag's own name: a JSON file says no more than that. */
export function tagsByName({ services }: Catalogue): Map<string, Tag> {
  const current = services.filter(({ legacy }) => !legacy).toReversed();
  const ports = [
    ...current.flatMap(({ outputs }) => Object.entries(outputs)),
    ...current.flatMap((one) => [...inputsOf(one)]),
  ];
  const tags = ports.flatMap(([name, { tag }]) => (tag === 'text' || tag === 'document' ? [] : [[name, tag] as const]));
  return new Map([...tags, ...tags.map(([, tag]) => [tag, tag] as const)]);
}

/** What a file holds, by port, before any service is chosen. `onSkip` hears of what an XMCDA document loses. */
export async function partsOf(
  source: Source,
  reader: SourceReader,
  catalogue: Catalogue,
  onSkip: (what: string, loss?: string) => void,
): Promise<Parts> {
  const ports = portsOf(source);
  const tags = tagsByName(catalogue);
  if (source.format === 'xmcda') {
    const known = new Map(Array.from(tags, ([port, tag]) => [port, { tag }]));
    return byPort(await reader.xmcda(source.text, undefined, { onSkip, converting: true }), known);
  }
  if (!ports) {
    try {
      return byPort(await reader.problem(source, []));
    } catch (error) {
      if (!(error instanceof SeveralTablesError) || source.format !== 'table') throw error;
      return partsOf({ format: 'json', json: error.problemOf(source.data) }, reader, catalogue, onSkip);
    }
  }
  const parts: Parts = new Map();
  for (const [port, json] of Object.entries(ports).filter(([name]) => name !== 'messages')) {
    const tag =
      tags.get(port) ??
      refuse(port, `${quote(port)} is not the name of a port or a tag.${didYouMean(port, tags.keys())}`);
    parts.set(port, (await reader.port(reader.sourceOf(json), port, input(tag, port)))?.fragments ?? []);
  }
  return parts;
}
