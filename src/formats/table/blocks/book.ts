import { InvalidInputError } from '../../../model/errors.js';
import type { Grid } from '../cells/cell.js';
import { keyOf } from '../cells/words.js';
import { onlyTable } from '../files/grid.js';
import type { Worksheet } from '../files/worksheet.js';
import { type Block, blockOf, findBlocks } from './find.js';
import { overlap, selected, type Selection } from './selection.js';

/** The blocks of a file, and those among them that the user means. */
export interface Book {
  readonly blocks: readonly Block[];
  /** All of them, unless the user points, or a sheet bears the name of the port. */
  readonly chosen: readonly Block[];
  /** The sheet or the range that was chosen, or else the only sheet with a table. */
  readonly scope?: Grid;
  readonly selection: Selection;
}

export function bookOf(sheets: readonly Worksheet[], selection: Selection, port: string): Book {
  const named = sheets.length > 1 ? sheets.find(({ name }) => keyOf(name) === keyOf(port)) : undefined;
  const { sheet, grid: scope } = selected(sheets, selection) ?? { sheet: named, grid: named?.grid };
  const { area } = selection;
  const chosen = scope && blocksIn(scope, selection);
  const blocks = sheets.flatMap((one) => {
    if (one !== sheet || !chosen) return sheet ? blocksIfAny(one.grid) : findBlocks(one.grid);
    // What the range leaves of a block was left out on purpose.
    return area ? [...chosen, ...blocksIfAny(one.grid).filter((block) => !overlap(block.area, area))] : chosen;
  });
  return { blocks, chosen: chosen ?? blocks, scope: scope ?? onlyTable(sheets), selection };
}

/** Options are about one table, so a range is one table if rows are left out of several of its blocks, or columns out of blocks side by side. */
function blocksIn(scope: Grid, { area, options }: Selection): Block[] {
  const blocks = findBlocks(scope);
  const skipped = blocks.filter(({ grid }) => grid.rows.some(({ number }) => options.has(`skip=${number}`)));
  const skipsColumn = [...options].some((option) => /^skip=\D/.test(option));
  const isAbreast = blocks.every((block) => block.area.top === blocks[0].area.top);
  return area && (skipped.length > 1 || (skipsColumn && isAbreast)) ? [blockOf(scope)] : blocks;
}

/** What the user does not point at must not stand in the way. */
function blocksIfAny(grid: Grid): Block[] {
  return unlessRefused(() => findBlocks(grid)) ?? [];
}

/** For a look at cells that may turn out to be of no concern. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InvalidInputError) return undefined;
    throw error;
  }
}
