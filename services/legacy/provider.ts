// A provider says once what its services share, and each of them declares only the rest.
import type { Tag } from '../../src/model/fragment.js';
import type { ParameterSet } from '../../src/model/parameter.js';
import { type defineService, type Input, input } from '../../src/engine/declare.js';
import type { Legacy } from '../../src/engine/legacy/traits.js';
import type { Inputs, Outputs, Service } from '../../src/engine/service.js';
import { type DivizDefaults, type Edition, editionOf } from './diviz.js';
import { RELEASED } from './released.js';

/** What XMCDA 3 takes out of `criteria` and `categories`. An input that `alsoReads` one gets a port for it. */
const COMPANIONS = {
  criteriaScales: 'The directions and scales',
  criteriaThresholds: 'The thresholds',
  categoriesValues: 'The ranks',
};

type CompanionInputs = { readonly [G in keyof typeof COMPANIONS]: Input<unknown, G> };

export interface Traits extends Omit<Legacy, 'released' | 'diviz'> {
  /** The ports of companions, where they are not named after their tags. Any other tag that is `alsoReads` may be added. */
  readonly companions?: Partial<Record<Tag, string>>;
  readonly diviz: DivizDefaults;
}

export type NoParameters = Readonly<Record<never, never>>;

export type LegacyDeclaration<N extends string, I extends Inputs, P extends ParameterSet, O extends Outputs> = Omit<
  Parameters<typeof defineService<N, I, P, O>>[0],
  'parameters' | 'legacy'
> & {
  readonly parameters?: P;
  /** Where it differs from its provider's other services. */
  readonly legacy?: Partial<Omit<Traits, 'provider' | 'diviz'>>;
  /** Its editions, the newest first. By default there is one, with the provider's versions and no forms. */
  readonly diviz?: Edition | readonly Edition[];
};

export type LegacyService<N extends string, I extends Inputs, P extends ParameterSet, O extends Outputs> = Service<
  N,
  I & CompanionInputs,
  P,
  O
>;

/** An input that the service declares under a companion's name is that companion's port; the others are added. */
function withCompanions(declared: Inputs, ports: Traits['companions'] = {}): Inputs {
  const inputs = { ...declared };
  const contents: Partial<Record<Tag, string>> = COMPANIONS;
  for (const [main, { traits }] of Object.entries(declared)) {
    for (const tag of traits.alsoReads?.filter((one) => one in contents || one in ports) ?? []) {
      const port = ports[tag] ?? tag;
      const description = `${contents[tag] ?? `The ${tag}`} that go with \`${main}\`, where that does not hold them.`;
      inputs[port] = (inputs[port] ?? input(tag, description).optional()).with({ companionOf: main });
    }
  }
  return inputs;
}

export class Provider {
  constructor(private readonly traits: Traits) {}

  /** For a family of its services that share more. */
  with(traits: Partial<Omit<Traits, 'provider'>>): Provider {
    return new Provider({ ...this.traits, ...traits });
  }

  /** As `defineService`. */
  service<const N extends string, I extends Inputs, O extends Outputs, P extends ParameterSet = NoParameters>(
    declaration: LegacyDeclaration<N, I, P, O>,
  ): LegacyService<N, I, P, O> {
    const { inputs, parameters = {}, legacy: own, diviz: editions = {}, ...rest } = declaration;
    const { companions, diviz: defaults, ...traits } = { ...this.traits, ...own };
    const diviz = [editions].flat().map((edition) => editionOf(edition, defaults, Object.keys(rest.outputs)));
    const legacy = { ...traits, released: RELEASED.has(rest.name), diviz };
    const service = { ...rest, inputs: withCompanions(inputs, companions), parameters, legacy };
    return service as unknown as LegacyService<N, I, P, O>;
  }
}

/** The same service under another of its published names. */
export function alsoNamed<const N extends string, I extends Inputs, P extends ParameterSet, O extends Outputs>(
  name: N,
  service: Service<string, I, P, O>,
): Service<N, I, P, O> {
  return { ...service, name, summary: `Another name of ${service.name}.` };
}
