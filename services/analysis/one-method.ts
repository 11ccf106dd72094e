// What the analyses of a single method have in common.
import { quote } from '../../src/model/errors.js';
import { withLazy } from '../../src/model/lazy.js';
import type { Message } from '../../src/model/message.js';
import { Parameter, parameter, refuseParameter } from '../../src/model/parameter.js';
import { labelOf } from '../../src/model/value.js';
import type { Context, Inputs, Binder, Service } from '../../src/engine/service.js';
import { methods as allMethods } from '../methods.js';
import { analysisBinder } from './binder.js';
import {
  ranksRows,
  sortingOutputs,
  type Study,
  unpack,
  unusedPorts,
  wrap,
  type WrappedMethod,
} from './wrapped-method.js';

export type MethodAnd<Parameters> = { readonly method: Parameter<string> } & Parameters;

/** A method that learns its weights, unless they are fixed for it, has none to vary. */
export function takesWeights({ inputs, purpose }: Service): boolean {
  return 'weights' in inputs && (purpose !== 'learn' || inputs.weights.traits.required);
}

/** For a refusal: why the method of this name, if we have one, is not among those that an analysis offers. */
export function whyNotOffered(offered: readonly Service[], name: string): string | undefined {
  const method = methodNamed(allMethods, name);
  if (!method || methodNamed(offered, name)) return undefined;
  if (offered.every((one) => sortingOutputs(one).length > 0)) return 'does not sort a table into given categories';
  return 'ranks' in method.outputs
    ? 'ranks from other inputs than the one performanceTable that an analysis varies'
    : 'gives no ranks';
}

/** Offers the methods that fit. A service that does not is refused with the reason, not as a typing mistake. */
export function methodParameter(
  methods: readonly Service[],
  fits: (method: Service) => boolean = () => true,
): Parameter<string> {
  const names = (list: readonly Service[]): string[] => list.map(({ name }) => name);
  const { description, domain } = parameter.choice('The service to run.', names(methods.filter(fits)));
  return new Parameter(description, domain, (entry) => {
    const name = labelOf(entry) ?? '';
    const why = whyNotOffered(methods, name);
    if (why) refuseParameter('method', `method is ${quote(name)}, which ${why}; expected ${domain.expected}.`);
    const method = methodNamed(methods, name);
    if (!method || fits(method)) return method?.name;
    return refuseParameter('method', `the method ${quote(method.name)} takes no weights, so there are none to vary.`);
  });
}

export function methodNamed(methods: readonly Service[], name: string): Service | undefined {
  return methods.find((method) => method.name.toLowerCase() === name.trim().toLowerCase());
}

/** The method that `methodParameter` has let through. */
export function chosen(methods: readonly Service[], settings: { readonly method: string }): Service {
  return methodNamed(methods, settings.method) as Service;
}

/** How an analysis of the one method that its settings name takes a whole problem. */
export function oneMethodBinder(analysis: string, methods: readonly Service[], own?: Inputs): Binder {
  return analysisBinder((settings: { readonly method: string }) => {
    const method = chosen(methods, settings);
    return { name: `${analysis} on ${method.name}`, methods: [method], ids: Object.keys(method.parameters) };
  }, own);
}

/** Runs an analysis on one of `methods`, and adds a warning for each port that was sent in vain. */
export async function analyse<Result extends { readonly messages: readonly Message[] }>(
  methods: readonly Service[],
  method: Service,
  values: object,
  context: Context,
  analysis: (wrapped: WrappedMethod) => Promise<Result>,
  study?: Study,
): Promise<Result> {
  const { payloads, parameters } = unpack(methods, values);
  const wrapped = wrap(method, payloads, parameters, context, study);
  const result = await analysis(wrapped);
  const messages = [...result.messages, ...wrapped.notes, ...unusedPorts([method], payloads)];
  return withLazy(result, { messages: () => messages });
}

/** The assignments that an analysis studies, or nothing if it studies the ranks. `sorts` tells for a method that gives both. */
export function studiedAssignments(method: Service, named: string | undefined, sorts = false): string | undefined {
  const ports = sortingOutputs(method);
  if (named === undefined) return sorts || !ranksRows(method) ? ports[0] : undefined;
  if (ports.length === 0) refuseParameter('assignments', `assignments is given, but ${method.name} does not sort.`);
  return parameter.choice('', ports).read('assignments', named);
}

/** The finding of an analysis that gives it as its first message. */
export function firstNote({ messages }: { readonly messages?: readonly Message[] }): string | undefined {
  return messages?.find(({ level }) => level === 'info')?.text;
}

const RANKS = 'returns `ranks` from a `performanceTable`';
const SORTS = 'sorts the rows of a `performanceTable` into ordered categories';

function wrapping(kind: string): string {
  return `\`method\` names any service that ${kind}. Send its inputs as you would to it,
and its parameters on \`methodParameters\`. If it refuses the problem, so does this service; a variation that it refuses is
skipped, and a warning gives their number.`;
}

/** For the reference entries. */
export const WRAPPING = wrapping(RANKS);
export const WRAPPING_SORTING = wrapping(SORTS);
export const WRAPPING_EITHER = wrapping(`${RANKS}, or ${SORTS}`);

/** Lets one set of parameters go to all the analyses. */
export const idleSeed = parameter.integer('Has no effect: this analysis draws nothing at random.').default(1);
