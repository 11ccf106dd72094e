import { isDeepStrictEqual } from 'node:util';
import type { Message } from '../../model/message.js';
import { furtherTags, lossWarning, narrow, shareCriteria } from './carried.js';
import type { Parcels } from '../compute.js';
import type { Parcel } from '../port.js';
import { addParameters } from './problem-parameters.js';
import { inProblem } from './receive.js';
import { blame } from '../refusal.js';
import { inputsOf, parametersInput, PROBLEM_PORT, type Service } from '../service.js';
import { type ReadOptions, type Source, SourceReader } from './source.js';
import { partFor, problemTags } from './whole-problem.js';
import { fillWorkflow, inputForPart, workflowTags } from '../workflow/intake.js';
import { facesOf, fillFaces, fillParameters } from '../wrapping.js';

/** Validates each source and maps it to the model. */
export async function decode(
  service: Service,
  sources: ReadonlyMap<string, Source>,
  options: ReadOptions,
): Promise<{ readonly parcels: Parcels; readonly messages: readonly Message[] }> {
  const reader = new SourceReader(options);
  const parcels = await readPorts(service, sources, reader);
  const { carriers, omissions } = narrow(service, parcels);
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
  const tagsOf = service.workflow ? workflowTags : problemTags;
  const problem = source && (await reader.problem(source, faces.flatMap(tagsOf)).catch(blameProblem));
  if (problem)
    messages.push(...(service.workflow ? fillWorkflow(service, problem, parcels) : fillFaces(faces, problem, parcels)));
  if (problem && !service.wraps && sources.has('parameters'))
    messages.push(...addParameters(service, 'parameters', partFor(service, 'parameters', problem), parcels));
  if (carriers.length > 0) for (const face of faces) shareCriteria(face, parcels, carriers);

  const lost = [...reader.omissions, ...omissions].filter(({ port, meantFor: part }) => {
    const held = sources.get(port);
    const meantFor = service.workflow ? inputForPart(service, part) : part;
    if (meantFor === undefined || !parcels.has(meantFor)) return true;
    // Beside weights from elsewhere, a row `weight` may be an alternative.
    return held?.format === 'table' && !isDeepStrictEqual(held, sources.get(meantFor) ?? source);
  });
  return { parcels, messages: [...lost.map(lossWarning), ...messages] };
}

function blameProblem(error: unknown): never {
  return blame(PROBLEM_PORT, error);
}

async function readPorts(
  service: Service,
  sources: ReadonlyMap<string, Source>,
  reader: SourceReader,
): Promise<Map<string, Parcel>> {
  const parcels = new Map<string, Parcel>();
  for (const [port, declared] of inputsOf(service)) {
    const source = sources.get(port);
    if (!source) continue;
    const input = source.format === 'xmcda' ? declared.with({ alsoReads: furtherTags(service, port) }) : declared;
    const mayLack = service.legacy !== undefined && !declared.traits.required;
    const parcel = await reader.port(source, port, input, mayLack).catch((error: unknown) => blame(port, error));
    if (parcel) parcels.set(port, parcel);
  }
  return parcels;
}
