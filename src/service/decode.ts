import { isDeepStrictEqual } from 'node:util';
import { fragment, fragmentsOf, type Tag } from '../model/fragment.js';
import { type Message, warning } from '../model/message.js';
import type { Parcels } from './compute.js';
import type { Parcel, PortTag } from './port.js';
import { addParameters } from './problem-parameters.js';
import { inProblem } from './receive.js';
import { blame } from './refusal.js';
import { inputsOf, parametersInput, PROBLEM_PORT, type Service, takesProblem } from './service.js';
import { type ReadOptions, type Source, SourceReader } from './source.js';
import { otherParts, partFor, problemTags } from './whole-problem.js';
import { facesOf, fillFaces, fillParameters } from './wrapping.js';

/** XMCDA 2 keeps all three in one `criteria` element. */
const CRITERIA_PARTS = ['criteria', 'criteriaScales', 'criteriaThresholds'] as const;

/** Lets an XMCDA 2 `criteria` document on one of those ports speak for the others that were not given. */
function shareCriteria(service: Service, parcels: Map<string, Parcel>, carriers: readonly Parcel[]): void {
  for (const port of CRITERIA_PARTS.filter((one) => one in service.inputs && !parcels.has(one))) {
    for (const { fragments, version } of carriers) {
      const part = fragmentsOf(fragments, port);
      if (!parcels.has(port) && port !== 'criteria' && part.length > 0) parcels.set(port, { fragments: part, version });
    }
  }
  // It was not sent as the list of criteria, so it only switches off those that it marks as inactive.
  const inactive = carriers
    .flatMap(({ fragments }) => fragmentsOf(fragments, 'criteria'))
    .flatMap(({ content }) => content.filter(({ active }) => active === false));
  const [table] = fragmentsOf(parcels.get('performanceTable')?.fragments ?? [], 'performanceTable');
  if (parcels.has('criteria') || inactive.length === 0 || !table) return;
  const others = table.content.criteria.filter((id) => !inactive.some((member) => member.id === id));
  parcels.set('criteria', { fragments: [fragment('criteria', [...others.map((id) => ({ id })), ...inactive])] });
}

/** Validates each source and maps it to the model. */
export async function decode(
  service: Service,
  sources: ReadonlyMap<string, Source>,
  options: ReadOptions,
): Promise<{ readonly parcels: Parcels; readonly messages: readonly Message[] }> {
  const reader = new SourceReader(options);
  const { parcels, carriers } = await readPorts(service, sources, reader);
  const messages: Message[] = [];
  for (const port of inputsOf(service).keys()) {
    const source = sources.get(inProblem(port));
    const part = source && (await reader.port(source, port, parametersInput).catch(blameProblem));
    if (part) messages.push(...addParameters(service, port, part.fragments, parcels));
  }

  const source = sources.get(PROBLEM_PORT);
  if (service.wraps && source?.format === 'xmcda') {
    const parameters = await reader.problem(source, ['programParameters']).catch(blameProblem);
    messages.push(...fillParameters(service, parameters, parcels));
  }
  const faces = facesOf(service, parcels);
  const problem = source && (await reader.problem(source, faces.flatMap(problemTags)).catch(blameProblem));
  if (problem) messages.push(...fillFaces(faces, problem, parcels));
  if (problem && !service.wraps && sources.has('parameters'))
    messages.push(...addParameters(service, 'parameters', partFor(service, 'parameters', problem), parcels));
  if (carriers.length > 0) for (const face of faces) shareCriteria(face, parcels, carriers);

  const lost = reader.omissions.filter(({ port, meantFor }) => {
    const held = sources.get(port);
    if (meantFor === undefined || !parcels.has(meantFor)) return true;
    // Beside weights from elsewhere, a row `weight` may be an alternative.
    return held?.format === 'table' && !isDeepStrictEqual(held, sources.get(meantFor) ?? source);
  });
  return { parcels, messages: [...lost.map(({ port, what }) => warning(`${port}: ${what}.`)), ...messages] };
}

function blameProblem(error: unknown): never {
  return blame(PROBLEM_PORT, error);
}

/** What else a new service looks at in a document on this port. One that holds the table may be a whole problem. */
function furtherTags(service: Service, port: string, tag: PortTag): Tag[] {
  if (CRITERIA_PARTS.some((part) => part === port)) return CRITERIA_PARTS.filter((part) => part in service.inputs);
  if (port === 'performanceTable') return problemTags(service);
  return tag === 'performanceTable' || tag === 'alternatives' ? ['categoriesProfiles'] : [];
}

/** What came on each port, and the XMCDA 2 `criteria` documents among that. */
async function readPorts(
  service: Service,
  sources: ReadonlyMap<string, Source>,
  reader: SourceReader,
): Promise<{ parcels: Map<string, Parcel>; carriers: Parcel[] }> {
  const inputs = inputsOf(service);
  const parcels = new Map<string, Parcel>();
  const carriers: Parcel[] = [];
  for (const [port, declared] of inputs) {
    const source = sources.get(port);
    if (!source) continue;
    const { tag, traits } = declared;
    const mayHoldMore = takesProblem(service) && source.format === 'xmcda' && !traits.alsoReads;
    const input = mayHoldMore ? declared.with({ alsoReads: furtherTags(service, port, tag) }) : declared;
    const mayLack = service.legacy !== undefined && !traits.required;
    const parcel = await reader.port(source, port, input, mayLack).catch((error: unknown) => blame(port, error));
    if (!parcel) continue;
    parcels.set(port, mayHoldMore ? { ...parcel, fragments: partFor(service, port, parcel) } : parcel);
    if (!mayHoldMore) continue;
    if (CRITERIA_PARTS.some((part) => part === port) && parcel.version?.startsWith('2')) carriers.push(parcel);
    if (port !== 'performanceTable') continue;
    for (const meantFor of otherParts(parcel).filter((one) => inputs.has(one))) {
      const what = `the document also holds ${meantFor}, which is not read on this port; send it as ${PROBLEM_PORT}`;
      reader.omissions.push({ port, what, meantFor });
    }
  }
  return { parcels, carriers };
}
