import { quote, refuse } from '../model/errors.js';
import type { ProgramParameter } from '../model/fragment.js';
import { HIERARCHY_PORT } from '../model/hierarchy.js';
import { flattened, type HierarchicalProblem } from '../model/hierarchy-weights.js';
import { type Message, warning } from '../model/message.js';
import { type ParameterSet, refuseParameter, type Settings, settle } from '../model/parameter.js';
import { didYouMean } from '../model/suggest.js';
import type { Entry } from '../model/value.js';
import type { Solved } from './answer/presentation.js';
import { checkAlternatives, checkEntries, checkOutput, countAlternatives } from './bounds.js';
import { blameSender, joinCompanions } from './legacy/companions.js';
import { hierarchyInput, misfitOf } from './hierarchy.js';
import type { Output, Payload } from './port.js';
import { atPort } from './refusal.js';
import { type Context, type Inputs, parametersInput, parametersPortOf, type Problem, type Service } from './service.js';

export type Payloads = ReadonlyMap<string, Payload>;

export interface Solution {
  readonly outputs: Payloads;
  readonly messages: readonly Message[];
  /** Computes an output that was not wanted, as a picture may need, unless it is of too many pairs. */
  readonly outputOf?: (port: string) => Payload | undefined;
  /** What the finding and the pictures are made from. */
  readonly solved?: Solved;
}

/** Whether an encoder is handed a refusal. */
export function isRefusal({ outputs, messages }: Solution): boolean {
  return outputs.size === 0 && messages[0]?.level === 'error';
}

/** Beyond this many alternatives, an output of n × n entries comes only when asked for. */
export const MOST_PAIRWISE_UNASKED = 1000;

/** Stands for all the intermediate tables in a list of outputs. */
export const EXPLAIN = 'explain';

/** The method's arguments, from what came on the ports. `notes` gets what there is to say of them. */
export function problemOf(
  { inputs }: Pick<Service, 'inputs'>,
  payloads: Payloads,
  notes: Message[] = [],
): Problem<Inputs> {
  const problem: Record<string, unknown> = {};
  const isFlat = inputs[HIERARCHY_PORT] === hierarchyInput;
  for (const [port, { traits, read }] of Object.entries(inputs)) {
    const payload = payloads.get(port);
    // The hierarchy is the last input, so the table is known by then.
    const misfit = payload && port === HIERARCHY_PORT && !traits.required && misfitOf(payload, problem);
    if (misfit) notes.push(misfit);
    else if (payload) problem[port] = atPort(port, () => read(payload));
    else if (traits.required) refuse(port, `this input is missing. ${traits.description}`);
  }
  if (!isFlat) return problem;
  const flat = flattened(problem as Problem<Inputs> & HierarchicalProblem);
  notes.push(...flat.messages);
  return flat.problem;
}

/** The service's checked parameters. A legacy service passes over those that it does not know. */
export function settingsOf(
  { parameters, legacy }: Service,
  given: readonly ProgramParameter[] = [],
  onUnknown?: (name: string) => void,
): Settings<ParameterSet> {
  const declared = Object.keys(parameters);
  const declaredAs = (label?: string): string | undefined =>
    declared.find((one) => one === label) ?? declared.find((one) => one.toLowerCase() === label?.toLowerCase());
  const options = new Map<string, Entry>();
  for (const { id, name, value } of given) {
    const lone = given.length === 1 && declared.length === 1 ? declared[0] : '';
    const key = declaredAs(id) ?? declaredAs(name) ?? id ?? name ?? lone;
    if (legacy && !declared.includes(key)) {
      onUnknown?.(key);
      continue;
    }
    if (key === '') refuse('parameters', 'a parameter has neither an id nor a name.');
    if (options.has(key)) refuseParameter(key, `${quote(key)} is given twice.`);
    options.set(key, value);
  }
  return settle(parameters, Object.fromEntries(options));
}

/** The names that a list of outputs may hold. */
export function outputChoices({ outputs }: Service): string[] {
  return [...Object.keys(outputs), 'messages', EXPLAIN];
}

