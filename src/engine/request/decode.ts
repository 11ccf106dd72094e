import { isDeepStrictEqual } from 'node:util';
import type { Fragment, Tag } from '../../model/fragment.js';
import { once } from '../../model/lazy.js';
import type { Message } from '../../model/message.js';
import type { Payloads } from '../compute.js';
import { inSpellingOf4 } from '../legacy/spelling.js';
import type { Payload } from '../port.js';
import { blame } from '../refusal.js';
import { inputsOf, parametersInput, PROBLEM_PORT, type Service, type Supply, type WholeProblem } from '../service.js';
import { SeveralTablesError } from '../../formats/table/several-tables.js';
import { furtherTags, lossWarning, narrow } from './carried.js';
import { plainBinder } from './binder.js';
import { type Omission, SourceReader } from './reader.js';
import { criteriaIn, dropTextColumns, layoutsOf, needsOf } from './sheets.js';
import { portsOf, type ReadOptions, type Source } from './source.js';
import { parametersIn } from './whole-problem.js';

type Sources = ReadonlyMap<string, Source>;

/** Validates each source and maps it to the model: first the ports that were sent, then the others from `problem`. */
export async function decode(
  service: Service,
  sources: Sources,
  options: ReadOptions,
): Promise<{ readonly payloads: Map<string, Payload>; readonly messages: readonly Message[] }> {
  const payloads = new Map<string, Payload>();
  const criteria = (count?: number): Promise<readonly string[] | undefined> => criteriaIn(payloads, problem, count);
  const reader = new SourceReader(options, { needs: needsOf(service, sources), criteria, ...layoutsOf(service) });
  const problem: Supply['problem'] = problemReader(service, sources.get(PROBLEM_PORT), reader);
  await readPorts(service, sources, reader, payloads);
  const { carriers, omissions } = narrow(service, payloads);
  const messages = await (service.binder ?? plainBinder).fill(service, payloads, { problem, carriers });
  omissions.push(...dropTextColumns(sources, payloads));
  const lost = [...reader.omissions, ...omissions].filter((one) => isLost(one, service, sources, payloads));
  return { payloads, messages: [...lost.map(lossWarning), ...messages] };
}

async function readPorts(
  service: Service,
  sources: Sources,
  reader: SourceReader,
  payloads: Map<string, Payload>,
): Promise<void> {
  for (const [port, declared] of inputsOf(service)) {
    const sent = sources.get(port);
    if (!sent) continue;
    const source = (service.legacy ?? service.workflow) ? inSpellingOf4(sent) : sent;
    const input = source.format === 'xmcda' ? declared.with({ alsoReads: furtherTags(service, port) }) : declared;
    const mayLack = service.legacy !== undefined && !declared.traits.required;
    const payload = await reader.port(source, port, input, mayLack).catch((error: unknown) => blame(port, error));
    if (payload) payloads.set(port, payload);
    else reader.omissions.push({ port, what: `the document holds no ${declared.tag}, and is ignored` });
  }
}

/** Only XMCDA is read tag by tag, so any other source is read once. */
function problemReader(service: Service, source: Source | undefined, reader: SourceReader): Supply['problem'] {
  if (!source) return undefined;
  const read = (tags: readonly Tag[]): Promise<WholeProblem> =>
    readProblem(service, source, tags, reader).catch((error: unknown) =>
      error instanceof SeveralTablesError && source.format === 'table'
        ? Promise.reject(error)
        : blame(PROBLEM_PORT, error),
    );
  return source.format === 'xmcda' ? read : once(() => read([]));
}

async function readProblem(
  service: Service,
  source: Source,
  tags: readonly Tag[],
  reader: SourceReader,
): Promise<WholeProblem> {
  const fields = portsOf(source);
  if (!fields) {
    const problem = await reader.problem(source, tags);
    return { ...problem, parameters: parametersIn(service, problem) };
  }
  // Of a problem in JSON, `receive` leaves only parameters.
  const parameters = new Map<string, readonly Fragment[]>();
  for (const [port, sent] of Object.entries(fields))
    parameters.set(port, (await reader.port(reader.sourceOf(sent), port, parametersInput))?.fragments ?? []);
  return { fragments: [], parameters };
}

/** What one port left unread is no loss if the port that it is meant for was filled. */
function isLost({ port, meantFor }: Omission, service: Service, sources: Sources, payloads: Payloads): boolean {
  const taker = service.binder?.portFor ? service.binder.portFor(service, meantFor) : meantFor;
  if (taker === undefined || !payloads.has(taker)) return true;
  // Beside weights from elsewhere, a row `weight` may be an alternative.
  const held = sources.get(port);
  return held?.format === 'table' && !isDeepStrictEqual(held, sources.get(taker) ?? sources.get(PROBLEM_PORT));
}
