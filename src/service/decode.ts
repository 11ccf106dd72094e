import { fragment, fragmentsOf, type Tag } from '../model/fragment.js';
import { type Message, warning } from '../model/message.js';
import type { Parcels } from './compute.js';
import type { Parcel } from './port.js';
import { blame } from './refusal.js';
import { inputsOf, PROBLEM_PORT, type Service } from './service.js';
import { type ReadOptions, type Source, SourceReader } from './source.js';
import { problemTags } from './whole-problem.js';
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
  const parcels = new Map<string, Parcel>();
  const carriers: Parcel[] = [];
  for (const [port, declared] of inputsOf(service)) {
    const source = sources.get(port);
    if (!source) continue;
    const carries = !service.legacy && source.format === 'xmcda' && CRITERIA_PARTS.some((part) => part === port);
    const input = carries
      ? declared.with({ alsoReads: CRITERIA_PARTS.filter((part) => part in service.inputs) })
      : declared;
    const mayLack = service.legacy !== undefined && !declared.traits.required;
    const parcel = await reader.port(source, port, input, mayLack).catch((error: unknown) => blame(port, error));
    if (parcel) parcels.set(port, parcel);
    if (carries && parcel?.version?.startsWith('2')) carriers.push(parcel);
  }

  const source = sources.get(PROBLEM_PORT);
  const readProblem = (whole: Source, tags: readonly Tag[]): Promise<Parcel> =>
    reader.problem(whole, tags).catch((error: unknown) => blame(PROBLEM_PORT, error));
  if (service.wraps && source?.format === 'xmcda')
    fillParameters(service, await readProblem(source, ['programParameters']), parcels);
  const faces = facesOf(service, parcels);
  const problem = source && (await readProblem(source, faces.flatMap(problemTags)));
  const messages = problem ? fillFaces(faces, problem, parcels) : [];
  if (carriers.length > 0) for (const face of faces) shareCriteria(face, parcels, carriers);
  const lost = reader.omissions.filter(({ meantFor }) => meantFor === undefined || !parcels.has(meantFor));
  return { parcels, messages: [...lost.map(({ port, what }) => warning(`${port}: ${what}.`)), ...messages] };
}
