// How a service fills the ports that were not sent, unless it declares an `binder` of its own.
import { quote } from '../../model/errors.js';
import { fragment, type Fragment, type ProgramParameter } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import { didYouMean } from '../../model/suggest.js';
import { contentOf, type Payload } from '../port.js';
import type { Binder, Service, WholeProblem } from '../service.js';
import { shareCriteria } from './carried.js';
import { fillFromProblem, problemTags } from './whole-problem.js';

/** Reads a problem for these tags, merges its parameters, and leaves the rest to `fillPorts`. */
export function binderOf(tagsOf: typeof problemTags, fillPorts: typeof fillFromProblem): Binder {
  return {
    async fill(service, payloads, supply) {
      const problem = await supply.problem?.(tagsOf(service));
      const messages = problem
        ? [...fillParameters(service, problem, payloads), ...fillPorts(service, problem, payloads)]
        : [];
      shareCriteria(service, payloads, supply.carriers);
      return messages;
    },
  };
}

export const plainBinder = binderOf(problemTags, fillFromProblem);

/** Gives each port of parameters those that a whole problem holds for it. */
export function fillParameters(
  service: Service,
  { parameters }: Pick<WholeProblem, 'parameters'>,
  payloads: Map<string, Payload>,
): Message[] {
  const own = { ids: Object.keys(service.parameters), why: `${service.name} has no such parameter` };
  const known = payloads.has('parameters') ? own : { ...own, keepsMisspelt: true };
  return [...parameters].flatMap(([port, fragments]) =>
    addParameters(port, fragments, payloads, port === 'parameters' ? known : undefined),
  );
}

function namesOf({ id, name }: ProgramParameter): string[] {
  return [id, name].flatMap((label) => label?.toLowerCase() ?? []);
}

/**
 * Adds parameters of a whole problem to those that came on `port`, which override them one by one. Those that are
 * not `known` were for another method, and draw a warning. Without `known` all are kept, for the method to judge,
 * and so is a near miss of a known one with `keepsMisspelt`.
 */
export function addParameters(
  port: string,
  fragments: readonly Fragment[],
  payloads: Map<string, Payload>,
  known?: { readonly ids: readonly string[]; readonly why: string; readonly keepsMisspelt?: boolean },
): Message[] {
  const sent = payloads.get(port);
  const given = contentOf(sent?.fragments ?? [], 'programParameters');
  const declared = known?.ids.map((id) => id.toLowerCase()) ?? [];
  // One without a name stands for a service's only parameter.
  const keysOf = (one: ProgramParameter): string[] =>
    namesOf(one).length === 0 && declared.length === 1 ? declared : namesOf(one);
  const taken = new Set(given.flatMap(keysOf));
  const rest = contentOf(fragments, 'programParameters').filter((one) => !keysOf(one).some((key) => taken.has(key)));
  const isKnown = (key: string): boolean =>
    declared.includes(key) || (known?.keepsMisspelt === true && didYouMean(key, declared) !== '');
  const fits = (one: ProgramParameter): boolean => !known || keysOf(one).some(isKnown);
  payloads.set(port, { ...sent, fragments: [fragment('programParameters', [...given, ...rest.filter(fits)])] });
  return rest
    .filter((one) => !fits(one))
    .map(({ id, name, concept }) =>
      warning(`${quote(id ?? name ?? concept ?? '')} in problem is ignored: ${known?.why}.`),
    );
}
