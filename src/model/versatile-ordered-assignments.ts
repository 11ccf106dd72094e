import { indexKeys } from './arguments.js';
import { ArgumentError, StateError, quote, quoteAll } from './errors.js';
import { VersatileAssignments, categoryList } from './versatile-assignments.js';

type Source<Query extends keyof VersatileAssignments> = Pick<
  VersatileOrderedAssignments,
  'getCategoriesSorted' | 'getAlternatives' | Query
>;

/**
 * Assignments to ordered categories. The order must be declared before assigning, and every collection of categories
 * that is returned runs from worst to best.
 */
export class VersatileOrderedAssignments extends VersatileAssignments {
  /** Takes the order of `source` and its credibilities. */
  static fromCredibilities(source: Source<'getCredibilities'>): VersatileOrderedAssignments {
    const result = withOrder(source.getCategoriesSorted());
    for (const id of source.getAlternatives()) result.setCredibilities(id, source.getCredibilities(id));
    return result;
  }

  /** Takes the order of `source`, and gives 1/n to each of an alternative's n categories. */
  static fromMultiple(source: Source<'getCategoriesOf'>): VersatileOrderedAssignments {
    const result = withOrder(source.getCategoriesSorted());
    for (const id of source.getAlternatives()) result.setCategoriesOf(id, source.getCategoriesOf(id));
    return result;
  }

  override copy(): VersatileOrderedAssignments {
    return this.copyInto(new VersatileOrderedAssignments());
  }

  /** Declares the order, which must cover the categories in use. `undefined` drops it if nothing is assigned. */
  override setCategories(worstToBest: Iterable<string> | undefined): boolean {
    if (worstToBest === undefined) {
      if (this.categoriesInUse().size > 0) {
        throw new StateError('the order of the categories cannot be dropped while alternatives are assigned');
      }
      return super.setCategories(undefined);
    }
    const list = categoryList(worstToBest);
    const order = indexKeys(list, 'category');
    const former = this.declared;
    if (former?.size === list.length && list.every((category, k) => former.get(category) === k)) return false;
    const missing = [...this.categoriesInUse()].filter((category) => !order.has(category));
    if (missing.length > 0) throw new ArgumentError(`the order leaves out categories in use: ${quoteAll(missing)}`);
    this.declared = order;
    return true;
  }

  getCategoriesSorted(): ReadonlySet<string> {
    return this.getCategories();
  }

  getCategoriesSortedOf(alternative: string): ReadonlySet<string> | undefined {
    return this.getCategoriesOf(alternative);
  }

  getCredibilitiesSorted(alternative: string): ReadonlyMap<string, number> | undefined {
    return this.getCredibilities(alternative);
  }

  protected override checkAssignable(alternative: string): void {
    if (!this.declared) throw new StateError('the order of the categories must be declared before assigning');
    super.checkAssignable(alternative);
  }

  protected override checkCategory(category: string): void {
    if (this.declared?.has(category)) return;
    super.checkCategory(category);
    throw new ArgumentError(`the category ${quote(category)} is not in the declared order`);
  }

  protected override arrange(credibilities: ReadonlyMap<string, number>): Map<string, number> {
    const position = (category: string): number => this.declared?.get(category) as number;
    return new Map([...credibilities].sort(([a], [b]) => position(a) - position(b)));
  }
}

/** A source without an order lists no category. */
function withOrder(worstToBest: Iterable<string>): VersatileOrderedAssignments {
  const result = new VersatileOrderedAssignments();
  const list = [...worstToBest];
  if (list.length > 0) result.setCategories(list);
  return result;
}
