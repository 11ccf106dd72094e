import type { JsonForms } from '../../formats/json/forms.js';
import type { ParameterDescription } from '../../engine/describe.js';

export type Schema = Readonly<Record<string, unknown>>;

export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

export const text: Schema = { type: 'string' };
const number: Schema = { type: 'number' };
const direction: Schema = { enum: ['max', 'min'] };

export const listOf = (items: Schema): Schema => ({ type: 'array', items });
const pairOf = (items: Schema): Schema => ({ ...listOf(items), minItems: 2, maxItems: 2 });
const byId = (values: Schema, description?: string): Schema => ({
  type: 'object',
  description,
  additionalProperties: values,
});

export function record(properties: Readonly<Record<string, Schema>>, required: readonly string[] = []): Schema {
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

const table = record({ id: text, columns: listOf(text), rows: byId(listOf(ref('entry'))) }, ['columns', 'rows']);

const fuzzy = record({ fuzzy: { ...listOf(number), minItems: 3, maxItems: 4 } }, ['fuzzy']);
const setValues = (members: string): Schema =>
  listOf(record({ [members]: listOf(text), value: ref('entry') }, [members, 'value']));
const constraints = listOf(
  record({ id: text, coefficients: byId(number), operator: { enum: ['leq', 'eq', 'geq'] }, rhs: number }, [
    'coefficients',
    'operator',
    'rhs',
  ]),
);

/** As the types in `formats/json/forms.ts`. */
export const forms: Readonly<Record<keyof JsonForms, Schema>> = {
  alternatives: listOf(text),
  criteria: listOf(text),
  categories: listOf(text),
  performanceTable: { ...table, description: 'A row for each alternative, and a column for each criterion.' },
  alternativesMatrix: { anyOf: [table, listOf(table)], description: 'Row over column; null is no entry.' },
  criteriaMatrix: { anyOf: [table, listOf(table)], description: 'Row over column; null is no entry.' },
  alternativesValues: byId(ref('entry'), 'By alternative.'),
  criteriaValues: byId(ref('entry'), 'By criterion.'),
  categoriesValues: byId(ref('entry'), 'By category.'),
  criteriaScales: byId(
    {
      anyOf: [
        direction,
        record({ direction, minimum: number, maximum: number, labels: byId({ anyOf: [number, fuzzy] }) }),
      ],
    },
    'By criterion.',
  ),
  criteriaThresholds: byId(
    byId({
      anyOf: [
        number,
        record({ lower: number, upper: number }, ['lower', 'upper']),
        record({ slope: number, intercept: number, type: { enum: ['direct', 'inverse'] } }, ['slope', 'intercept']),
      ],
    }),
    'By criterion, then by name: indifference, preference, veto.',
  ),
  criteriaFunctions: byId(listOf(pairOf(number)), 'By criterion, the points of a piecewise linear function.'),
  categoriesProfiles: byId(pairOf(text), 'By profile, the category below it and the one above it.'),
  alternativesAssignments: byId(
    { anyOf: [text, pairOf(text)] },
    'By alternative, its category, or the worst and the best of a range.',
  ),
  criteriaHierarchy: byId(listOf(text), 'By parent, its children.'),
  alternativesSetsValues: setValues('alternatives'),
  criteriaSetsValues: setValues('criteria'),
  categoriesSetsValues: setValues('categories'),
  alternativesLinearConstraints: constraints,
  criteriaLinearConstraints: constraints,
  categoriesLinearConstraints: constraints,
  programParameters: byId(ref('entry'), 'By name.'),
};

export const schemas: Readonly<Record<string, Schema>> = {
  ...forms,
  value: {
    anyOf: [
      { type: ['number', 'string', 'boolean', 'null'] },
      record({ lower: number, upper: number }, ['lower', 'upper']),
      fuzzy,
    ],
  },
  entry: { anyOf: [ref('value'), listOf(ref('value'))] },
  file: { ...text, description: 'The text of an XMCDA, CSV or JSON file, or an xlsx file in base64.' },
  document: { ...text, description: 'An XMCDA document.' },
  messages: listOf(
    record({ level: { enum: ['info', 'warning', 'error'] }, text, port: text, parameter: text }, ['level', 'text']),
  ),
  refusal: record({ messages: ref('messages') }, ['messages']),
  workflow: record(
    {
      version: { const: 1 },
      summary: text,
      description: text,
      steps: byId(
        record({ service: text, in: byId({}, "By port: an input's name, <step>.<port>, or a literal.") }, ['service']),
        'By a name that holds no dot.',
      ),
      outputs: byId(text, 'By name, <step>.<port>.'),
      example: byId({}, 'Values for the inputs.'),
    },
    ['steps', 'outputs'],
  ),
  job: record(
    {
      ticket: text,
      service: text,
      status: { enum: ['waiting', 'running', 'done', 'failed', 'cancelled'] },
      progress: { ...number, minimum: 0, maximum: 1 },
      messages: ref('messages'),
    },
    ['ticket', 'service', 'status'],
  ),
};

const count = { type: 'integer', minimum: 0 };

const TYPES = {
  real: { type: 'number' },
  integer: { type: 'integer' },
  boolean: { type: 'boolean' },
  choice: text,
  text,
  list: { anyOf: [listOf(text), text] },
  counts: { anyOf: [listOf(count), count, text] },
  numbers: { anyOf: [listOf({ type: 'number' }), { type: 'number' }, text] },
};

export function parameterSchema(parameter: ParameterDescription): Schema {
  const { type, description, choices, minimum, maximum, above, below } = parameter;
  return {
    ...TYPES[type],
    description,
    enum: choices,
    default: parameter.default,
    minimum,
    maximum,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
  };
}
