import type { TableFile } from '../formats/text.js';
import { InvalidInputError } from '../model/errors.js';
import {
  type Contents,
  fragment,
  type Fragment,
  fragmentsOf,
  type Naming,
  type Tag,
  type XmcdaDocument,
} from '../model/fragment.js';
import { PerformanceTable } from '../model/performance-table.js';
import type { Chart, Finding, Solved } from './answer/presentation.js';

/** Besides the XMCDA tags: `text` is a file as it was sent, and `document` a whole XMCDA document. */
export type PortTag = Tag | 'text' | 'document';

/** What travels on one port, between the formats and a service, or between two services. */
export interface Payload {
  readonly fragments: readonly Fragment[];
  /** On an input, the XMCDA version that it came in. On an output, the only form in which it may be written. */
  readonly version?: string;
  /** On an input, that it is a part of the whole problem. */
  readonly fromProblem?: boolean;
  /** On a `text` input, what was sent. On a `text` output, the file. */
  readonly source?: TableFile;
  /** On a `document` input, the prose and attributes that the reader had to leave behind. */
  readonly skipped?: readonly string[];
}

interface InputTraits {
  readonly description: string;
  readonly required: boolean;
  /** The port's name in the methods' refusals, where the service calls it otherwise. */
  readonly role?: string;
  /** What a row and a column are, in the singular, where its tag would mislead. */
  readonly rows?: string;
  readonly columns?: string;
  /** It takes several tables, each with the id of a criterion or of a member. */
  readonly each?: 'criterion' | 'member';
  /** An entry of its matrix says how many times the row outweighs the column. */
  readonly ratios?: boolean;
  /** The service reads words and fuzzy numbers, so a sheet may have them in place of any number. */
  readonly takesWords?: boolean;
  /** Other names under which it may be sent. */
  readonly aliases?: readonly string[];
  /** A sheet may leave cells of this table empty. */
  readonly allowsGaps?: boolean;
  /** Further tags to read from the same document. */
  readonly alsoReads?: readonly Tag[];
  /** Its XMCDA is read as a converter reads it (`ReadOptions.converting`), and the service does the checking. */
  readonly asWritten?: boolean;
  /** In a legacy service, the input that also reads this one's tag, and gets what is sent here. */
  readonly companionOf?: string;
  /** In a legacy service, it reads scales but needs no directions, so XMCDA 3 and 4 criteria may come without any. */
  readonly mayLackScales?: boolean;
}

/** An input of a service: the tag that it reads, and how that becomes the method's argument. */
export class Input<T = unknown, G extends PortTag = PortTag> {
  constructor(
    readonly tag: G,
    readonly traits: InputTraits,
    readonly read: (payload: Payload) => T,
  ) {}

  with(traits: Partial<InputTraits>): Input<T, G> {
    return new Input(this.tag, { ...this.traits, ...traits }, this.read);
  }

  optional(): Input<T | undefined, G> {
    return this.with({ required: false });
  }

  map<U>(refine: (value: T) => U): Input<U, G> {
    return new Input(this.tag, this.traits, (payload) => refine(this.read(payload)));
  }
}

/** What a root with no child stands for. */
function emptyContent<G extends Tag>(tag: G): Contents[G] {
  if (tag === 'performanceTable') return PerformanceTable.fromRows([], []) as Contents[G];
  if (/Value$/.test(tag)) throw new InvalidInputError(`the document holds no ${tag}.`);
  return (/((?<!Sets)Values|Scales|Thresholds|Functions|Assignments)$/.test(tag)
    ? new Map()
    : []) as unknown as Contents[G];
}

/** The content of the one fragment with this tag. Lists of members, sets, constraints and parameters add up; other tags may not repeat. */
export function contentOf<G extends Tag>(fragments: readonly Fragment[], tag: G): Contents[G] {
  const contents = fragmentsOf(fragments, tag).map(({ content }) => content as Contents[G]);
  if (contents.length <= 1) return contents[0] ?? emptyContent(tag);
  if (/^(alternatives|criteria|categories)(Sets|LinearConstraints)?$|^programParameters$/.test(tag))
    return contents.flat() as unknown as Contents[G];
  throw new InvalidInputError(
    `the document holds ${contents.length} ${tag}; expected one. Send one alone, or give it the port's name as id.`,
  );
}

/** A required input that holds one `tag`. */
export function input<G extends Tag>(tag: G, description: string): Input<Contents[G], G> {
  return new Input(tag, { description, required: true }, ({ fragments }) => contentOf(fragments, tag));
}

