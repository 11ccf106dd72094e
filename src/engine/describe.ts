import type { Domain } from '../model/parameter.js';
import { picturesOf } from './answer/pictures.js';
import type { PortTag } from './port.js';
import { type Declaration, parametersPortOf, type Purpose, takesProblem } from './service.js';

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
  readonly legacy?: { readonly version: string; readonly successor?: string };
  readonly featured?: Declaration['featured'];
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
    legacy: legacy && { version: legacy.version, successor: legacy.successor },
    featured: service.featured,
  };
}
