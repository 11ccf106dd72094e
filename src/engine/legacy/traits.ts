import type { DivizEdition, DivizSettings } from './diviz.js';

export const legacyEditions = ['released', 'current'] as const;
export type LegacyEditions = (typeof legacyEditions)[number];

export interface EditionOptions {
  /**
   * How the Decision Deck names of the first release take XMCDA 3 and 4. With `released`, the default, they answer in
   * a fixed version. With `current` they answer in the request's family, and need its scales, as all later names do.
   */
  readonly legacyEditions?: LegacyEditions;
}

/** How a service under a Decision Deck name differs from our own. It passes over what it does not know, with a warning. */
export interface Legacy {
  /** The end of its name, such as `PUT`. */
  readonly provider: string;
  /** The version of its answers, unless the request is in one of its `laterFamilies`. */
  readonly version: string;
  /** The version of its answers to XMCDA 3, if not 3.1.0. */
  readonly laterVersion?: string;
  /** The families in which it answers when it is asked in them: by default both. One that returns an image has none. */
  readonly laterFamilies?: readonly (3 | 4)[];
  /** The input whose family is the request's, if not `alternatives`. Without it, the first one that is XMCDA decides. */
  readonly leadingPort?: string;
  /** Whether it was released with a fixed answer version: see `EditionOptions`. */
  readonly released?: boolean;
  /** The one-call service that does the same job. */
  readonly successor?: string;
  /** What rests on inference, with no answer of the original to compare: all of it, or what these sentences say. */
  readonly inferred?: true | string;
  /** The faults of the original, and what we do instead. */
  readonly differences?: string;
  /** Its message on success. */
  readonly success?: string;
  /** Whether `messages` comes before the other outputs. */
  readonly messagesFirst?: boolean;
  /** Another name under which old clients get the messages too. */
  readonly messagesAlias?: string;
  /** The port of its parameters, if not `parameters`. */
  readonly parametersPort?: string;
  /** Other names of that port. */
  readonly parametersAliases?: readonly string[];
  /** Whether that port must be sent, even if every parameter has a default. */
  readonly parametersRequired?: boolean;
  /** What diviz knows of it, the newest edition first. */
  readonly diviz: readonly DivizEdition[];
  readonly divizSettings?: DivizSettings;
}

export function isCurrent({ released }: Legacy, options: EditionOptions): boolean {
  return !released || options.legacyEditions === 'current';
}

/** By the family of a request, the version of its answer where that is not `version`. */
export function laterVersionsOf({ laterVersion = '3.1.0', laterFamilies = [3, 4] }: Legacy): Map<number, string> {
  return new Map(laterFamilies.map((family) => [family, family === 3 ? laterVersion : '4.0.0']));
}
