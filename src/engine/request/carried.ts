// A document on one port of a new service may hold more than that port's data.
import { fragment, fragmentsOf, type Tag } from '../../model/fragment.js';
import { info, type Message, warning } from '../../model/message.js';
import type { Payload } from '../port.js';
import { inputsOf, PROBLEM_PORT, type Service, takesProblem } from '../service.js';
import type { Omission } from './reader.js';
import { otherParts, partFor, problemTags } from './whole-problem.js';

/** XMCDA 2 keeps all three in one `criteria` element. */
const CRITERIA_PARTS = ['criteria', 'criteriaScales', 'criteriaThresholds'] as const;

/** Lets an XMCDA 2 `criteria` document on one of those ports speak for the others that were not given. */
export function shareCriteria(service: Service, payloads: Map<string, Payload>, carriers: readonly Payload[]): void {
  if (carriers.length === 0) return;
  for (const port of CRITERIA_PARTS.filter((one) => one in service.inputs && !payloads.has(one))) {
    for (const { fragments, version } of carriers) {
      const part = fragmentsOf(fragments, port);
      if (!payloads.has(port) && port !== 'criteria' && part.length > 0)
        payloads.set(port, { fragments: part, version });
    }
  }
  // It was not sent as the list of criteria, so it only switches off those that it marks as inactive.
  const inactive = carriers
    .flatMap(({ fragments }) => fragmentsOf(fragments, 'criteria'))
    .flatMap(({ content }) => content.filter(({ active }) => active === false));
  const [table] = fragmentsOf(payloads.get('performanceTable')?.fragments ?? [], 'performanceTable');
  if (payloads.has('criteria') || inactive.length === 0 || !table) return;
  const others = table.content.criteria.filter((id) => !inactive.some((member) => member.id === id));
  payloads.set('criteria', { fragments: [fragment('criteria', [...others.map((id) => ({ id })), ...inactive])] });
}

const isCriteriaPart = (port: string): boolean => CRITERIA_PARTS.some((part) => part === port);

/** What the service looks at in a document on this port, beside its tag. One that holds the table may be a whole problem. */
export function furtherTags(service: Service, port: string): readonly Tag[] {
  const input = inputsOf(service).get(port);
  if (input?.traits.alsoReads || !takesProblem(service)) return input?.traits.alsoReads ?? [];
  if (isCriteriaPart(port)) return CRITERIA_PARTS.filter((part) => part in service.inputs);
  if (port === 'performanceTable') return problemTags(service);
  return input?.tag === 'performanceTable' || input?.tag === 'alternatives' ? ['categoriesProfiles'] : [];
}

/** Leaves each port its own part of its document. Gives the XMCDA 2 `criteria` documents, and what is left unread. */
export function narrow(
  service: Service,
  payloads: Map<string, Payload>,
): { carriers: Payload[]; omissions: Omission[] } {
  const inputs = inputsOf(service);
  const carriers: Payload[] = [];
  const omissions: Omission[] = [];
  for (const [port, { traits }] of takesProblem(service) ? inputs : []) {
    const payload = payloads.get(port);
    if (payload?.version === undefined || traits.alsoReads) continue;
    payloads.set(port, { ...payload, fragments: partFor(service, port, payload) });
    if (isCriteriaPart(port) && payload.version.startsWith('2')) carriers.push(payload);
    if (port !== 'performanceTable') continue;
    for (const meantFor of otherParts(payload).filter((one) => inputs.has(one))) {
      const what = `the document also holds ${meantFor}, which is not read on this port; send it as ${PROBLEM_PORT}`;
      omissions.push({ port, what, meantFor });
    }
  }
  return { carriers, omissions };
}

export function lossWarning({ port, what, isInfo }: Omission): Message {
  return (isInfo ? info : warning)(`${port}: ${what}.`);
}
