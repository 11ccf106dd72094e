// How an analysis takes the inputs of another service, and calls it.
import type { UncertainProblem } from '../../src/methods/analysis/draws.js';
import type { Ranked } from '../../src/methods/analysis/outcome.js';
import { InvalidInputError } from '../../src/model/errors.js';
import type { ProgramParameter } from '../../src/model/fragment.js';
import { type Message, warning } from '../../src/model/message.js';
import { checkAlternatives, countAlternatives } from '../../src/engine/bounds.js';
import { type Payloads, problemOf } from '../../src/engine/compute.js';
import { Input, type Payload } from '../../src/engine/port.js';
import { blame, declaredPort } from '../../src/engine/refusal.js';
import type { Context, Inputs, Problem, Service } from '../../src/engine/service.js';
import { ports } from '../../src/engine/vocabulary.js';
import { METHOD_PARAMETERS_PORT, methodParametersInput, methodSettings } from './method-parameters.js';

export type RankingService<S extends Service> = Extract<
  S,
  { readonly inputs: { readonly performanceTable: unknown }; readonly outputs: { readonly ranks: unknown } }
>;

export function ranksRows({ legacy, inputs, outputs }: Service): boolean {
  return !legacy && inputs.performanceTable?.traits.required === true && 'ranks' in outputs;
}

export function rankingServices<S extends Service>(services: readonly S[]): RankingService<S>[] {
  return services.filter((service): service is RankingService<S> => ranksRows(service));
}

export type SortingService<S extends Service> = Extract<
  S,
  {
    readonly inputs: { readonly performanceTable: unknown } & (
      { readonly categoriesProfiles: unknown } | { readonly categoriesRanks: unknown }
    );
  }
>;

/** The outputs in which a service sorts the rows of a table into ordered categories. */
export function sortingOutputs({ legacy, inputs, outputs }: Service): string[] {
  const takesCategories = 'categoriesProfiles' in inputs || 'categoriesRanks' in inputs;
  if (legacy || !takesCategories || !('performanceTable' in inputs)) return [];
  return Object.keys(outputs).filter((port) => outputs[port].tag === 'alternativesAssignments');
}

export function sortingServices<S extends Service>(services: readonly S[]): SortingService<S>[] {
  return services.filter((service): service is SortingService<S> => sortingOutputs(service).length > 0);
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

/** The method, for an analysis that supplies these inputs itself where they are missing. */
export function withOptional(method: Service, ports: readonly string[]): Service {
  const optional = ports
    .filter((port) => port in method.inputs)
    .map((port) => [port, method.inputs[port].optional()] as const);
  return { ...method, inputs: { ...method.inputs, ...Object.fromEntries(optional) } };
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
  readonly problem: UncertainProblem;
  /** What there is to say of how the inputs were read. */
  readonly notes: readonly Message[];
  /** Its result has the studied outputs only. */
  readonly ranker: (problem: UncertainProblem) => Promise<Ranked>;
}

/** What an analysis wants of its method. */
export interface Study {
  /** The outputs to read. The first must exist. */
  readonly outputs?: readonly string[];
  /** Whether a numeric parameter may be an interval, for the analysis to draw. */
  readonly drawsParameters?: boolean;
}

/** Reads the method's inputs and parameters, once, within its limits. */
export function wrap(
  method: Service,
  payloads: Payloads,
  parameters: readonly ProgramParameter[],
  { limits, signal }: Context,
  { outputs = ['ranks'], drawsParameters = false }: Study = {},
): WrappedMethod {
  const { intervals, settingsWith } = methodSettings(method, parameters, drawsParameters);
  const own = new Map([...payloads].filter(([port]) => port in method.inputs));
  const notes: Message[] = [];
  const problem = { ...problemOf(method, own, notes), methodParameters: intervals } as UncertainProblem;
  if (method.cost === 'quadraticMemory') checkAlternatives(method.name, countAlternatives(method, own), limits);
  const context = { limits, signal, wanted: new Set(outputs), asked: outputs };
  const ranker = async (variation: UncertainProblem): Promise<Ranked> => {
    try {
      const settings = settingsWith(variation.methodParameters);
      const result = (await method.solve(
        variation as UncertainProblem & Problem<Inputs>,
        settings,
        context,
      )) as Problem<Inputs>;
      const studied: Record<string, unknown> = { messages: result.messages };
      for (const port of outputs) studied[port] = result[port];
      if (studied[outputs[0]]) return studied as unknown as Ranked;
      throw new InvalidInputError(`${method.name} gives no ${outputs[0]} for this problem.`);
    } catch (error) {
      if (!(error instanceof InvalidInputError) || error.place.port === undefined) throw error;
      const port = declaredPort(method, error.place.port);
      return blame(port === 'parameters' ? METHOD_PARAMETERS_PORT : port, error);
    }
  };
  return { problem, ranker, notes };
}
