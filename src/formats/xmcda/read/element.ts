import { quote } from '../../../model/errors.js';

/** Something wrong in one item of a document. The item is reported, and the reader may go on to the next. */
export class Fault extends Error {
  constructor(
    readonly element: Element,
    cause: string,
  ) {
    super(cause);
  }
}

/** An XML element under its local name. It remembers what was asked of it, so that nothing is left behind unnoticed. */
export class Element {
  readonly name: string;
  children: Element[] = [];
  text = '';
  used = false;
  usedAttributes: string[] | undefined = undefined;
  /** Parses on in a long document. It is unset once the element's end tag has been read. */
  more: (() => void) | undefined = undefined;

  constructor(
    readonly qualifiedName: string,
    readonly attributes: Readonly<Record<string, string | undefined>>,
    readonly line: number,
    readonly parent?: Element,
  ) {
    const colon = qualifiedName.indexOf(':');
    this.name = colon < 0 ? qualifiedName : qualifiedName.slice(colon + 1);
    parent?.children.push(this);
  }

  /** The names from the root's child down to this element. */
  get path(): string {
    return this.parent?.parent ? `${this.parent.path}/${this.name}` : this.name;
  }

  fault(cause: string): never {
    throw new Fault(this, cause);
  }

  attribute(name: string): string | undefined {
    const value = this.attributes[name];
    if (value !== undefined) (this.usedAttributes ??= []).push(name);
    return value;
  }

  all(...names: string[]): Element[] {
    const found = this.children.filter((child) => names.includes(child.name));
    for (const child of found) child.used = true;
    return found;
  }

  /** The children of these names, whether they stand in the element itself or in a wrapper. */
  within(wrapper: string, ...names: string[]): Element[] {
    return [this, ...this.all(wrapper)].flatMap((parent) => parent.all(...names));
  }

  /** Whether an element of one of these names stands anywhere below. */
  holds(...names: string[]): boolean {
    return this.children.some((child) => names.includes(child.name) || child.holds(...names));
  }

  optional(name: string): Element | undefined {
    let found: Element | undefined;
    for (const child of this.children) {
      if (child.name !== name) continue;
      if (found) child.fault(`<${this.name}> has more than one <${name}>`);
      child.used = true;
      found = child;
    }
    return found;
  }

  one(name: string): Element {
    return this.optional(name) ?? this.fault(`<${this.name}> has no <${name}>`);
  }

  /** The only child, where the schema offers a choice. */
  choice(...ignored: string[]): Element {
    let found: Element | undefined;
    for (const child of this.children) {
      if (child.name === 'description' || ignored.includes(child.name)) continue;
      if (found) child.fault(`<${this.name}> holds both <${found.name}> and <${child.name}>`);
      child.used = true;
      found = child;
    }
    return found ?? this.fault(`<${this.name}> is empty`);
  }

  content(): string {
    if (this.children.length > 0) this.fault(`<${this.name}> holds <${this.children[0].name}> where text is expected`);
    return this.text;
  }

  keyword<Word extends string>(words: readonly Word[]): Word {
    const text = this.content().trim();
    return (
      words.find((word) => word === text) ??
      this.fault(`<${this.name}> is ${quote(text)}, but must be one of ${words.join(', ')}`)
    );
  }

  /** Parses up to the end tag, after which all the children are there. */
  complete(): this {
    while (this.more) this.more();
    return this;
  }

  /** Parses up to the end tag without keeping what comes. */
  discard(): void {
    while (this.more) {
      for (let open = this.children; open.length > 0; open = open[0].children) open.splice(0, open.length - 1);
      this.more();
    }
    this.children = [];
  }

  /** Each child as soon as its start tag has been read. */
  *begun(): Generator<Element> {
    for (let next = 0; next < this.children.length || this.more;) {
      if (next < this.children.length) yield this.children[next++];
      else this.more?.();
    }
  }

  /** Takes out each child of these names once it is complete, so that a long list is never in memory as a whole. */
  *take(...names: string[]): Generator<Element> {
    const others: Element[] = [];
    while (this.children.length > 0 || this.more) {
      if (this.children.length === 0) this.more?.();
      for (const child of this.children.splice(0)) {
        if (names.includes(child.complete().name)) yield child;
        else others.push(child);
      }
    }
    this.children = others;
  }
}