/** The outputs to return, in the declared order. `explain` alone adds the steps to the usual ones. */
function wantedOutputs(service: Service, asked: readonly string[]): [string, Output][] {
  const known = outputChoices(service);
  for (const name of asked.filter((one) => !known.includes(one))) {
    refuse(
      'outputs',
      `${quote(name)} is not an output of ${service.name}.${didYouMean(name, known)} The outputs are ${known.join(', ')}.`,
    );
  }
  const usual = asked.every((name) => name === EXPLAIN);
  return Object.entries(service.outputs).filter(
    ([name, { traits }]) => asked.includes(name) || (traits.step ? asked.includes(EXPLAIN) : usual),
  );
}

function payloadOf({ write, traits: { naming } }: Output, value: unknown): Payload {
  const payload = write(value as never);
  return naming ? { ...payload, fragments: payload.fragments.map((one) => ({ ...naming, ...one })) } : payload;
}

/** Runs a service on decoded inputs. Throws an `InvalidInputError` for a problem that it refuses. */
export async function compute(
  service: Service,
  payloads: Payloads,
  context: Context,
  asked: readonly string[] = [],
): Promise<Solution> {
  if (!service.legacy) return solve(service, payloads, context, asked);
  const joined = joinCompanions(service, service.legacy, payloads, context);
  const solution = await solve(service, joined.payloads, context, asked).catch((error: unknown) =>
    blameSender(service, payloads, error),
  );
  return { ...solution, messages: [...joined.messages, ...solution.messages] };
}

async function solve(
  service: Service,
  payloads: Payloads,
  context: Context,
  asked: readonly string[],
): Promise<Solution> {
  const port = parametersPortOf(service);
  const parameters = port === undefined ? undefined : payloads.get(port);
  if (!parameters && service.legacy?.parametersRequired) {
    refuse('parameters', 'this input is missing; expected methodParameters.');
  }
  const messages: Message[] = [];
  const settings = settingsOf(service, parameters && parametersInput.read(parameters), (name) =>
    messages.push(warning(`${port}: ${quote(name)} is ignored: ${service.name} has no such parameter.`)),
  );
  const selected = wantedOutputs(service, asked);
  const problem = problemOf(service, payloads, messages);

  const n = countAlternatives(service, payloads);
  if (service.cost === 'quadraticMemory') checkAlternatives(service.name, n, context.limits);
  const wanted = selected.filter(([name, { traits }]) => {
    if (!traits.pairwise) return true;
    if (n > MOST_PAIRWISE_UNASKED && !service.legacy && !asked.includes(name)) {
      messages.push(
        warning(`${name} is left out beyond ${MOST_PAIRWISE_UNASKED} alternatives; name it in outputs to get it.`),
      );
      return false;
    }
    checkEntries(name, n * (n - 1), context.limits);
    return true;
  });

  context.signal?.throwIfAborted();
  const names = new Set(wanted.map(([name]) => name));
  const start = performance.now();
  // A spread with a new field after it is slow enough to show in a small job.
  const result = (await service.solve(
    problem,
    settings,
    Object.assign({}, context, { wanted: names, asked }),
  )) as Readonly<Record<string, unknown>> & {
    readonly messages?: readonly Message[];
  };
  const outputs = new Map<string, Payload>();
  for (const [name, declared] of wanted) {
    const value = result[name];
    if (value !== undefined) {
      const payload = payloadOf(declared, value);
      checkOutput(name, payload, context.limits);
      outputs.set(name, payload);
    } else if (asked.includes(name)) {
      messages.push(warning(`${name} does not exist for this problem.`));
    }
  }
  const has = (name: string): boolean => {
    const declared = service.outputs[name];
    if (!declared || (declared.traits.pairwise && n > MOST_PAIRWISE_UNASKED)) return outputs.has(name);
    return result[name] !== undefined;
  };
  return {
    outputs,
    messages: [...(result.messages ?? []), ...messages],
    outputOf: (name) => (has(name) ? payloadOf(service.outputs[name], result[name]) : undefined),
    solved: { problem, settings, result, inputs: payloads, milliseconds: performance.now() - start, has },
  };
}
