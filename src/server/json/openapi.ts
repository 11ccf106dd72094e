import { readFileSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';
import { describeService, type ServiceDescription } from '../../engine/describe.js';
import { type Declaration, PROBLEM_PORT } from '../../engine/service.js';
import { JSON_TYPE } from '../http/response.js';
import { formats } from './formats.js';
import { forms, listOf, parameterSchema, record, ref, type Schema, schemas, text } from './schemas.js';

const json = (schema: Schema, example?: unknown): Schema => ({ 'application/json': { schema, example } });
const answer = (description: string, schema: Schema): Schema => ({ description, content: json(schema) });
const inPath = (name: string): Schema => ({ name, in: 'path', required: true, schema: text });

const REFUSALS = {
  400: 'The body is not a JSON object, or the query is wrong.',
  401: 'The server needs a token.',
  404: 'There is no such service or ticket.',
  410: 'The job was cancelled.',
  413: 'The body is too large.',
  422: 'The problem is refused, or beyond a limit.',
  503: 'The server cannot take the work now. Retry-After says when to try again.',
};

function refusals(...statuses: (keyof typeof REFUSALS)[]): Schema {
  return Object.fromEntries(statuses.map((status) => [status, { $ref: `#/components/responses/${status}` }]));
}

/** A port in its JSON form, if it has one, or as the text that any port may be. */
function portSchema({ tag, description }: { tag: string; description: string }, asText: string): Schema {
  return { description, ...(Object.hasOwn(forms, tag) ? { anyOf: [ref(tag), ref(asText)] } : ref(asText)) };
}

function requestSchema({ inputs, parameters, parametersPort, takesProblem }: ServiceDescription): Schema {
  const properties = Object.fromEntries(inputs.map((input) => [input.name, portSchema(input, 'file')]));
  if (parametersPort !== undefined) {
    const settings = record(
      Object.fromEntries(parameters.map((parameter) => [parameter.name, parameterSchema(parameter)])),
      parameters.filter(({ required }) => required).map(({ name }) => name),
    );
    properties[parametersPort] = { anyOf: [settings, ref('file')] };
  }
  const required = inputs.filter((input) => input.required).map(({ name }) => name);
  if (!takesProblem) return record(properties, required);
  properties[PROBLEM_PORT] = { ...ref('file'), description: 'A whole problem, which fills the inputs not given.' };
  return { ...record(properties), anyOf: [{ required }, { required: [PROBLEM_PORT] }] };
}

function outputsParameter(names: Schema): Schema {
  const description = 'The outputs to return in place of the usual ones. explain adds the intermediate tables.';
  return { name: 'outputs', in: 'query', description, explode: false, schema: listOf(names) };
}

const formatParameter = { name: 'format', in: 'query', schema: { enum: Object.keys(formats), default: 'json' } };

function pictureParameter(schema: Schema): Schema {
  return { name: 'picture', in: 'query', description: 'What the formats svg and png draw.', schema };
}

function solveResponses(ports: Readonly<Record<string, Schema>>): Schema {
  const otherTypes = Object.values(formats).filter(({ type }) => type !== JSON_TYPE);
  const content = {
    ...json(record({ ...ports, messages: ref('messages') }, ['messages'])),
    ...Object.fromEntries(otherTypes.map(({ type }) => [type.split(';')[0], {}])),
  };
  return { 200: { description: 'The outputs.', content }, ...refusals(400, 401, 413, 422, 503) };
}

function solveOperation(service: ServiceDescription): Schema {
  const { name, purpose, summary, description, outputs, pictures, example, legacy } = service;
  const ports = Object.fromEntries(outputs.map((output) => [output.name, portSchema(output, 'document')]));
  return {
    operationId: name,
    tags: [legacy ? 'legacy' : purpose],
    summary,
    description,
    parameters: [
      outputsParameter({ enum: [...Object.keys(ports), 'messages', 'explain'] }),
      formatParameter,
      ...(pictures.length > 0 ? [pictureParameter({ enum: pictures.map((one) => one.name) })] : []),
    ],
    requestBody: { required: true, content: json(requestSchema(service), example) },
    responses: solveResponses(ports),
  };
}

function operation(operationId: string, summary: string, responses: Schema, rest: Schema = {}): Schema {
  return { operationId, tags: ['server'], summary, ...rest, responses };
}

const anyObject = { type: 'object' };

const commonPaths = {
  '/api': {
    get: operation('listServices', 'Lists the services.', {
      200: answer('The services.', listOf(record({ name: text, purpose: text, summary: text }, ['name']))),
      ...refusals(401),
    }),
  },
  '/api/workflow': {
    post: operation(
      'workflow',
      'Runs a workflow. As the service workflow, it also takes tickets.',
      solveResponses({}),
      {
        parameters: [outputsParameter(text), formatParameter, pictureParameter(text)],
        requestBody: {
          required: true,
          content: json(record({ workflow: ref('workflow'), inputs: anyObject }, ['workflow'])),
        },
      },
    ),
  },
  '/api/{service}': {
    parameters: [inPath('service')],
    get: operation('describeService', 'Describes a service.', {
      200: answer('Its ports, its parameters and an example.', anyObject),
      ...refusals(401, 404),
    }),
  },
  '/api/{service}/jobs': {
    parameters: [inPath('service'), outputsParameter(text), formatParameter, pictureParameter(text)],
    post: operation(
      'submitJob',
      'Takes what the service takes, and gives a ticket.',
      { 202: answer('The job is stored.', ref('job')), ...refusals(400, 401, 404, 413, 503) },
      { requestBody: { required: true, content: json(anyObject) } },
    ),
  },
  '/api/jobs/{ticket}': {
    parameters: [inPath('ticket')],
    get: operation(
      'getJob',
      "Gives a job's state, or its answer once it has ended.",
      {
        200: answer('What the service answers.', anyObject),
        202: answer('The job has not ended.', ref('job')),
        ...refusals(400, 401, 404, 410, 422),
      },
      {
        parameters: [
          { name: 'wait', in: 'query', description: 'Seconds to wait for the end.', schema: { type: 'number' } },
        ],
      },
    ),
    delete: operation('cancelJob', 'Cancels a job.', {
      200: answer('How the job has ended.', ref('job')),
      ...refusals(401, 404),
    }),
  },
  '/health': {
    get: operation(
      'getHealth',
      'Tells whether the server can take work.',
      { 200: answer('It can.', anyObject), 503: answer('It cannot store a job.', anyObject) },
      { security: [] },
    ),
  },
};

/** The JSON API in OpenAPI 3.1. Fields that are `undefined` fall away when it is written. */
export function openApiOf(services: readonly Declaration[], url: string): Schema {
  const { version, description, license } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Schema;
  const paths = services.map((service) => [`/api/${service.name}`, { post: solveOperation(describeService(service)) }]);
  return {
    openapi: '3.1.0',
    info: { title: 'xmcda-suite', version, description, license: { name: license, identifier: license } },
    servers: [{ url }],
    security: [{}, { bearer: [] }, { basic: [] }],
    paths: { ...Object.fromEntries(paths), ...commonPaths },
    components: {
      schemas,
      responses: Object.fromEntries(
        Object.entries(REFUSALS).map(([status, meaning]) => [status, answer(meaning, ref('refusal'))]),
      ),
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' }, basic: { type: 'http', scheme: 'basic' } },
    },
  };
}
