// What the DEA services take. A service has those ports and parameters that its family, model and result call for.
import { Input, input } from '../../../../src/engine/declare.js';
import type { Scale } from '../../../../src/model/criteria.js';
import { type Fragment, fragmentsOf, type Member } from '../../../../src/model/fragment.js';
import { parameter, type Settings } from '../../../../src/model/parameter.js';
import type { Point } from '../../../../src/model/value.js';
import type { Problem } from '../../../../src/engine/service.js';
import { performancesInput } from '../../ports.js';

export type Functions = ReadonlyMap<string, readonly (readonly Point[])[]>;

function functionsIn(fragments: readonly Fragment[]): Functions {
  return new Map(
    fragmentsOf(fragments, 'criteriaFunctions').flatMap(({ content, furtherFunctions }) =>
      Array.from(content, ([id, first]) => [id, [first, ...(furtherFunctions?.get(id) ?? [])]] as const),
    ),
  );
}

interface InputsOutputs {
  readonly members: readonly Member[];
  readonly scales: ReadonlyMap<string, Scale>;
  readonly functions: Functions;
}

const optional = { required: false, asWritten: true };

export const ports = {
  units: input('alternatives', 'The units; inactive ones take no part.').with({ role: 'alternatives' }),
  inputsOutputs: new Input<InputsOutputs | undefined, 'criteria'>(
    'criteria',
    {
      ...optional,
      description: 'The criteria: min for an input, max for an output. Their scales alone will do.',
      alsoReads: ['criteriaScales'],
    },
    ({ fragments }) => ({
      members: fragmentsOf(fragments, 'criteria').flatMap(({ content }) => content),
      scales: new Map(fragmentsOf(fragments, 'criteriaScales').flatMap(({ content }) => [...content])),
      functions: functionsIn(fragments),
    }),
  ),
  inputsOutputsScales: input('criteriaScales', 'The directions and bounds, from XMCDA 3 on.').optional(),
  inputsOutputsFunctions: new Input<Functions | undefined, 'criteriaFunctions'>(
    'criteriaFunctions',
    { ...optional, description: 'The value functions, from XMCDA 3 on.' },
    ({ fragments }) => functionsIn(fragments),
  ),
  performanceTable: performancesInput,
  maxPerformanceTable: input('performanceTable', 'The upper ends. Where one is missing, the performance is exact.')
    .with({ allowsGaps: true })
    .optional(),
  hierarchy: input('criteriaHierarchy', 'The criteria are its leaves.'),
  weightsLinearConstraints: input('criteriaLinearConstraints', 'Constraints on the weights.').optional(),
};

const samples = parameter.integer('The number of draws.', { minimum: 1 }).default(100);
const intervals = parameter
  .integer('The number of intervals of efficiency.', { minimum: 1, maximum: 10_000 })
  .default(10);

export const parameters = {
  samplesNo: samples,
  samplesNb: samples,
  intervalsNo: intervals,
  intervalsNb: intervals,
  randomSeed: parameter.integer('The same seed gives the same answer.').default(1),
  transformToUtilities: parameter
    .boolean('Whether to turn the performances into values, or take them as such.')
    .default(true),
  boundariesProvided: parameter
    .boolean("Whether the bounds are the criteria's own, or the extremes of the data, widened a little.")
    .default(false),
  functionShapeProvided: parameter
    .boolean('Whether to read the value functions. Two for one criterion bound a band.')
    .default(false),
  tolerance: parameter
    .real('The share by which each performance may be off. It plays no part beside maxPerformanceTable.', {
      minimum: 0,
      below: 1,
    })
    .default(0),
  hierarchyNode: parameter.text('The node whose leaves take part.').default('root'),
  type: parameter
    .choice('Whether a unit gives the others least or most.', ['aggressive', 'benevolent'])
    .default('aggressive'),
  includeSubject: parameter.boolean('Whether a unit is among those that it is compared with.').default(false),
};

export type DeaProblem = Partial<Problem<typeof ports>> & Pick<Problem<typeof ports>, 'units' | 'performanceTable'>;
export type DeaSettings = Partial<Settings<typeof parameters>>;
