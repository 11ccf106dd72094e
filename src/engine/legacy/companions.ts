// XMCDA 2 keeps scales and thresholds within the criteria, and ranks within the categories. From XMCDA 3 on these are
// companions: tags of their own, which may come on another port. A service reads either form through its main port.
import { isDeepStrictEqual } from 'node:util';
import { familyOf } from '../../formats/xmcda/versions.js';
import { InvalidInputError, refuse } from '../../model/errors.js';
import type { Fragment, Tag } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import type { Payload } from '../port.js';
import { blame } from '../refusal.js';
import type { Service } from '../service.js';
import { type EditionOptions, isCurrent, type Legacy } from './traits.js';

type Payloads = ReadonlyMap<string, Payload>;

export interface Companion {
  readonly port: string;
  readonly tag: Tag;
  /** The port that it completes. */
  readonly main: string;
}

export function companionsOf({ inputs }: Service): Companion[] {
  return Object.entries(inputs).flatMap(([port, { tag, traits }]) =>
    traits.companionOf === undefined ? [] : { port, tag: tag as Tag, main: traits.companionOf },
  );
}

/** Whether it came in XMCDA 3 or 4. */
export function isLater(payload: Pick<Payload, 'version'> | undefined): boolean {
  return payload?.version !== undefined && familyOf(payload.version) > 2;
}

/** The fragments of this tag that say something. */
export function partOf(payload: Payload | undefined, tag: Tag): Fragment[] {
  return (payload?.fragments ?? []).filter(
    (one) => one.tag === tag && !(one.content instanceof Map && one.content.size === 0),
  );
}

export function agree(one: readonly Fragment[], other: readonly Fragment[]): boolean {
  return isDeepStrictEqual(
    one.map(({ content }) => content),
    other.map(({ content }) => content),
  );
}

/** Adds what came on each companion's port to its main port. Later criteria without scales get no silent default. */
export function joinCompanions(
  service: Service,
  legacy: Legacy,
  sent: Payloads,
  options: EditionOptions,
): { readonly payloads: Payloads; readonly messages: Message[] } {
  const payloads = new Map(sent);
  const messages: Message[] = [];
  for (const { port, tag, main } of companionsOf(service)) {
    const document = payloads.get(main);
    if (!document) continue;
    const [own, given] = [partOf(document, tag), partOf(sent.get(port), tag)];
    if (given.length > 0) {
      // XMCDA 2 criteria keep what they say of themselves where the companion is silent.
      const isCompleted = tag !== 'categoriesValues' && document.version !== undefined && !isLater(document);
      const kept = document.fragments.filter((one) => isCompleted || one.tag !== tag);
      payloads.set(main, { ...document, fragments: [...kept, ...given] });
      if (own.length > 0 && !agree(own, given))
        messages.push(warning(`${port} overrides the ${tag} that came within ${main}.`));
    } else if (tag === 'criteriaScales' && own.length === 0 && isLater(document)) {
      if (service.inputs[main].traits.mayLackScales) continue;
      const cause = `this input is missing; in XMCDA 3 and 4, ${main} does not say whether more or less is better.`;
      if (isCurrent(legacy, options)) refuse(port, `${cause} Send a criteriaScales document.`);
      messages.push(warning(`${port}: ${cause}`));
    }
  }
  return { payloads, messages };
}

/** Throws a refusal again. One that is about a companion names the port on which that came. */
export function blameSender(service: Service, sent: Payloads, error: unknown): never {
  const blamed = error instanceof InvalidInputError ? error.place.port : undefined;
  const companion = companionsOf(service).find(({ tag }) => tag === blamed);
  if (!companion) throw error;
  const { port, tag, main } = companion;
  const document = sent.get(main);
  const isWithin = !isLater(document) || partOf(document, tag).length > 0;
  return blame(isWithin && !sent.has(port) ? main : port, error);
}
