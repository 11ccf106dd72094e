// The published names of the companions' ports vary, so a companion is also looked for among the undeclared inputs.
import { InvalidInputError, refuse } from '../../model/errors.js';
import type { Tag } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import { didYouMean } from '../../model/suggest.js';
import type { Payload } from '../port.js';
import { SourceReader } from '../request/reader.js';
import { isBlank } from '../request/receive.js';
import { dialectOf, type ReadOptions } from '../request/source.js';
import { inputsOf, type Service } from '../service.js';
import { agree, companionsOf, isLater, partOf } from './companions.js';
import { inSpellingOf4 } from './spelling.js';

/** What was sent, if it is a sound XMCDA 3 or 4 document that holds the tag. */
async function holding(sent: unknown, tag: Tag, reader: SourceReader): Promise<Payload | undefined> {
  const source = inSpellingOf4(reader.sourceOf(sent));
  if (source.format !== 'xmcda' || !source.text.includes(tag) || !isLater(dialectOf(source))) return undefined;
  const payload = await reader.xmcda(source.text, [tag]);
  return partOf(payload, tag).length > 0 ? payload : undefined;
}

/** Fills the ports of the companions that are still missing, and warns of every other undeclared input. */
export async function adoptUndeclared(
  service: Service,
  sent: Readonly<Record<string, unknown>>,
  payloads: Map<string, Payload>,
  options: ReadOptions,
): Promise<Message[]> {
  const known = [...inputsOf(service)].flatMap(([port, { traits }]) => [port, ...(traits.aliases ?? [])]);
  const undeclared = Object.keys(sent).filter((name) => !known.includes(name) && !isBlank(sent[name]));
  const reader = new SourceReader(options);
  const adopted = new Set<string>();
  const faults = new Map<string, string>();
  for (const { port, tag, main } of companionsOf(service)) {
    const isFound = [port, main].some((one) => partOf(payloads.get(one), tag).length > 0);
    if (isFound || !isLater(payloads.get(main))) continue;
    let first: { readonly name: string; readonly payload: Payload } | undefined;
    for (const name of undeclared) {
      const payload = await holding(sent[name], tag, reader).catch((error: unknown) => {
        if (!(error instanceof InvalidInputError)) throw error;
        faults.set(name, error.message);
      });
      if (!payload) continue;
      first ??= { name, payload };
      if (!agree(partOf(first.payload, tag), partOf(payload, tag)))
        refuse(port, `${first.name} and ${name} hold different ${tag}. Send the right one as ${port}.`);
      adopted.add(name);
    }
    if (first) payloads.set(port, first.payload);
  }
  return undeclared
    .filter((name) => !adopted.has(name))
    .map((name) => {
      const more = faults.has(name) ? ` ${faults.get(name)}` : didYouMean(name, known);
      return warning(`${name} is ignored: ${service.name} has no such input.${more}`);
    });
}
