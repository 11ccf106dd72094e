import { InvalidInputError, quote, refuse } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { type Message, warning } from '../../model/message.js';
import { didYouMean } from '../../model/suggest.js';
import { atPort } from '../refusal.js';
import { inputsOf, PROBLEM_PORT, type Service, takesProblem } from '../service.js';
import { isCommonPort } from '../vocabulary.js';
import { portsOf, type Source, sourceOf } from './source.js';
import { isProblemPart, takesUnmarked } from './whole-problem.js';

/** SOAP stacks send an empty element, and JSON clients `null`, for an input that they leave out. */
export function isBlank(sent: unknown): boolean {
  return sent === undefined || sent === null || (typeof sent === 'string' && !/\S/.test(sent));
}

function refuseUnknownPort(service: Service, name: string, known: readonly string[]): never {
  const hint = Object.hasOwn(service.parameters, name)
    ? ' It is a parameter: give it in parameters.'
    : didYouMean(name, known);
  return refuse(name, `${service.name} has no input ${quote(name)}.${hint} Its inputs are ${known.join(', ')}.`);
}

/** The port that a field of a JSON problem is for. As in XMCDA, criteria values with no other name are the weights. */
function portInProblem(service: Service, name: string, held: readonly string[]): string {
  const inputs = inputsOf(service);
  if (inputs.has(name)) return name;
  const takers = [...inputs].filter(
    ([port, { tag, traits }]) => tag === name && !held.includes(port) && (traits.required || takesUnmarked(port)),
  );
  return takers.length === 1 ? takers[0][0] : name;
}

/**
 * Moves the fields of a problem in JSON to the ports that are not in `pending`, and gives their names. Beside parameters
 * that were sent, its own stay in `sources`, for the service's binder to merge.
 */
function spreadProblem(service: Service, pending: Map<string, unknown>, sources: Map<string, Source>): Set<string> {
  const filled = new Set<string>();
  const whole = portsOf(sources.get(PROBLEM_PORT));
  if (!whole) return filled;
  const inputs = inputsOf(service);
  const takesParameters = (port: string): boolean => inputs.get(port)?.tag === 'programParameters';
  const hasParameters = [...pending].some(([port, value]) => takesParameters(port) && !isBlank(value));
  const fields = Object.entries(whole).filter(([, value]) => !isBlank(value));
  const held = fields.map(([name]) => name);
  const parameters: Record<string, unknown> = {};
  for (const [name, value] of fields) {
    const port = portInProblem(service, name, held);
    if (hasParameters && takesParameters(port)) parameters[port] = value;
    else if (isBlank(pending.get(port))) {
      pending.set(port, value);
      filled.add(port);
    }
  }
  sources.set(PROBLEM_PORT, { format: 'json', json: parameters });
  return filled;
}

/** A report holds a whole request, so even a service that takes no `problem` takes a report under that name. */
export function withReportOpened(
  service: Service,
  sent: Readonly<Record<string, unknown>>,
  limits: Limits,
): Readonly<Record<string, unknown>> {
  if (isBlank(sent[PROBLEM_PORT]) || takesProblem(service)) return sent;
  const { [PROBLEM_PORT]: problem, ...others } = sent;
  let source: Source;
  try {
    source = sourceOf(problem, limits);
  } catch (error) {
    if (error instanceof InvalidInputError) return sent;
    throw error;
  }
  if (source.format !== 'json' || source.reportOn === undefined) return sent;
  return { ...portsOf(source), ...Object.fromEntries(Object.entries(others).filter(([, value]) => !isBlank(value))) };
}

/**
 * Sorts what was sent into `sources`, by declared port. It fills them as it goes, and looks at unknown ports last, so
 * that even a refusal can be answered in the request's version.
 */
export function receive(
  service: Service,
  sent: Readonly<Record<string, unknown>>,
  sources: Map<string, Source>,
  limits: Limits,
): Message[] {
  const inputs = inputsOf(service);
  const pending = new Map(Object.entries(sent));
  const take = (port: string, names: readonly string[], isFile = false): void => {
    const given = names.filter((name) => !isBlank(pending.get(name)));
    if (given.length > 1) refuse(port, `this input is given twice, as ${given.join(' and ')}.`);
    // An empty file is for its reader to refuse.
    const name = given[0] ?? names.find((one) => isFile && typeof pending.get(one) === 'string');
    if (name !== undefined)
      sources.set(
        port,
        atPort(port, () => sourceOf(pending.get(name), limits)),
      );
    for (const one of names) pending.delete(one);
  };

  if (takesProblem(service)) take(PROBLEM_PORT, [PROBLEM_PORT]);
  const fromProblem = spreadProblem(service, pending, sources);
  for (const [port, { tag, traits }] of inputs) take(port, [port, ...(traits.aliases ?? [])], tag === 'text');

  if (service.legacy) return [];
  const known = [...inputs.keys(), ...(takesProblem(service) ? [PROBLEM_PORT] : [])];
  return [...pending].flatMap(([name, value]) => {
    if (!isCommonPort(name) && !(fromProblem.has(name) && isProblemPart(name))) refuseUnknownPort(service, name, known);
    return isBlank(value) ? [] : warning(`${name} is ignored: ${service.name} has no use for it.`);
  });
}
