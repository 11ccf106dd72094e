import { type Attributes, attributes, DECLARATION, escapeText } from '../../formats/xml/write.js';
import { describeService, type ParameterDescription, type ServiceDescription } from '../../engine/describe.js';
import { type Declaration, PROBLEM_PORT } from '../../engine/service.js';
import { namespaceOf, type Operation, OPERATIONS, selectsOutputs, STATUS_FIELD } from './contract.js';

interface Field {
  readonly name: string;
  readonly about: string;
  readonly optional?: boolean;
  readonly type?: 'int';
}

interface Signature {
  readonly about: string;
  readonly request: readonly Field[];
  readonly response: readonly Field[];
}

const holding = (tag: string): string => (tag === 'text' || tag === 'document' ? '' : ` Holds ${tag}.`);

function describeParameter({ name, expected, required, default: fallback }: ParameterDescription): string {
  const otherwise = fallback === undefined ? '' : `, by default ${String(fallback)}`;
  return ` ${name}: ${expected}${required ? ', required' : otherwise}.`;
}

/** Aliases are accepted but not declared: they would give a code generator two fields for one input. */
function inputFields({ inputs, parameters, parametersPort, takesProblem }: ServiceDescription): Field[] {
  const fields: Field[] = inputs.map(({ name, tag, required, description }) => ({
    name,
    about: `${description}${holding(tag)}${required && takesProblem ? ' Required, unless problem holds it.' : ''}`,
    optional: !required || takesProblem,
  }));
  if (parametersPort !== undefined) {
    const about = `The parameters.${parameters.map(describeParameter).join('') || ' This service has none.'}`;
    fields.push({ name: parametersPort, about, optional: true });
  }
  if (takesProblem)
    fields.push({ name: PROBLEM_PORT, about: 'A whole problem, which fills the inputs not given.', optional: true });
  return fields;
}

function signaturesOf(service: Declaration): Record<Operation, Signature> {
  const described = describeService(service);
  const inputs = inputFields(described);
  if (selectsOutputs(service)) {
    const about = 'The names of the outputs to return, separated by spaces. explain adds the intermediate tables.';
    inputs.push({ name: 'outputs', about, optional: true });
  }
  const outputs = described.outputs.map(({ name, tag, step, description }) => ({
    name,
    about: `${description}${holding(tag)}${step ? ' Returned only when asked for.' : ''}`,
    optional: true,
  }));
  const message = { name: 'message', about: 'A sentence for people.' };
  const messages = { name: 'messages', about: 'An XMCDA document with the warnings, or with the cause of a failure.' };
  const ticket = { name: 'ticket', about: 'What submitProblem gave.' };
  const status: Field = {
    name: STATUS_FIELD,
    about: '0 done, 1 pending, 2 failed or cancelled, 3 unknown or expired ticket.',
    type: 'int',
  };
  return {
    hello: { about: 'Tells that the service is there.', request: [], response: [message] },
    solve: { about: 'Solves a problem within the call.', request: inputs, response: [...outputs, messages, status] },
    submitProblem: {
      about: 'Stores a problem to be solved, and gives its ticket.',
      request: inputs,
      response: [message, { ...ticket, about: 'For requestSolution and cancel.' }],
    },
    requestSolution: {
      about: "Waits a while for a ticket's job, and gives its outputs or its state.",
      request: [ticket],
      response: [...outputs, ticket, messages, status],
    },
    cancel: { about: "Stops a ticket's job.", request: [ticket], response: [message, ticket, status] },
  };
}

/** The lines of an element, with its children indented. */
function block(tag: string, values: Attributes, ...children: string[][]): string[] {
  const start = `<${tag}${attributes(values)}`;
  const lines = children.flat();
  return lines.length === 0 ? [`${start}/>`] : [`${start}>`, ...lines.map((line) => `  ${line}`), `</${tag}>`];
}

const documentation = (text: string): string[] => [`<wsdl:documentation>${escapeText(text)}</wsdl:documentation>`];

function wrapper(name: string, fields: readonly Field[]): string[] {
  const children = fields.map(({ name, about, optional, type = 'string' }) =>
    block('xsd:element', { name, type: `xsd:${type}`, minOccurs: optional ? '0' : undefined }, [
      `<xsd:annotation><xsd:documentation>${escapeText(about)}</xsd:documentation></xsd:annotation>`,
    ]),
  );
  return block('xsd:element', { name }, block('xsd:complexType', {}, block('xsd:sequence', {}, ...children)));
}

function binding(name: string, portType: string, soap: string): string[] {
  const body = block(`${soap}:body`, { use: 'literal' });
  return block(
    'wsdl:binding',
    { name, type: `tns:${portType}` },
    block(`${soap}:binding`, { style: 'document', transport: 'http://schemas.xmlsoap.org/soap/http' }),
    ...OPERATIONS.map((operation) =>
      block(
        'wsdl:operation',
        { name: operation },
        block(`${soap}:operation`, { soapAction: operation }),
        block('wsdl:input', {}, body),
        block('wsdl:output', {}, body),
      ),
    ),
  );
}

/** A service's WSDL: document/literal wrapped, in SOAP 1.1 and 1.2. `address` is the service's own URL. */
export function wsdlOf(service: Declaration, address: string): string {
  const { name, summary } = service;
  const targetNamespace = namespaceOf(service);
  const signatures = Object.entries(signaturesOf(service));
  const elements = new Map(
    signatures.flatMap(([operation, { request, response }]): [string, readonly Field[]][] => [
      [operation, request],
      [`${operation}Response`, response],
    ]),
  );
  const portType = `${name}PortType`;
  const bindings = Object.entries({ soap: '', soap12: '12' });
  const definitions = block(
    'wsdl:definitions',
    {
      name,
      targetNamespace,
      'xmlns:tns': targetNamespace,
      'xmlns:wsdl': 'http://schemas.xmlsoap.org/wsdl/',
      'xmlns:soap': 'http://schemas.xmlsoap.org/wsdl/soap/',
      'xmlns:soap12': 'http://schemas.xmlsoap.org/wsdl/soap12/',
      'xmlns:xsd': 'http://www.w3.org/2001/XMLSchema',
    },
    documentation(`${summary} Each input and output is one document, as text.`),
    block(
      'wsdl:types',
      {},
      block(
        'xsd:schema',
        { targetNamespace },
        ...Array.from(elements, ([element, fields]) => wrapper(element, fields)),
      ),
    ),
    ...Array.from(elements.keys(), (element) =>
      block('wsdl:message', { name: element }, block('wsdl:part', { name: 'parameters', element: `tns:${element}` })),
    ),
    block(
      'wsdl:portType',
      { name: portType },
      ...signatures.map(([operation, { about }]) =>
        block(
          'wsdl:operation',
          { name: operation },
          documentation(about),
          block('wsdl:input', { message: `tns:${operation}` }),
          block('wsdl:output', { message: `tns:${operation}Response` }),
        ),
      ),
    ),
    ...bindings.map(([soap, suffix]) => binding(`${name}Binding${suffix}`, portType, soap)),
    block(
      'wsdl:service',
      { name: `${name}Service` },
      ...bindings.map(([soap, suffix]) =>
        block(
          'wsdl:port',
          { name: `${name}Port${suffix}`, binding: `tns:${name}Binding${suffix}` },
          block(`${soap}:address`, { location: address }),
        ),
      ),
    ),
  );
  return `${DECLARATION}\n${definitions.join('\n')}\n`;
}
