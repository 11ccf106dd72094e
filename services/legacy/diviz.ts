// A short way to declare what diviz knows of a service. `checks/diviz-ports.test.ts` compares it with the descriptors.
import { type DivizEdition, type DivizField, divizId } from '../../src/engine/legacy/diviz.js';

/** A field is a label unless it says otherwise. A list of choices has the ids `item0`, `item1`…; the first is the default. */
export type Field = Omit<DivizField, 'type' | 'choices'> & {
  readonly type?: DivizField['type'];
  readonly choices?: DivizField['choices'] | readonly string[];
};

/** The names of ports by id, or in the order of the ids `input1`, `input2`… or `output1`… */
type Ports = readonly string[] | Readonly<Record<string, string>>;

/** An edition. What it leaves out is as its provider has it, and other ids are the ports' names. */
export interface Edition {
  readonly versions?: readonly string[];
  readonly xmcda?: 2 | 3;
  readonly inputs?: Ports;
  /** Beside a list of inputs, by default the service's outputs in their order, and then `messages`. */
  readonly outputs?: Ports;
  /** By the name of a port, its fields from number 1 on. `null` is a number that has no field. */
  readonly forms?: Readonly<Record<string, readonly (Field | null)[]>>;
  /** The names of the ports that take a file, and not their form, unless a workflow says otherwise. */
  readonly fileByDefault?: readonly string[];
  /** The ids of the ports that our service lacks. */
  readonly unserved?: readonly string[];
}

export interface DivizDefaults {
  readonly versions: readonly string[];
  /** The number in the first id of a list of ports, if not 1. */
  readonly firstId?: number;
}

/** Choices whose ids are their values. */
export function items(...values: readonly string[]): Record<string, string> {
  return Object.fromEntries(values.map((value) => [value, value]));
}

function byId(given: Ports, prefix: string, first: number): Readonly<Record<string, string>> {
  if (!Array.isArray(given)) return given as Readonly<Record<string, string>>;
  return Object.fromEntries(given.map((name: string, k) => [`${prefix}${first + k}`, name]));
}

function fieldOf({ type = 'label', choices: given, ...rest }: Field): DivizField {
  if (!given) return { type, ...rest };
  const choices = byId(given, 'item', 0);
  return { type, choices, default: Object.keys(choices)[0], ...rest };
}

export function editionOf(
  edition: Edition,
  { versions, firstId = 1 }: DivizDefaults,
  declared: readonly string[],
): DivizEdition {
  const outputs = edition.outputs ?? (Array.isArray(edition.inputs) ? [...declared, 'messages'] : {});
  const inputs = byId(edition.inputs ?? {}, 'input', firstId);
  const forms = Object.entries(edition.forms ?? {}).map(([port, fields]) => [
    divizId(inputs, port),
    Object.fromEntries(fields.flatMap((field, k) => (field ? [[k + 1, fieldOf(field)]] : []))),
  ]);
  return {
    versions: edition.versions ?? versions,
    xmcda: edition.xmcda,
    inputs,
    outputs: byId(outputs, 'output', firstId),
    unserved: edition.unserved ?? [],
    forms: Object.fromEntries(forms),
    fileByDefault: edition.fileByDefault?.map((port) => divizId(inputs, port)) ?? [],
  };
}

/** `01`, `02`… for the rows of a form that has from one to twenty. */
export function rowNumbers(count: string | undefined): string[] {
  return Array.from({ length: Math.min(Number(count || 1), 20) }, (_, k) => String(k + 1).padStart(2, '0'));
}
