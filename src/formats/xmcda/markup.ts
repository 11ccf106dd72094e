import { InvalidInputError, quote } from '../../model/errors.js';
import type { Naming } from '../../model/fragment.js';
import { type Family, familyOf, isAtLeast } from './versions.js';
import { ID_TAG, type Kind } from './vocabulary.js';

/** What XML 1.0 cannot hold, even as a character reference. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const PLAIN = /^[\w .-]*$/;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  if (PLAIN.test(text)) return text;
  const [forbidden] = text.match(FORBIDDEN) ?? [];
  if (forbidden) {
    const code = forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw new InvalidInputError(`${quote(printable(text))} has the character U+${code}, which XML cannot hold.`);
  }
  return text.replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function printable(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD');
}

export function escapeText(text: string): string {
  return escape(text, /[&<>\r]/g);
}

export function attribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${escape(value, /[&<>"\t\n\r]/g)}"`;
}

export function element(name: string, content: string, attributes = ''): string {
  return content === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;
}

export function optional(name: string, keyword: string | boolean | undefined): string {
  return keyword === undefined ? '' : element(name, String(keyword));
}

export function reference(kind: Kind, id: string): string {
  return element(ID_TAG[kind], escapeText(id));
}

/** An element with its `id`, `name`, `mcdaConcept` and description. */
export function named(tag: string, { id, name, concept, comment }: Naming, content: string): string {
  const description = comment === undefined ? '' : element('description', element('comment', escapeText(comment)));
  return element(
    tag,
    description + content,
    attribute('id', id) + attribute('name', name) + attribute('mcdaConcept', concept),
  );
}

const BATCH = 256;

/** A line for each item that `write` makes a record of. */
export function lines<T>(items: Iterable<T>, write: (item: T) => string = String): string {
  // Joining a batch at once frees its many small strings while that is still cheap.
  let text = '';
  let batch = [''];
  for (const item of items) {
    const record = write(item);
    if (record === '' || batch.push(record) < BATCH) continue;
    text += batch.join('\n  ');
    batch = [''];
  }
  text += batch.join('\n  ');
  return text && `${text}\n`;
}

/** A list under the root. Most schemas forbid an empty one, so none is written. */
export function list(tag: string, naming: Naming, content: string): string {
  return content && named(tag, naming, content);
}

export interface WriteOptions {
  /** Hears of each name or other detail for which the version has no place. Data without a place is refused. */
  readonly onSkip?: (what: string) => void;
}

/** The version being written, and what it can hold. */
export class Target {
  readonly family: Family;

  constructor(
    readonly version: string,
    private readonly options: WriteOptions = {},
  ) {
    this.family = familyOf(version);
  }

  /** Whether this version has what came in the given releases of XMCDA 2 and 3. */
  since(in2: string, in3: string): boolean {
    return isAtLeast(this.version, this.family === 2 ? in2 : in3);
  }

  /** The name of a record that XMCDA 4 puts in the plural. */
  record(name: string): string {
    return this.family === 4 ? `${name}s` : name;
  }

  cannotHold(what: string): never {
    throw new InvalidInputError(`XMCDA ${this.version} cannot hold ${what}.`);
  }

  /** Tells of the fields of `naming` that `kept` does not repeat, and returns `kept`. */
  keep(kept: Naming, naming: Naming, owner: string): Naming {
    for (const field of ['id', 'name', 'concept', 'comment'] as const) {
      const text = naming[field];
      if (text !== undefined && text !== kept[field]) this.options.onSkip?.(`the ${field} ${quote(text)} of ${owner}`);
    }
    return kept;
  }

  /** The naming of one element that stands for several fragments: the fields on which all agree. */
  shared(fragments: readonly (Naming & { readonly tag: string })[]): Naming {
    const common = (field: keyof Naming): string | undefined =>
      fragments.every((one) => one[field] === fragments[0][field]) ? fragments[0]?.[field] : undefined;
    const naming = { id: common('id'), name: common('name'), concept: common('concept'), comment: common('comment') };
    for (const one of fragments) this.keep(naming, one, one.tag);
    return naming;
  }
}

/** Runs `write`, and says in a refusal where it arose. */
export function about<T>(subject: () => string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (error instanceof InvalidInputError) throw new InvalidInputError(`${subject()}: ${error.message}`);
    throw error;
  }
}

/** A line for each entry of a map. */
export function recordsOf<T>(
  map: Iterable<readonly [string, T]>,
  kind: Kind,
  write: (value: T, id: string) => string,
): string {
  return lines(map, ([id, value]) =>
    about(
      () => `${kind} ${quote(printable(id))}`,
      () => write(value, id),
    ),
  );
}
