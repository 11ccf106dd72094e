// A hierarchy of criteria: the row `parent` of a problem sheet, or a list of nodes with their parents.
import { InvalidInputError } from '../../../model/errors.js';
import type { HierarchyNode } from '../../../model/fragment.js';
import { treeOf } from '../../../model/hierarchy.js';
import { canonicalId } from '../../../model/ids.js';
import type { Entry } from '../../../model/value.js';
import { type Book, unlessRefused } from '../blocks/book.js';
import { type Block, nameOf } from '../blocks/find.js';
import { idsOf, range, Sheet } from '../blocks/sheet.js';
import type { Cell } from '../cells/cell.js';
import { isGap, propertyNamed } from '../cells/words.js';
import type { Context } from '../roles/context.js';
import type { Layout } from '../roles/layout.js';
import type { Account } from './account.js';
import { criterionIds } from './criteria.js';
import { readSeries } from './values.js';

export interface HierarchyParts {
  readonly criteriaHierarchy?: readonly HierarchyNode[];
  /** Of parents and leaves. A node may lack one. */
  readonly weights?: ReadonlyMap<string, Entry>;
}

function childrenIn(ids: readonly string[], parents: readonly Cell[]): Map<string, string[]> {
  const children = new Map<string, string[]>();
  parents.forEach((cell, k) => {
    const parent = canonicalId(String(cell));
    if (!isGap(cell) && !children.get(parent)?.push(ids[k])) children.set(parent, [ids[k]]);
  });
  return children;
}

/** From row i of a sheet that has the nodes in its header. */
function weightsIn(sheet: Sheet, i: number): Map<string, Entry> {
  const given = sheet.withColumns(range(0, sheet.width).filter((j) => j === 0 || !isGap(sheet.at(i, j))));
  return readSeries(criterionIds(given.row(0, 1)), given.row(i, 1), given.numbers(1), 'weights');
}

/** Takes the columns of the parents out of a table. One that holds performances stays, for the method to refuse. */
export function takeParents(layout: Layout): HierarchyParts & { readonly layout: Layout } {
  const { sheet, alternatives, properties } = layout;
  const [row, weights] = [properties.get('parent'), properties.get('weight')];
  if (row === undefined) return { layout };
  const ids = criterionIds(sheet.row(0, 1));
  const children = childrenIn(ids, sheet.row(row, 1).cells);
  const isParent = (j: number): boolean => children.has(ids[j - 1]) && sheet.column(j, alternatives).cells.every(isGap);
  return {
    layout: { ...layout, sheet: sheet.withColumns(range(0, sheet.width).filter((j) => j === 0 || !isParent(j))) },
    criteriaHierarchy: treeOf(children),
    weights: weights === undefined ? undefined : weightsIn(sheet, weights),
  };
}

/** Whether a table is headed `criterion`, `parent`, and perhaps `weight`. */
function listsParents(sheet: Sheet): boolean {
  const hasWeights = sheet.width === 3 && propertyNamed(sheet.at(0, 2)) === 'weight';
  return propertyNamed(sheet.at(0, 1)) === 'parent' && (sheet.width === 2 || hasWeights);
}

/** A row for each node, with its parent beside it. The header is optional. */
export function readParents(source: Sheet): Required<Pick<HierarchyParts, 'criteriaHierarchy'>> & HierarchyParts {
  const isHeaded = listsParents(source);
  if (!isHeaded) source.checkEndsBefore(2, 'a criterion and its parent');
  const top = isHeaded ? 1 : 0;
  const ids = idsOf(source.column(0, top), 'criterion');
  const children = childrenIn(ids, source.column(1, top).cells);
  for (const [k, id] of ids.entries()) if (isGap(source.at(top + k, 1)) && !children.has(id)) children.set(id, []);
  return {
    criteriaHierarchy: treeOf(children),
    weights: source.width > 2 ? weightsIn(source.transposed(), 2) : undefined,
  };
}

/** The book without such a list under its header, unless that is its only table. */
export function takeParentList(book: Book, { maxBytes }: Context): { book: Book; list?: Block } {
  const isList = ({ isNote, area, grid }: Block): boolean =>
    !isNote &&
    area.right - area.left < 3 &&
    unlessRefused(() => listsParents(Sheet.of(grid, maxBytes, { ragged: true }))) === true;
  const list = book.blocks.length > 1 ? book.blocks.find(isList) : undefined;
  const chosen = book.chosen.filter((block) => block !== list);
  if (!list || chosen.every(({ isNote }) => isNote)) return { book };
  return { book: { ...book, blocks: book.blocks.filter((block) => block !== list), chosen }, list };
}

export function addHierarchy(parts: HierarchyParts, list: Block, { maxBytes }: Context, account: Account): void {
  const listed = readParents(Sheet.of(list.grid, maxBytes, { ragged: true }));
  for (const port of ['criteriaHierarchy', 'weights'] as const) {
    if (!listed[port]) continue;
    if (parts[port]) throw new InvalidInputError(`${nameOf(list)} gives ${port}, and so does another table; keep one`);
    Object.assign(parts, { [port]: listed[port] });
    account.read(port, list);
  }
}
