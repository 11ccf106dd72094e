import { quote } from '../../model/errors.js';
import { fragment, type Fragment, type ProgramParameter } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import { contentOf, type Parcel } from '../port.js';
import type { Service } from '../service.js';

function namesOf({ id, name }: ProgramParameter): string[] {
  return [id, name].flatMap((label) => label?.toLowerCase() ?? []);
}

/** Adds the parameters of a whole problem to those that came on `port`, which override them one by one. */
export function addParameters(
  service: Service,
  port: string,
  fragments: readonly Fragment[],
  parcels: Map<string, Parcel>,
): Message[] {
  const sent = parcels.get(port);
  if (!sent) {
    parcels.set(port, { fragments });
    return [];
  }
  const given = contentOf(sent.fragments, 'programParameters');
  const declared = Object.keys(service.parameters).map((name) => name.toLowerCase());
  // One without a name stands for a service's only parameter.
  const taken = new Set(given.flatMap((one) => (namesOf(one).length > 0 ? namesOf(one) : declared)));
  const rest = contentOf(fragments, 'programParameters').filter((one) => !namesOf(one).some((name) => taken.has(name)));
  const fits = (one: ProgramParameter): boolean =>
    port !== 'parameters' || namesOf(one).some((name) => declared.includes(name));
  parcels.set(port, { ...sent, fragments: [fragment('programParameters', [...given, ...rest.filter(fits)])] });
  return rest
    .filter((one) => !fits(one))
    .map(({ id, name }) =>
      warning(`${quote(id ?? name ?? '')} in problem is ignored: ${service.name} has no such parameter.`),
    );
}
