import { type Declaration, inputsOf } from '../../engine/service.js';
import { escapeText } from '../../formats/xml/write.js';

export const OPERATIONS = ['hello', 'solve', 'submitProblem', 'requestSolution', 'cancel'] as const;
export type Operation = (typeof OPERATIONS)[number];

export const STATUS_FIELD = 'service-status';
export const STATUS = { done: 0, pending: 1, failed: 2, unknown: 3 } as const;

/** The children of a response, in order. Bytes are a document that is escaped already. */
export type Reply = readonly (readonly [name: string, value: string | number | Uint8Array])[];

/** A child's value as the content of its element. */
export function contentOf(value: Reply[number][1]): string | Uint8Array {
  return typeof value === 'object' ? value : escapeText(String(value));
}

export function namespaceOf({ name }: Declaration): string {
  return `urn:xmcda-suite:${name}`;
}

/** Whether the child `outputs` selects the outputs, as it does unless the service has an input of that name. */
export function selectsOutputs(service: Declaration): boolean {
  return !inputsOf(service).has('outputs');
}
