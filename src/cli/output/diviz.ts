import { familyOf } from '../../formats/xmcda/versions.js';
import { attribute, type Attributes, attributes, DECLARATION, element, escapeText } from '../../formats/xml/write.js';
import type { InputDescription, ParameterDescription, ServiceDescription } from '../../engine/describe.js';
import { type DivizEdition, type DivizField, divizId } from '../../engine/legacy/diviz.js';
import type { PortTag } from '../../engine/port.js';
import { packageVersion } from '../../formats/package-path.js';

/** diviz joins two ports only if their tags have the same name, and XMCDA 2 has other names for these. */
const TAGS_IN_2: Partial<Record<PortTag, string>> = {
  alternativesMatrix: 'alternativesComparisons',
  criteriaMatrix: 'criteriaComparisons',
  criteriaFunctions: 'criteria',
  criteriaHierarchy: 'hierarchy',
  alternativesAssignments: 'alternativesAffectations',
  programParameters: 'methodParameters',
  programExecutionResult: 'methodMessages',
};

/** The XMCDA value that each kind of parameter takes. */
const VALUE_TAGS = {
  real: 'real',
  integer: 'integer',
  boolean: 'boolean',
  choice: 'label',
  text: 'label',
  list: 'label',
  counts: 'label',
  numbers: 'label',
} as const;

const ENTRY_TYPES = { real: 'float', integer: 'int', boolean: 'boolean', switch: 'boolean', label: 'string' } as const;

function block(name: string, children: readonly string[], values: Attributes = {}): string {
  return element(name, `\n${children.join('\n')}\n`, attributes(values));
}

function text(name: string, content: string): string {
  return element(name, escapeText(content));
}

function documentation(description: string): string {
  return element('documentation', text('description', description));
}

/** A field of a form, with the parameter that says what it means. */
interface FormField extends DivizField {
  readonly number: string;
  readonly parameter?: ParameterDescription;
}

/** A field cannot be left blank, so none is offered without a need or a default. */
function ownFields(parameters: readonly ParameterDescription[]): FormField[] {
  return parameters
    .filter((one) => one.required || one.default !== undefined)
    .map((parameter, k) => ({
      number: String(k + 1),
      name: parameter.name,
      type: VALUE_TAGS[parameter.type],
      choices: parameter.choices && Object.fromEntries(parameter.choices.map((choice) => [choice, choice])),
      default: String(parameter.default ?? ''),
      parameter,
    }));
}

function publishedFields(
  form: DivizEdition['forms'][string],
  parameters: readonly ParameterDescription[],
): FormField[] {
  return Object.entries(form).map(([number, field]) => ({
    ...field,
    number,
    parameter: parameters.find(({ name }) => name === field.name),
  }));
}

function entry({ number, name, type, choices, default: initial, parameter }: FormField, port: string): string {
  const mark = `%${number}`;
  const { description = name ?? port, expected = '', minimum, maximum, above, below } = parameter ?? {};
  const bounds = Object.entries({ '>=': minimum, '>': above, '<=': maximum, '<': below });
  const tests = bounds.flatMap(([sign, bound]) => (bound === undefined ? [] : `${mark} ${sign} ${bound}`));
  const items = Object.entries(choices ?? {}).map(([id, value]) =>
    element('item', text('description', value) + text('value', value), attribute('id', id)),
  );
  return block(
    'entry',
    [
      documentation(description),
      ...(choices ? [block('items', items)] : []),
      ...(tests.length > 0
        ? [element('constraint', text('description', expected) + text('code', tests.join(' && ')))]
        : []),
      ...(initial ? [text('defaultValue', initial)] : []),
    ],
    { id: mark, type: choices ? 'enum' : ENTRY_TYPES[type], displayName: name ?? port },
  );
}

/** The document that diviz fills in from its form, and that form. */
function form(fields: readonly FormField[], port: string, tag: string, prefersFile = false): string[] {
  if (fields.length === 0) return [element('xmcda', '', attribute('tag', tag))];
  const template = fields
    .filter(({ type }) => type !== 'switch')
    .map(({ number, name, type }) => {
      const value = element('value', element(type, `%${number}`));
      const content = tag === 'methodParameters' ? value : element('values', value);
      return element('parameter', content, name === undefined ? '' : attributes({ id: name, name }));
    });
  const entries = fields.map((field) => entry(field, port));
  return [
    element('xmcda', `<![CDATA[\n${block(tag, template)}\n]]>`, attribute('tag', tag)),
    block('gui', entries, { status: prefersFile ? 'preferFile' : 'preferGUI' }),
  ];
}

/**
 * The `description-wsDD.xml` from which diviz learns a program's ports. With the edition of a legacy service it has the
 * original's version, ids and forms, by which a saved workflow finds them.
 */
export function divizDescription(service: ServiceDescription, edition?: DivizEdition): string {
  const { name, legacy, parameters, parametersPort } = service;
  const isVersion2 = legacy !== undefined && (edition?.xmcda ?? familyOf(legacy.version)) === 2;
  const tagOf = (tag: PortTag): string =>
    tag === 'text' || tag === 'document' ? 'other' : (isVersion2 && TAGS_IN_2[tag]) || tag;

  const inputs: InputDescription[] = [...service.inputs];
  if (parametersPort !== undefined && parameters.length > 0) {
    const required = parameters.some((one) => one.required);
    inputs.push({ name: parametersPort, tag: 'programParameters', description: 'The parameters.', required });
  }
  const outputs = [
    ...service.outputs.filter(({ step }) => !step),
    { name: 'messages', tag: 'programExecutionResult', description: 'Warnings, or the cause of a refusal.' } as const,
  ];
  const inputId = (port: string): string => (edition ? divizId(edition.inputs, port) : `input_${port}`);

  const inputBlocks = inputs.map(({ name: port, tag, description, required }) => {
    const id = inputId(port);
    const published = edition?.forms[id];
    const fields = published
      ? publishedFields(published, parameters)
      : ownFields(port === parametersPort ? parameters : []);
    const content = form(fields, port, tagOf(tag), edition?.fileByDefault.includes(id));
    const naming = { id, name: port, displayName: port, isoptional: required ? '0' : '1' };
    return block('input', [documentation(description), ...content], naming);
  });
  const outputBlocks = outputs.map(({ name: port, tag, description }) => {
    const published = edition && divizId(edition.outputs, port);
    const id = published && !inputs.some((one) => inputId(one.name) === published) ? published : `output_${port}`;
    return block('output', [documentation(description), ...form([], port, tagOf(tag))], {
      id,
      name: port,
      displayName: port,
    });
  });

  const provider = legacy?.provider ?? 'xmcda-suite';
  const program = legacy ? name.slice(0, -provider.length - 1) : name;
  const version = edition?.versions.at(-1) ?? packageVersion();
  const description = block('program_description', [
    element('program', '', attributes({ provider, name: program, version, displayName: program })),
    documentation(`${service.summary}\n\n${service.description}`),
    block('parameters', [...inputBlocks, ...outputBlocks]),
  ]);
  return `${DECLARATION}\n${description}`;
}
