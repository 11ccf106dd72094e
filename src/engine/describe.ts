import type { Domain } from '../model/parameter.js';
import { picturesOf } from './answer/pictures.js';
import type { PortTag } from './port.js';
import { type Declaration, parametersPortOf, type Purpose, takesProblem } from './service.js';
import { laterVersionsOf, type Legacy } from './legacy/traits.js';

export interface InputDescription {
  readonly name: string;
  readonly tag: PortTag;
  readonly required: boolean;
  readonly description: string;
  readonly aliases?: readonly string[];
}

export interface ParameterDescription extends Domain {
  readonly name: string;
  readonly required: boolean;
  readonly default?: unknown;
  readonly description: string;
}

export interface OutputDescription {
  readonly name: string;
  readonly tag: PortTag;
  readonly step: boolean;
  readonly description: string;
}

export interface PictureDescription {
  readonly name: string;
  readonly title: string;
  /** The outputs that it is drawn from. They need not be asked for. */
  readonly outputs: readonly string[];
}

/** A declaration as plain data, for the reference, the command and the page. */
export interface ServiceDescription {
  readonly name: string;
  readonly purpose: Purpose;
  readonly summary: string;
  readonly description: string;
  readonly inputs: readonly InputDescription[];
  /** Whether one whole problem, on the port `problem`, may fill the inputs. */
  readonly takesProblem: boolean;
  readonly parametersPort?: string;
  readonly parameters: readonly ParameterDescription[];
  /** All but `messages`, which every service returns. */
  readonly outputs: readonly OutputDescription[];
  /** The usual one first. */
  readonly pictures: readonly PictureDescription[];
  readonly example: Readonly<Record<string, unknown>>;
  readonly legacy?: Pick<Legacy, 'provider' | 'version' | 'successor' | 'inferred' | 'differences'> & {
    /** The versions in which it answers XMCDA 3 and 4. */
    readonly laterVersions: readonly string[];
    /** Whether it does so only with `--legacy-editions current`. */
    readonly released: boolean;
  };
  readonly featured?: Declaration['featured'];
}

function describeLegacy(legacy: Legacy): ServiceDescription['legacy'] {
  const { provider, version, successor, inferred, differences, released = false } = legacy;
  return {
    provider,
    version,
    laterVersions: [...laterVersionsOf(legacy).values()],
    released,
    successor,
    inferred,
    differences,
  };
}

export function describeService(service: Declaration): ServiceDescription {
  const { name, purpose, summary, description, example, legacy } = service;
  return {
    name,
    purpose,
    summary,
    description,
    inputs: Object.entries(service.inputs).map(([port, { tag, traits }]) => ({
      name: port,
      tag,
      required: traits.required,
      description: traits.description,
      aliases: traits.aliases,
    })),
    takesProblem: takesProblem(service),
    parametersPort: parametersPortOf(service),
    parameters: Object.entries(service.parameters).map(([id, parameter]) => ({
      name: id,
      ...parameter.domain,
      required: !parameter.fallback,
      default: parameter.fallback?.value,
      description: parameter.description,
    })),
    outputs: Object.entries(service.outputs).map(([port, { tag, traits }]) => ({
      name: port,
      tag,
      step: traits.step ?? false,
      description: traits.description,
    })),
    pictures: picturesOf(service).map(({ name, title, outputs }) => ({ name, title, outputs })),
    example,
    legacy: legacy && describeLegacy(legacy),
    featured: service.featured,
  };
}
