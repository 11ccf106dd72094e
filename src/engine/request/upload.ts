import type { BlockPreview } from '../../formats/table/read.js';
import { isFilePart, type TableFile } from '../../formats/text.js';
import { InvalidInputError } from '../../model/errors.js';
import { type Fragment, fragmentsOf } from '../../model/fragment.js';
import { info, type Message, warning } from '../../model/message.js';
import { DEFAULT_DIALECT, jsonOf } from '../answer/encode.js';
import type { Catalogue } from '../catalogue.js';
import type { ServiceForm } from '../describe-form.js';
import type { Input, PortTag } from '../port.js';
import { ports } from '../vocabulary.js';
import { inputsOf, type Service } from '../service.js';
import { partsOf, tagsByName } from './parts.js';
import { SourceReader } from './reader.js';
import { dialectOf, portsOf, type ReadOptions, type Source } from './source.js';

export interface UploadPart {
  readonly port: string;
  readonly tag: PortTag;
  /** Its JSON form, or the text of a file where it has none. */
  readonly form: unknown;
  /** The rows of a table in their order, which a JSON object loses where ids are whole numbers. */
  readonly order?: readonly string[];
}

/** A user's file, ready for the forms of the page. */
export interface Upload {
  readonly parts: readonly UploadPart[];
  readonly messages: readonly Message[];
  /** The tables of a spreadsheet that has several. */
  readonly blocks?: readonly BlockPreview[];
  /** The service, if the file is a report on one. */
  readonly service?: string;
  /** The file is a workflow, and has no parts. */
  readonly workflow?: ServiceForm;
}

async function partOf(port: string, tag: PortTag, fragments: readonly Fragment[], source: Source): Promise<UploadPart> {
  const form = await jsonOf({ fragments }, dialectOf(source) ?? DEFAULT_DIALECT);
  return { port, tag, form, order: fragmentsOf(fragments, 'performanceTable')[0]?.content.alternatives };
}

function asText(source: TableFile): string {
  if (isFilePart(source)) return JSON.stringify({ ...source, file: asText(source.file) });
  return typeof source === 'string' ? source : Buffer.from(source).toString('base64');
}

/** The tables of a spreadsheet, for the user to choose among. Any other file has none. */
export async function blocksOf(source: Source, { limits }: ReadOptions): Promise<readonly BlockPreview[]> {
  if (source.format !== 'table') return [];
  const { previewBlocks } = await import('../../formats/table/read.js');
  return previewBlocks(source.data, { limits });
}

/** A whole problem, or some of its parts. */
export async function uploadProblem(
  source: Source,
  catalogue: Catalogue,
  options: ReadOptions,
  hints?: ConstructorParameters<typeof SourceReader>[1],
): Promise<Upload> {
  const messages: Message[] = [];
  const reader = new SourceReader(options, hints);
  const found = await partsOf(source, reader, catalogue, (what, loss) => {
    if (loss === 'data') messages.push(warning(`Left out: ${what}.`));
  });
  messages.push(...reader.warnings());
  found.delete('programExecutionResult');
  const tags = tagsByName(catalogue);
  const portOf = (name: string, { id = '', tag }: Fragment, isAlone: boolean): string => {
    if (name !== tag) return name;
    if (tags.get(id) === tag) return id;
    const takers = Object.entries(ports).filter(([, input]) => input.tag === tag);
    const taker = isAlone && takers.length === 1 ? takers[0][0] : name;
    if (found.has(taker)) return name;
    messages.push(info(`Its ${tag} is taken as ${taker}.`));
    return taker;
  };
  const named = new Map<string, Fragment[]>();
  for (const [name, fragments] of found) {
    for (const one of fragments) {
      const port = portOf(name, one, fragments.length === 1);
      named.set(port, [...(named.get(port) ?? []), one]);
    }
  }
  if (named.size === 0) throw new InvalidInputError('it holds no data.');
  const parts = Array.from(named, ([port, fragments]) => partOf(port, fragments[0].tag, fragments, source));
  return { parts: await Promise.all(parts), messages };
}

/** The content of one input. `verbatim` keeps XMCDA as it is, for a service that reads more than a JSON form holds. */
export async function uploadPort(
  source: Source,
  [port, input]: readonly [string, Input],
  verbatim: boolean,
  options: ReadOptions,
): Promise<Upload> {
  const { tag } = input;
  const reader = new SourceReader(options);
  const only = (part: UploadPart): Upload => ({ parts: [part], messages: reader.warnings() });
  const { fragments = [], source: file } = (await reader.port(source, port, input)) ?? {};
  if (file !== undefined) return only({ port, tag, form: asText(file) });
  if (source.format === 'xmcda' && (verbatim || tag === 'document')) return only({ port, tag, form: source.text });
  const own = fragments.filter((one) => one.tag === tag);
  if (own.length === 0) throw new InvalidInputError('it holds no data.');
  return only(await partOf(port, tag, own, source));
}

/** The inputs that a report holds, each read as its service reads it. */
export async function uploadReport(report: Source, service: Service, options: ReadOptions): Promise<Upload> {
  const [fields, verbatim] = [portsOf(report) ?? {}, (service.legacy ?? service.workflow) !== undefined];
  const reader = new SourceReader(options);
  const uploads: Upload[] = [];
  for (const port of inputsOf(service)) {
    if (Object.hasOwn(fields, port[0]))
      uploads.push(await uploadPort(reader.sourceOf(fields[port[0]]), port, verbatim, options));
  }
  return {
    parts: uploads.flatMap(({ parts }) => parts),
    messages: uploads.flatMap(({ messages }) => messages),
    service: service.name,
  };
}
