// The XMCDA version in which a legacy service answers.
import { familyOf } from '../../formats/xmcda/versions.js';
import { info, type Message } from '../../model/message.js';
import { dialectOf, type Source } from '../request/source.js';
import { inputsOf, type Service } from '../service.js';
import { type EditionOptions, isCurrent, laterVersionsOf, type Legacy } from './traits.js';

type Sources = ReadonlyMap<string, Source>;

function requestFamily(service: Service, { leadingPort = 'alternatives' }: Legacy, sources: Sources): number {
  const inputs = inputsOf(service);
  for (const port of [leadingPort, ...inputs.keys()]) {
    const dialect = inputs.get(port)?.tag === 'text' ? undefined : dialectOf(sources.get(port));
    if (dialect) return familyOf(dialect.version);
  }
  return 2;
}

export function legacyVersion(service: Service, legacy: Legacy, sources: Sources, options: EditionOptions): string {
  const later = laterVersionsOf(legacy).get(requestFamily(service, legacy, sources));
  if (later === undefined) return legacy.version;
  return isCurrent(legacy, options) ? later : (legacy.laterVersion ?? legacy.version);
}

/** Names the flag to a client that gets a released version in place of the family that it wrote. */
export function editionNotes(service: Service, legacy: Legacy, sources: Sources, options: EditionOptions): Message[] {
  if (isCurrent(legacy, options)) return [];
  const given = legacyVersion(service, legacy, sources, options);
  const current = legacyVersion(service, legacy, sources, { legacyEditions: 'current' });
  if (given === current) return [];
  return [
    info(`${service.name} answers in XMCDA ${given}; with --legacy-editions current it answers this in ${current}.`),
  ];
}
