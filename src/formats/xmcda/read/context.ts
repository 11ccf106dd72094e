import { XMCDAErrorsManager } from '../../../model/errors-manager.js';
import { quote } from '../../../model/errors.js';
import type { Naming, Tag } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import { type Element, Fault } from './element.js';
import { ID_TAG, type Kind } from '../vocabulary.js';

export interface ReadOptions {
  /** Builds only these fragments, so that a fault in another does no harm. */
  readonly tags?: readonly Tag[];
  /** Hears of each fault. By default the first one throws. */
  readonly errors?: XMCDAErrorsManager;
  /** Hears once of each kind of thing that is left behind: data, or a detail such as prose or an attribute. */
  readonly onSkip?: (what: string, loss: 'data' | 'detail') => void;
  /** Keeps every number's type for writing it back. A table's `numbers` then hold only its reals. */
  readonly keepTypes?: boolean;
  /**
   * Takes the data as it is written, as a converter must: values on sets stay in their list, an id may have several
   * records, a criterion several functions, a function a step, and an interval its bounds in either order.
   */
  readonly converting?: boolean;
  readonly maxDepth?: number;
}

/** Elements that explain the data and take no part in it. */
const DETAILS = new Set(
  `description projectReference comparisonType valuation valuationType reference number constraintNumber
   approach problematique methodology`.split(/\s+/),
);

/** The state of reading one document. */
export class Reading {
  private readonly errors: XMCDAErrorsManager;
  private readonly faulty = new WeakSet<Element>();
  private readonly skipped = new Set<string>();
  private readonly ids = new Map<string, string>();

  constructor(
    readonly root: Element,
    readonly options: ReadOptions,
  ) {
    this.errors = options.errors ?? new XMCDAErrorsManager();
  }

  wants(tag: Tag): boolean {
    return this.options.tags?.includes(tag) ?? true;
  }

  /** Whether the tag is asked for by name, or by a converter. */
  seeks(tag: Tag): boolean {
    return this.options.tags?.includes(tag) ?? this.options.converting ?? false;
  }

  /** Reads one item. A fault in it is reported once, under its subject, and the item then gives nothing. */
  attempt<T>(item: Element, read: () => T, subject?: () => string): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (this.faulty.has(error.element)) return undefined;
      this.faulty.add(error.element);
      this.errors.error(`Line ${error.element.line}, ${subject?.() ?? item.path}: ${error.message}.`);
      return undefined;
    }
  }

  /** What `read` makes of each item, without the faulty ones. */
  list<T>(items: readonly Element[], read: (item: Element) => T | undefined): T[] {
    return items.map((item) => this.attempt(item, () => read(item))).filter((one) => one !== undefined);
  }

  /** What `read` makes of each item, under the id of the alternative, criterion or category that it is about. */
  keyed<T>(items: Iterable<Element>, kind: Kind, read: (item: Element, id: string) => T | undefined): Map<string, T> {
    const found = new Map<string, T>();
    const blank = new Set<string>();
    for (const item of items) {
      const id = this.attempt(item, () => (item.name === kind ? this.ownId(item) : this.reference(item, kind)));
      if (id === undefined) continue;
      const value = this.attempt(
        item,
        () => (found.has(id) || blank.has(id) ? item.fault('the id is repeated') : read(item, id)),
        () => `${kind} ${quote(id)}`,
      );
      if (value === undefined) blank.add(id);
      else found.set(id, value);
    }
    return found;
  }

  /** The children of these names, each forgotten after its turn. */
  *records(parent: Element, ...names: string[]): Generator<Element> {
    for (const record of parent.take(...names)) {
      yield record;
      this.reportUnused(record);
    }
  }

  ownId(element: Element): string {
    return canonicalId(element.attribute('id') ?? '') || element.fault(`<${element.name}> has no id, or an empty one`);
  }

  /** The id in the child `alternativeID`, `criterionID` or `categoryID`. */
  reference(parent: Element, kind: Kind): string {
    const element = parent.one(ID_TAG[kind]);
    const text = element.content();
    let id = this.ids.get(text);
    if (id === undefined) this.ids.set(text, (id = canonicalId(text)));
    return id || element.fault(`<${element.name}> is empty`);
  }

  naming(element: Element): Naming {
    const comments = element.all('description').flatMap((description) => description.all('comment'));
    return defined({
      id: canonicalId(element.attribute('id') ?? '') || undefined,
      name: element.attribute('name'),
      concept: element.attribute('mcdaConcept'),
      comment: comments.length > 0 ? comments.map(({ text }) => text).join('\n') : undefined,
    });
  }

  skip(element: Element, what: string, loss: 'data' | 'detail' = 'detail'): void {
    if (!this.options.onSkip) return;
    const thing = `${what} ${element.path}`;
    if (!this.skipped.has(thing)) this.options.onSkip(`${thing} (line ${element.line})`, loss);
    this.skipped.add(thing);
  }

  /** Tells of all in `element` that no reader has asked for. */
  reportUnused(element: Element): void {
    if (!this.options.onSkip) return;
    for (const name in element.attributes) {
      const isMarkup = /^xmlns\b|:schemaLocation$/.test(name);
      if (!isMarkup && !element.usedAttributes?.includes(name)) this.skip(element, `the attribute ${name} of`);
    }
    for (const child of element.children) {
      if (child.used) this.reportUnused(child);
      else
        this.skip(child, 'the element', DETAILS.has(child.name) || element.name === 'description' ? 'detail' : 'data');
    }
  }
}

/** The object without its undefined fields. */
export function defined<T extends object>(object: T): T {
  const kept: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept as T;
}
