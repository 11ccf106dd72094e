import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Naming } from '../../../model/fragment.js';
import { attribute, element, escapeText, printable } from '../../xml/write.js';
import { ID_TAG, type Kind } from '../vocabulary.js';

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
