// From the values that a workflow stores for a form, to parameters by name.
import { quote } from '../../../model/errors.js';
import type { DivizField } from '../../legacy/diviz.js';
import { parametersPortOf, type Service } from '../../service.js';

interface FormContext {
  /** The port, by its id in diviz and by its name. */
  readonly id: string;
  readonly port: string;
  readonly service: Service;
  readonly stored: (id: string) => string | undefined;
  readonly fault: (text: string) => unknown;
  readonly ignore: (parameter: string) => unknown;
}

/** The ids under which a workflow may store the field of this number. */
export function fieldIds(port: string, number: string, { position }: DivizField): string[] {
  return [`${port}-gui-value-placeholder-${number}`, ...(position === undefined ? [] : [`${port}-gui-${position}`])];
}

const BOOLEANS = new Map(Object.entries({ 1: true, true: true, 0: false, false: false }));

/** Nothing, for a text that the field cannot hold. */
function valueOf({ type, choices }: DivizField, stored: string): string | number | boolean | undefined {
  const text = choices ? new Map(Object.entries(choices)).get(stored) : stored;
  if (text === undefined || type === 'label') return text;
  if (type === 'boolean') return BOOLEANS.get(text);
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function literalOf(form: Readonly<Record<string, DivizField>>, context: FormContext): object {
  const { id, port, service, stored } = context;
  const textOf = (number: string): string | undefined => {
    const field = form[number];
    const text = fieldIds(id, number, field)
      .map(stored)
      .find((one) => one !== undefined);
    const mayBeEmpty = field.type === 'label' && !field.choices;
    return (mayBeEmpty ? text : text || undefined) ?? field.default;
  };
  const declared = port === parametersPortOf(service) ? Object.keys(service.parameters) : undefined;
  const literal = new Map<string, unknown>();
  for (const [number, field] of Object.entries(form)) {
    const text = textOf(number);
    const counts = !field.if || Object.entries(field.if).some(([other, value]) => textOf(other) === value);
    if (text === undefined || !counts || field.type === 'switch') continue;
    const name = field.name ?? declared?.[0] ?? port;
    const value = valueOf(field, text);
    const expected = field.choices
      ? `one of ${Object.keys(field.choices).join(', ')}`
      : `a value of type ${field.type}`;
    if (value === undefined) context.fault(`has ${quote(text)} for ${name}; expected ${expected}.`);
    else if (declared && !declared.some((one) => one.toLowerCase() === name.toLowerCase())) context.ignore(name);
    else literal.set(name, value);
  }
  return Object.fromEntries(literal);
}
