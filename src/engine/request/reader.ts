import { isJsonObject } from '../../formats/json/parse.js';
import { readJson } from '../../formats/json/read.js';
import type { TableFile } from '../../formats/text.js';
import type { TableOptions } from '../../formats/table/read.js';
import type { ReadOptions as XmcdaReadOptions } from '../../formats/xmcda/read.js';
import { InvalidInputError } from '../../model/errors.js';
import type { Tag } from '../../model/fragment.js';
import { once } from '../../model/lazy.js';
import { info, type Message, warning } from '../../model/message.js';
import type { Input, Payload } from '../port.js';
import { PROBLEM_PORT } from '../service.js';
import { type ReadOptions, type Source, sourceOf } from './source.js';
import { isNamedFor } from './whole-problem.js';

/** Kept, since Node.js resolves an `import()` anew each time, which a small job feels. */
const loadXmcda = once(() =>
  Promise.all([import('../../formats/xmcda/validate.js'), import('../../formats/xmcda/read.js')]),
);

/** Something in the source on `port` that was not read. It is no loss if the port that it is meant for has read it. */
export interface Omission {
  readonly port: string;
  readonly what: string;
  readonly meantFor?: string;
  /** It only says where in a sheet the data was found. */
  readonly isInfo?: boolean;
}

/** Reads the sources of one request. The readers load on first use, so that a small call starts quickly. */
export class SourceReader {
  /** Clients send one document on several ports. */
  private readonly validated = new Set<string>();
  readonly omissions: Omission[] = [];

  constructor(
    private readonly options: ReadOptions,
    private readonly hints: Pick<TableOptions, 'needs' | 'criteria' | 'allowsGaps' | 'hasMembers' | 'takesWords'> = {},
  ) {}

  sourceOf(sent: unknown): Source {
    return sourceOf(sent, this.options.limits);
  }

  async xmcda(
    text: string,
    tags?: readonly Tag[],
    reading: XmcdaReadOptions = {},
  ): Promise<Payload & { readonly children: readonly string[] }> {
    const [{ validateXmcda }, { readXmcda }] = await loadXmcda();
    if (!this.validated.has(text)) await validateXmcda(text, this.options);
    this.validated.add(text);
    return readXmcda(text, { ...reading, tags, maxDepth: this.options.limits.maxDepth });
  }

  /** The fragments of a whole problem. */
  async problem(source: Source, tags: readonly Tag[]): Promise<Payload> {
    if (source.format === 'xmcda') return this.xmcda(source.text, tags);
    if (source.format === 'json')
      throw new InvalidInputError('expected an XMCDA document, a sheet, or an object with a field for each port.');
    const { readProblemSheet } = await import('../../formats/table/read.js');
    return { fragments: await readProblemSheet(source.data, this.tableOptions(PROBLEM_PORT)) };
  }

  /** What one port holds. `undefined` is a document without the port's tag, where `mayLack` allows that. */
  async port(source: Source, port: string, input: Input, mayLack = false): Promise<Payload | undefined> {
    const { tag, traits } = input;
    if (tag === 'text') return { fragments: [], source: plainText(source) };
    if (tag === 'document') return this.document(source);
    if (source.format === 'json') {
      const json = unwrapped(source.json, port, tag);
      return typeof json === 'string'
        ? this.port(this.sourceOf(json), port, input, mayLack)
        : { fragments: readJson(json, tag) };
    }
    if (source.format === 'table') {
      const { readTable } = await import('../../formats/table/read.js');
      return { fragments: await readTable(source.data, tag, this.tableOptions(port, traits.role)) };
    }
    const payload = await this.xmcda(source.text, [tag, ...(traits.alsoReads ?? [])], { converting: traits.asWritten });
    // A relation between sets is read only for an input that asks for it too, and then stands for that between members.
    const accepted = [tag, tag.replace(/Matrix$/, 'SetsMatrix')];
    if (payload.children.length === 0 || payload.fragments.some((one) => accepted.includes(one.tag))) return payload;
    if (mayLack) return undefined;
    throw new InvalidInputError(`the document holds ${payload.children.join(', ')}; expected ${tag}.`);
  }

  private tableOptions(port: string, role = port): TableOptions {
    const onSkip = (what: string, meantFor?: string): void => void this.omissions.push({ port, what, meantFor });
    // It goes before the details of its own file.
    const at = this.omissions.length;
    const onRead = (what: string, isWarning: boolean): void =>
      void this.omissions.splice(at, 0, { port, what, isInfo: !isWarning });
    return { ...this.hints, limits: this.options.limits, port: role, title: port, onSkip, onRead };
  }

  /** The omissions as warnings, for a reader of one file. */
  warnings(): Message[] {
    return this.omissions.map(({ what, isInfo }) => (isInfo ? info : warning)(`${what}.`));
  }

  private async document(source: Source): Promise<Payload> {
    if (source.format !== 'xmcda') throw new InvalidInputError('expected an XMCDA document, but this is not XML.');
    const skipped: string[] = [];
    const lost: string[] = [];
    const onSkip: XmcdaReadOptions['onSkip'] = (what, loss) => (loss === 'data' ? lost : skipped).push(what);
    const payload = await this.xmcda(source.text, undefined, { onSkip, keepTypes: true, converting: true });
    if (lost.length > 0)
      throw new InvalidInputError(`this data cannot be carried over: ${lost.slice(0, 10).join('; ')}.`);
    return { ...payload, skipped };
  }
}

function plainText(source: Source): TableFile {
  if (source.format === 'json')
    throw new InvalidInputError('expected the text of a file as a string, but this is JSON.');
  return source.format === 'xmcda' ? source.text : source.data;
}

/** A saved answer, or a converted document, holds the port's data under a name that fits, or as its only output. */
function unwrapped(json: unknown, port: string, tag: Tag): unknown {
  if (!isJsonObject(json)) return json;
  const isAnswer = Array.isArray(json.messages) && json.messages.every((one) => isJsonObject(one) && 'text' in one);
  const outputs = isAnswer ? Object.keys(json).filter((name) => name !== 'messages') : [];
  const output = outputs.length === 1 ? outputs[0] : outputs.find((name) => isNamedFor(name, port));
  const inner = json[port] ?? json[tag] ?? (output === undefined ? undefined : json[output]);
  const isDocument = typeof inner === 'string' && inner.startsWith('<?xml');
  if (isDocument || isJsonObject(inner) || (Array.isArray(inner) && !/(?<!Sets)Values$|Parameters$/.test(tag)))
    return inner;
  if (!isAnswer) return json;
  const held = outputs.length > 0 ? outputs.join(', ') : 'no output';
  throw new InvalidInputError(`this saved answer holds ${held}; expected ${tag} alone, or under the name ${port}.`);
}
