import { familyOf } from '../formats/xmcda/versions.js';
import { attribute, type Attributes, attributes, DECLARATION, element, escapeText } from '../formats/xml/write.js';
import type { ParameterDescription, ServiceDescription } from '../engine/describe.js';
import type { PortTag } from '../engine/port.js';
import { packageVersion } from './version.js';

/** diviz joins two ports only if their tags have the same name, and XMCDA 2 has other names for these. */
const TAGS_IN_2: Partial<Record<PortTag, string>> = {
  alternativesMatrix: 'alternativesComparisons',
  alternativesAssignments: 'alternativesAffectations',
  programParameters: 'methodParameters',
  programExecutionResult: 'methodMessages',
};

/** For each kind of parameter, diviz's kind of field and the XMCDA value that it fills. */
const FIELDS = {
  real: ['float', 'real'],
  integer: ['int', 'integer'],
  boolean: ['boolean', 'boolean'],
  choice: ['enum', 'label'],
  text: ['string', 'label'],
  list: ['string', 'label'],
} as const;

function block(name: string, children: readonly string[], values: Attributes = {}): string {
  return element(name, `\n${children.join('\n')}\n`, attributes(values));
}

function text(name: string, content: string): string {
  return element(name, escapeText(content));
}

function documentation(description: string): string {
  return element('documentation', text('description', description));
}

function entry(parameter: ParameterDescription, mark: string): string {
  const { name, type, description, choices, expected, minimum, maximum, above, below } = parameter;
  const bounds = Object.entries({ '>=': minimum, '>': above, '<=': maximum, '<': below });
  const tests = bounds.flatMap(([sign, bound]) => (bound === undefined ? [] : `${mark} ${sign} ${bound}`));
  const items = choices?.map((choice) =>
    element('item', text('description', choice) + text('value', choice), attribute('id', choice)),
  );
  const initial = String(parameter.default ?? '');
  return block(
    'entry',
    [
      documentation(description),
      ...(items ? [block('items', items)] : []),
      ...(tests.length > 0
        ? [element('constraint', text('description', expected) + text('code', tests.join(' && ')))]
        : []),
      ...(initial === '' ? [] : [text('defaultValue', initial)]),
    ],
    { id: mark, type: FIELDS[type][0], displayName: name },
  );
}

/** The document that diviz fills in from its form, and that form. A field cannot be left blank, so none is offered without a need or a default. */
function form(all: readonly ParameterDescription[], tag: string): string[] {
  const parameters = all.filter((one) => one.required || one.default !== undefined);
  if (parameters.length === 0) return [element('xmcda', '', attribute('tag', tag))];
  const template = parameters.map(({ name, type }, k) => {
    const value = element('value', element(FIELDS[type][1], `%${k + 1}`));
    return element(
      'parameter',
      tag === 'methodParameters' ? value : element('values', value),
      attributes({ id: name, name }),
    );
  });
  return [
    element('xmcda', `<![CDATA[\n${block(tag, template)}\n]]>`, attribute('tag', tag)),
    block(
      'gui',
      parameters.map((one, k) => entry(one, `%${k + 1}`)),
      { status: 'preferGUI' },
    ),
  ];
}

/** The `description-wsDD.xml` from which diviz learns a program's ports. */
export function divizDescription(service: ServiceDescription): string {
  const { name, legacy, parameters, parametersPort } = service;
  const isVersion2 = legacy !== undefined && familyOf(legacy.version) === 2;
  const tagOf = (tag: PortTag): string =>
    tag === 'text' || tag === 'document' ? 'other' : (isVersion2 && TAGS_IN_2[tag]) || tag;
  const holds = (tag: PortTag): string[] => [element('xmcda', '', attribute('tag', tagOf(tag)))];
  const port = (
    kind: 'input' | 'output',
    id: string,
    description: string,
    content: readonly string[],
    required?: boolean,
  ): string =>
    block(kind, [documentation(description), ...content], {
      id: `${kind}_${id}`,
      name: id,
      displayName: id,
      ...(required !== undefined && { isoptional: required ? '0' : '1' }),
    });

  const ports = [
    ...service.inputs.map((one) => port('input', one.name, one.description, holds(one.tag), one.required)),
    ...(parametersPort !== undefined && parameters.length > 0
      ? [
          port(
            'input',
            parametersPort,
            'The parameters.',
            form(parameters, tagOf('programParameters')),
            parameters.some((one) => one.required),
          ),
        ]
      : []),
    ...service.outputs
      .filter(({ step }) => !step)
      .map((one) => port('output', one.name, one.description, holds(one.tag))),
    port('output', 'messages', 'Warnings, or the cause of a refusal.', holds('programExecutionResult')),
  ];
  // A Decision Deck name ends in its provider.
  const [, program = name, provider = 'xmcda-suite'] = (legacy && /^(.+?)-(J-MCDA|[^-]+)$/.exec(name)) ?? [];
  const description = block('program_description', [
    element('program', '', attributes({ provider, name: program, version: packageVersion(), displayName: program })),
    documentation(`${service.summary}\n\n${service.description}`),
    block('parameters', ports),
  ]);
  return `${DECLARATION}\n${description}`;
}