/** A required input that holds any number of `tag`, each with its id, name and concept. */
export function fragmentsInput<G extends Tag>(tag: G, description: string): Input<Fragment<G>[], G> {
  return new Input(tag, { description, required: true }, ({ fragments }) => fragmentsOf(fragments, tag));
}

/** A required input that holds a file as it was sent. */
export function textInput(description: string): Input<TableFile, 'text'> {
  return new Input('text', { description, required: true }, ({ source }) => source ?? '');
}

/** A required input that holds a whole XMCDA document. */
export function documentInput(description: string): Input<Payload, 'document'> {
  return new Input('document', { description, required: true }, (payload) => payload);
}

interface OutputTraits {
  readonly description: string;
  /** An intermediate table, which comes only when asked for. */
  readonly step?: boolean;
  /** It has an entry for each pair of alternatives, so the limits hold it to n². */
  readonly pairwise?: boolean;
  /** It has several values for each member, so bars cannot show it. */
  readonly lists?: boolean;
  /** That of its file, if it is not XMCDA. */
  readonly extension?: string;
  /** The attributes of its tag. */
  readonly naming?: Naming;
  /** What a row and a column are, in the singular, where its tag would mislead. */
  readonly rows?: string;
  readonly columns?: string;
  readonly chart?: Chart;
  readonly finding?: Finding<never, Solved>;
}

/** An output of a service: the tag that it writes, and how the method's result becomes that. */
export class Output<T = never, G extends PortTag = PortTag> {
  constructor(
    readonly tag: G,
    readonly traits: OutputTraits,
    readonly write: (value: T) => Payload,
  ) {}

  with(traits: Partial<OutputTraits>): Output<T, G> {
    return new Output(this.tag, { ...this.traits, ...traits }, this.write);
  }

  step(): Output<T, G> {
    return this.with({ step: true });
  }

  pairwise(): Output<T, G> {
    return this.with({ pairwise: true });
  }

  /** Says what a row is, and a column: `by('alternative', 'method')`. */
  by(rows: string, columns?: string): Output<T, G> {
    return this.with({ rows, columns });
  }

  /** Each service with this output has this picture. */
  drawn<V>(this: Output<V, G>, chart: NoInfer<Chart<V>>): Output<V, G> {
    return this.with({ chart });
  }

  /** The finding of each service that declares none and has this as its first output with one. */
  says<V>(this: Output<V, G>, finding: NoInfer<Finding<V, Solved>>): Output<V, G> {
    return this.with({ finding });
  }

  /** The result may lack it, and the answer then does too. */
  optional(): Output<T | undefined, G> {
    return this as Output<T | undefined, G>;
  }

  from<U>(convert: (value: U) => T): Output<U, G> {
    const { chart, finding } = this.traits;
    const converted: Partial<OutputTraits> = {
      chart: chart && { ...chart, draw: (value, solved) => chart.draw(convert(value) as never, solved) },
      finding: finding && ((value, solved) => finding(convert(value) as never, solved)),
    };
    return new Output(this.tag, { ...this.traits, ...converted }, (value: U) => this.write(convert(value)));
  }
}

/** An output that holds one `tag`. */
export function output<G extends Tag>(tag: G, description: string): Output<Contents[G], G> {
  return new Output(tag, { description }, (content: Contents[G]) => ({ fragments: [fragment(tag, content)] }));
}

/** An output whose attributes depend on the problem. */
export function fragmentOutput<G extends Tag>(
  tag: G,
  description: string,
): Output<Naming & { readonly content: Contents[G] }, G> {
  return new Output(tag, { description }, ({ content, ...naming }) => ({
    fragments: [fragment(tag, content, naming)],
  }));
}

const FILE_TYPES = ['png', 'tex'] as const;

/** An output that is a file and no XMCDA. A PNG is in base64. */
export function fileOutput(extension: (typeof FILE_TYPES)[number], description: string): Output<string, 'text'> {
  return new Output('text', { description, extension }, (source: string) => ({ fragments: [], source }));
}

/** The name of the file that holds an output. A port may bear its extension already. */
export function fileNameOf(port: string, output?: Output): string {
  return FILE_TYPES.some((type) => port.endsWith(`.${type}`)) ? port : `${port}.${output?.traits.extension ?? 'xml'}`;
}

/** An output that is a whole XMCDA document, in a version of its own in every interface. */
export function documentOutput(description: string): Output<XmcdaDocument, 'document'> {
  return new Output('document', { description }, (document: XmcdaDocument) => document);
}
