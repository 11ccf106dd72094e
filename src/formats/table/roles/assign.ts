// Step 2: which block is the problem, and what the others are to it.
import type { Book } from '../blocks/book.js';
import { type Block, refuseChoice } from '../blocks/find.js';
import { chooseMatrix, furtherMatrices } from './choose-matrix.js';
import { checkIsClear, chooseTable, weighsRows } from './choose-table.js';
import { type Context, matrixPort, withoutOptions } from './context.js';
import { isCandidate, mostlyIn, type Outline, outlineOf } from './outline.js';
import { joined, sequelsOf } from './sequels.js';
import { SIDE_ROLES, type SideRole } from './sides.js';
import { hasSameFigures } from './working.js';

export interface Roles {
  /** The table of performances, or the matrix that the service starts from. */
  readonly main: Block;
  readonly isMatrix: boolean;
  readonly sides: ReadonlyMap<SideRole, Block>;
  /** Comparisons of other ids than those of `main`. */
  readonly matrices: readonly Outline[];
  /** The blocks that may describe the criteria: all the rest but for other problems. */
  readonly others: readonly Block[];
}

/** Where several more sheets start from the same figures, each tries something of its own, such as other weights. */
function variantSheets(main: Outline | undefined, all: readonly Outline[]): Set<string | undefined> {
  const copies = all.filter((one) => main && !one.isComputed && hasSameFigures(one, main));
  const sheets = new Set(copies.map(({ block }) => block.grid.sheet));
  sheets.delete(main?.block.grid.sheet);
  return sheets.size > 1 ? sheets : new Set();
}

export function assignRoles(book: Book, context: Context): Roles {
  const tables = book.chosen.filter(({ isNote }) => !isNote);
  const plain = withoutOptions(context);
  const isChosen = new Set(book.chosen);
  const outlines = book.blocks.flatMap((block) => outlineOf(block, isChosen.has(block) ? context : plain) ?? []);
  const sides = new Map<SideRole, Block>();
  const free = outlines.filter((one) => {
    const role = (Object.keys(SIDE_ROLES) as SideRole[]).find((name) => SIDE_ROLES[name](one, context, outlines));
    if (!role || (tables.length === 1 && one.block === tables[0])) return true;
    const earlier = sides.get(role);
    if (earlier && context.needs && !one.isComputed)
      refuseChoice(`several tables could give ${role}; send it apart`, [earlier, one.block]);
    if (!earlier) sides.set(role, one.block);
    return false;
  });
  const chosen = free.filter(({ block }) => isChosen.has(block));
  const matrix = chooseMatrix(chosen, free, context);
  if (matrix) {
    const matrices = furtherMatrices(matrix, free);
    return {
      main: matrix.block,
      isMatrix: true,
      sides: new Map([...sides].filter(([role]) => role === 'words')),
      matrices: book.selection.area ? matrices.filter(({ block }) => isChosen.has(block)) : matrices,
      others: [],
    };
  }
  const found = tables.length === 1 ? chosen.at(0) : chooseTable(chosen);
  // Where no block will do, the reader of the likeliest says what is wrong with it.
  const size = ({ area }: Block): number => (area.bottom - area.top) * (area.right - area.left);
  const rest = tables.filter((one) => one !== sides.get('words'));
  const block =
    found?.block ??
    (rest.length > 0 ? rest : tables.length > 0 ? tables : book.chosen).reduce((best, one) =>
      size(one) > size(best) ? one : best,
    );
  if (tables.length > 1) checkIsClear(block, chosen);
  for (const [role, side] of sides) if (side === block) sides.delete(role);
  const sequels = found
    ? sequelsOf(
        found,
        book.chosen.filter((one) => ![...sides.values()].includes(one)),
        outlines,
      )
    : [];
  const main = joined(block, sequels, book, context);
  const isProblem = (one: Outline): boolean =>
    isCandidate(one) &&
    !one.isComputed &&
    found !== undefined &&
    one.columns.size > 1 &&
    !weighsRows(one) &&
    !mostlyIn(one.rows, found.rows) &&
    !mostlyIn(one.rows, found.columns) &&
    one.rows.size > 2;
  const variants = variantSheets(found, free);
  const taken = new Set([block, ...sequels, ...sides.values(), ...free.filter(isProblem).map((one) => one.block)]);
  return {
    main,
    isMatrix: matrixPort(context) !== undefined,
    sides,
    matrices: [],
    others: book.blocks.filter((one) => !taken.has(one) && !variants.has(one.grid.sheet)),
  };
}
