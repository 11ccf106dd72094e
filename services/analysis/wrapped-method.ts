// How an analysis takes the inputs of another service, and calls it.
import type { Ranked, Ranker } from '../../src/methods/analysis/variations.js';
import type { TableProblem } from '../../src/methods/common/problem.js';
import { InvalidInputError } from '../../src/model/errors.js';
import type { ProgramParameter } from '../../src/model/fragment.js';
import { type Message, warning } from '../../src/model/message.js';
import { checkAlternatives, countAlternatives } from '../../src/engine/bounds.js';
import { type Payloads, problemOf, settingsOf } from '../../src/engine/compute.js';
import { Input, input, type Payload } from '../../src/engine/port.js';
import { atPort, blame, declaredPort } from '../../src/engine/refusal.js';
import type { Context, Inputs, Problem, Service } from '../../src/engine/service.js';
import { ports } from '../../src/engine/vocabulary.js';

/** Where an analysis takes the parameters of the method that it runs. */
export const METHOD_PARAMETERS_PORT = 'methodParameters';

export const methodParametersInput = input('programParameters', 'The parameters of the method, by id.')
  .optional()
  .with({ role: 'parameters' });

export type RankingService<S extends Service> = Extract<
  S,
  { readonly inputs: { readonly performanceTable: unknown }; readonly outputs: { readonly ranks: unknown } }
>;

export function rankingServices<S extends Service>(services: readonly S[]): RankingService<S>[] {
  return services.filter(
    (service): service is RankingService<S> =>
      !service.legacy && 'performanceTable' in service.inputs && 'ranks' in service.outputs,
  );
}

type PortOf<S> = S extends Service ? keyof S['inputs'] & string : never;
type TagOf<S, Port extends string> = S extends { readonly inputs: Record<Port, Input> }
  ? S['inputs'][Port]['tag']
  : never;

/** Every input of the services S. Each stays a payload until the chosen method reads it in its own way. */
export type InputsOfAll<S extends Service> = {
  readonly [Port in PortOf<S>]: Input<Payload | undefined, TagOf<S, Port>>;
} & {
  readonly methodParameters: typeof methodParametersInput;
};

/** A WSDL lists the inputs as a sequence, which generated clients follow. So these keep their order, before any others. */
const FIRST_PORTS = `performanceTable criteriaScales weights valueFunctions criteriaThresholds preferenceFunctions
  referenceRanks preferences indifferences criteriaBreakpoints profilesPerformanceTable lexicographicOrder targets
  factorTypes gapTables alternatives criteria`.split(/\s+/);

export function inputsOfAll<S extends Service>(methods: readonly S[]): InputsOfAll<S> {
  const inputs: Record<string, Input> = {};
  const all = new Set(methods.flatMap((method) => Object.keys(method.inputs)));
  for (const port of new Set([...FIRST_PORTS.filter((first) => all.has(first)), ...all])) {
    const takers = methods.filter((method) => port in method.inputs);
    const { tag, traits } = (ports as Inputs)[port] ?? takers[0].inputs[port];
    const users = port in ports ? '' : ` For ${takers.map(({ name }) => name).join(', ')}.`;
    const shared = { ...traits, description: traits.description + users, required: port === 'performanceTable' };
    inputs[port] = new Input(tag, shared, (payload) => payload);
  }
  return { ...inputs, [METHOD_PARAMETERS_PORT]: methodParametersInput } as InputsOfAll<S>;
}

/** The payloads among the values of an analysis's inputs, and the parameters for its method. */
export function unpack(
  methods: readonly Service[],
  values: object,
): { readonly payloads: Payloads; readonly parameters: readonly ProgramParameter[] } {
  const { [METHOD_PARAMETERS_PORT]: parameters = [], ...rest } = values as Readonly<Record<string, unknown>>;
  const entries = Object.entries(rest).filter(([port]) => methods.some(({ inputs }) => port in inputs));
  return { payloads: new Map(entries as [string, Payload][]), parameters: parameters as readonly ProgramParameter[] };
}

export function unusedPorts(chosen: readonly Service[], payloads: Payloads): Message[] {
  const who = chosen.length === 1 ? `${chosen[0].name} has no` : 'none of the methods has a';
  return [...payloads.keys()]
    .filter((port) => !chosen.some(({ inputs }) => port in inputs))
    .map((port) => warning(`${port} is ignored: ${who} use for it.`));
}

export interface WrappedMethod {
  readonly problem: TableProblem;
  readonly ranker: Ranker<TableProblem>;
}

/** Reads the method's inputs and parameters, once, within its limits. */
export function wrap(
  method: Service,
  payloads: Payloads,
  parameters: readonly ProgramParameter[],
  { limits, signal }: Context,
): WrappedMethod {
  const settings = atPort(METHOD_PARAMETERS_PORT, () => settingsOf(method, parameters));
  const own = new Map([...payloads].filter(([port]) => port in method.inputs));
  const problem = problemOf(method, own) as unknown as TableProblem;
  if (method.cost === 'quadraticMemory') checkAlternatives(method.name, countAlternatives(method, own), limits);
  const context = { limits, signal, wanted: new Set(['ranks']) };
  const ranker = async (variation: TableProblem): Promise<Ranked> => {
    try {
      const { ranks, messages } = (await method.solve(
        variation as TableProblem & Problem<Inputs>,
        settings,
        context,
      )) as Partial<Ranked>;
      if (ranks) return { ranks, messages };
      throw new InvalidInputError(`${method.name} gives no ranks for this problem.`);
    } catch (error) {
      if (!(error instanceof InvalidInputError) || error.place.port === undefined) throw error;
      const port = declaredPort(method, error.place.port);
      return blame(port === 'parameters' ? METHOD_PARAMETERS_PORT : port, error);
    }
  };
  return { problem, ranker };
}
