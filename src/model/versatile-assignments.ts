import { checkId, describeArgument, indexKeys } from './arguments.js';
import { ArgumentError, StateError, quote, quoteAll } from './errors.js';

/** A credibility for each category: a map, its entries, or a plain record. */
export type Credibilities =
  Iterable<readonly [category: string, credibility: number]> | Readonly<Record<string, number>>;

/** A bare id is that one category with credibility 1, so the usual case allocates nothing. A map is never changed. */
type Held = string | ReadonlyMap<string, number>;

/**
 * Assigns alternatives to one or more categories, each with a credibility above zero.
 *
 * `setCategory`, `setCategoriesOf` and `setCredibilities` replace an alternative's whole assignment, and tell whether
 * that changed anything. Every collection returned is a copy.
 */
export class VersatileAssignments {
  private readonly assignments = new Map<string, Held>();
  /** The declared categories and their positions. It is replaced, never changed. */
  protected declared?: ReadonlyMap<string, number>;

  /** Declares the categories of `source` and copies its credibilities. */
  static from(
    source: Pick<VersatileAssignments, 'getCategories' | 'getAlternatives' | 'getCredibilities'>,
  ): VersatileAssignments {
    const result = new this();
    result.setCategories(source.getCategories());
    for (const id of source.getAlternatives()) result.setCredibilities(id, source.getCredibilities(id));
    return result;
  }

  copy(): VersatileAssignments {
    return this.copyInto(new VersatileAssignments());
  }

  /** That category with credibility 1. `undefined` unassigns. */
  setCategory(alternative: string, category: string | undefined): boolean {
    this.checkAssignable(alternative);
    if (category !== undefined) this.checkCategory(category);
    return this.replace(alternative, category);
  }

  /** Each of n distinct categories gets 1/n. None unassigns. */
  setCategoriesOf(alternative: string, categories: Iterable<string> | undefined): boolean {
    const distinct = [...new Set(categoryList(categories ?? []))];
    const shares = distinct.map((category) => [category, 1 / distinct.length] as const);
    return this.setCredibilities(alternative, shares);
  }

  /** Zeros are dropped, and the others are kept as given. None unassigns. */
  setCredibilities(alternative: string, credibilities: Credibilities | undefined): boolean {
    this.checkAssignable(alternative);
    const kept = mapOf(credibilities ?? []);
    for (const [category, credibility] of kept) {
      this.checkCategory(category);
      if (!Number.isFinite(credibility) || credibility < 0) {
        throw new ArgumentError(
          `the credibility of ${quote(alternative)} in ${quote(category)} must be a finite number, zero or more, ` +
            `found ${describeArgument(credibility)}`,
        );
      }
      if (credibility === 0) kept.delete(category);
    }
    return this.replace(alternative, compact(kept));
  }

  /** Unassigns, and returns the former credibilities. */
  remove(alternative: string): ReadonlyMap<string, number> | undefined {
    const former = this.getCredibilities(alternative);
    this.assignments.delete(alternative);
    return former;
  }

  /** Declares what `getCategories` returns, or withdraws that. Nothing checks that it covers the categories in use. */
  setCategories(categories: Iterable<string> | undefined): boolean {
    const former = this.declared;
    if (categories === undefined) {
      this.declared = undefined;
      return former !== undefined;
    }
    const distinct = [...new Set(categoryList(categories))];
    if (former?.size === distinct.length && distinct.every((category) => former.has(category))) return false;
    this.declared = indexKeys(distinct, 'category');
    return true;
  }

  /** Drops the assignments and the declared categories. */
  clear(): boolean {
    const changed = this.assignments.size > 0 || this.declared !== undefined;
    this.assignments.clear();
    this.declared = undefined;
    return changed;
  }

  /** The declared categories, or without a declaration those in use. */
  getCategories(): ReadonlySet<string> {
    return this.declared ? new Set(this.declared.keys()) : this.categoriesInUse();
  }

  /** The one category of an alternative. Several are a `StateError`. */
  getCategory(alternative: string): string | undefined {
    const held = this.assignments.get(alternative);
    if (typeof held !== 'object') return held;
    if (held.size > 1) {
      const categories = quoteAll(this.arrange(held).keys());
      throw new StateError(`the alternative ${quote(alternative)} has several categories: ${categories}`);
    }
    return held.keys().next().value;
  }

  getCategoriesOf(alternative: string): ReadonlySet<string> | undefined {
    const credibilities = this.getCredibilities(alternative);
    return credibilities && new Set(credibilities.keys());
  }

  getCredibilities(alternative: string): ReadonlyMap<string, number> | undefined {
    const held = this.assignments.get(alternative);
    return typeof held === 'string' ? new Map<string, number>().set(held, 1) : held && this.arrange(held);
  }

  getAlternatives(): ReadonlySet<string> {
    return new Set(this.assignments.keys());
  }

  /** The alternatives assigned to a category, alone or with others. */
  getAlternativesIn(category: string): ReadonlySet<string> {
    const alternatives = new Set<string>();
    for (const [alternative, held] of this.assignments) {
      if (typeof held === 'string' ? held === category : held.has(category)) alternatives.add(alternative);
    }
    return alternatives;
  }

  /** Whether no alternative has several categories. */
  isCrisp(): boolean {
    for (const held of this.assignments.values()) if (typeof held === 'object' && held.size > 1) return false;
    return true;
  }

  protected checkAssignable(alternative: string): void {
    checkId(alternative, 'an alternative');
  }

  protected checkCategory(category: string): void {
    checkId(category, 'a category');
  }

  /** A copy, in the order that callers see. */
  protected arrange(credibilities: ReadonlyMap<string, number>): Map<string, number> {
    return new Map(credibilities);
  }

  protected categoriesInUse(): Set<string> {
    const categories = new Set<string>();
    for (const held of this.assignments.values()) {
      if (typeof held === 'string') categories.add(held);
      else for (const category of held.keys()) categories.add(category);
    }
    return categories;
  }

  protected copyInto<Target extends VersatileAssignments>(target: Target): Target {
    target.declared = this.declared;
    for (const [alternative, held] of this.assignments) target.assignments.set(alternative, held);
    return target;
  }

  private replace(alternative: string, held: Held | undefined): boolean {
    if (held === undefined) return this.assignments.delete(alternative);
    if (isSame(this.assignments.get(alternative), held)) return false;
    this.assignments.set(alternative, held);
    return true;
  }
}

/** A checked copy. A lone string is refused, since it would iterate as its letters. */
export function categoryList(categories: Iterable<string>): string[] {
  if (typeof categories === 'string') {
    throw new ArgumentError(`expected a collection of categories, found the string ${quote(categories)}`);
  }
  const list = [...categories];
  for (const category of list) checkId(category, 'a category');
  return list;
}

function mapOf(credibilities: Credibilities): Map<string, number> {
  return new Map(Symbol.iterator in credibilities ? credibilities : Object.entries(credibilities));
}

function compact(credibilities: ReadonlyMap<string, number>): Held | undefined {
  if (credibilities.size === 0) return undefined;
  const [[category, credibility]] = credibilities;
  return credibilities.size === 1 && credibility === 1 ? category : credibilities;
}

function isSame(a: Held | undefined, b: Held): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.size === b.size && [...a].every(([category, credibility]) => b.get(category) === credibility);
}
