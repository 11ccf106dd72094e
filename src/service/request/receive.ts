import { quote, refuse } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { type Message, warning } from '../../model/message.js';
import { didYouMean } from '../../model/suggest.js';
import { atPort } from '../refusal.js';
import { inputsOf, METHOD_PARAMETERS_PORT, PROBLEM_PORT, type Service, takesProblem } from '../service.js';
import { portsOf, type Source, sourceOf } from './source.js';
import { isCommonPort } from '../vocabulary.js';
import { isProblemPart, takesUnmarked } from './whole-problem.js';

/** SOAP stacks send an empty element, and JSON clients `null`, for an input that they leave out. */
function isBlank(sent: unknown): boolean {
  return sent === undefined || sent === null || (typeof sent === 'string' && !/\S/.test(sent));
}

function refuseUnknownPort(service: Service, name: string, known: readonly string[]): never {
  const hint = Object.hasOwn(service.parameters, name)
    ? ' It is a parameter: give it in parameters.'
    : didYouMean(name, known);
  return refuse(name, `${service.name} has no input ${quote(name)}.${hint} Its inputs are ${known.join(', ')}.`);
}

/** The port that a field of a JSON problem is for. As in XMCDA, criteria values with no other name are the weights. */
function portInProblem(service: Service, name: string, held: readonly string[], hasParameters: boolean): string {
  // As in `fillParameters`: beside the service's own parameters, those of the problem are its method's.
  if (name === 'parameters' && service.wraps && hasParameters && !held.includes(METHOD_PARAMETERS_PORT))
    return METHOD_PARAMETERS_PORT;
  const inputs = inputsOf(service);
  if (inputs.has(name)) return name;
  const takers = [...inputs].filter(
    ([port, { tag, traits }]) => tag === name && !held.includes(port) && (traits.required || takesUnmarked(port)),
  );
  return takers.length === 1 ? takers[0][0] : name;
}

/** Where `receive` keeps the parameters of a JSON problem, when others came on their port. */
export function inProblem(port: string): string {
  return `${PROBLEM_PORT}.${port}`;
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
  const whole = portsOf(sources.get(PROBLEM_PORT));
  if (whole) sources.delete(PROBLEM_PORT);
  const parts = Object.entries(whole ?? {}).filter(([, value]) => !isBlank(value));
  const held = parts.map(([name]) => name);
  const hasParameters = !isBlank(pending.get('parameters'));
  const fromProblem = new Set<string>();
  for (const [name, value] of parts) {
    const port = portInProblem(service, name, held, hasParameters);
    if (isBlank(pending.get(port))) {
      pending.set(port, value);
      fromProblem.add(port);
    } else if (inputs.get(port)?.tag === 'programParameters') {
      sources.set(
        inProblem(port),
        atPort(PROBLEM_PORT, () => sourceOf(value, limits)),
      );
    }
  }
  for (const [port, { tag, traits }] of inputs) take(port, [port, ...(traits.aliases ?? [])], tag === 'text');

  if (service.legacy) return [];
  const known = [...inputs.keys(), ...(takesProblem(service) ? [PROBLEM_PORT] : [])];
  return [...pending].flatMap(([name, value]) => {
    if (!isCommonPort(name) && !(fromProblem.has(name) && isProblemPart(name))) refuseUnknownPort(service, name, known);
    return isBlank(value) ? [] : warning(`${name} is ignored: ${service.name} has no use for it.`);
  });
}
