// The shape of a block, from a sample of its rows: enough to compare it with the others.
import { isBuiltInWord } from '../../../model/word-scales.js';
import { unlessRefused } from '../blocks/book.js';
import type { Block } from '../blocks/find.js';
import { isWord } from '../blocks/row-kinds.js';
import { range, type Sheet } from '../blocks/sheet.js';
import type { Cell } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { looseId, mentionsWeights, propertyNamed, propertyPerhapsNamed } from '../cells/words.js';
import type { Context } from './context.js';
import { headedSheet } from './header.js';
import { withMatrixIdsFirst } from './matrix-ids.js';
import { oriented } from './orientation.js';
import { matrixKind } from './pairwise.js';

const SAMPLE = 200;

export interface Outline {
  readonly block: Block;
  readonly sheet: Sheet;
  readonly matrix?: 'comparisons' | 'square';
  /** By loose id: the rows with numbers that do not describe the criteria, and the columns of those numbers. */
  readonly rows: ReadonlyMap<string, number>;
  readonly columns: ReadonlyMap<string, number>;
  /** How many numbers it has, roughly. */
  readonly size: number;
  readonly hasHeader: boolean;
  readonly hasIds: boolean;
  /** Most of its numbers are formulas. */
  readonly isComputed: boolean;
  readonly hasFormulas: boolean;
  /** Its titles, nearest first, its corner and the name of its sheet. */
  readonly names: readonly string[];
}

/** A note has none, and nor has a block that is no table. */
export function outlineOf(block: Block, context: Context): Outline | undefined {
  if (block.isNote) return undefined;
  const quiet = { ...context, onSkip: undefined };
  const headed = unlessRefused(() => headedSheet({ ...block.grid, rows: block.grid.rows.slice(0, SAMPLE) }, quiet));
  if (!headed) return undefined;
  const tidy = withMatrixIdsFirst(headed);
  const sheet = tidy !== headed && matrixKind(tidy) ? tidy : oriented(headed, quiet).sheet;
  const isProperty = (i: number): boolean => {
    const label = sheet.at(i, 0);
    return (
      propertyNamed(label) !== undefined ||
      sheet.lineNumber(i) < sheet.lineNumber(0) ||
      (mentionsWeights(label) && sheet.height < 6) ||
      (propertyPerhapsNamed(label) !== undefined && sheet.height < 6)
    );
  };
  const matrix = matrixKind(sheet);
  const isValue = (cell: Cell): boolean =>
    isNumeral(cell) || (sheet.isJudgement(cell) && (!!matrix || isBuiltInWord(String(cell))));
  // Half a matrix of words may leave its last row empty.
  const isHalf =
    matrix &&
    range(1, sheet.height).some((i) => sheet.row(i, 1).cells.some((cell) => isValue(cell) && !isNumeral(cell)));
  const lines = range(1, sheet.height).filter((i) => !isProperty(i) && (isHalf || sheet.row(i, 1).cells.some(isValue)));
  const numeric = range(1, sheet.width).filter(
    (j) => 2 * lines.filter((i) => isValue(sheet.at(i, j))).length > lines.length,
  );
  const headers = numeric.filter((j) => sheet.at(0, j) !== '');
  const ids = lines.filter((i) => sheet.at(i, 0) !== '');
  const isCounted = ids.every((i, k) => Number(sheet.at(i, 0)) === Math.round(Number(sheet.at(ids[0], 0))) + k);
  // Working often goes on at the right of the data, so a few typed columns make a table of its own.
  const typed = numeric.filter((j) => 2 * lines.filter((i) => sheet.isFormula(i, j)).length < lines.length);
  return {
    block,
    sheet,
    matrix,
    rows: new Map(ids.map((i) => [looseId(sheet.at(i, 0)), i] as const).reverse()),
    columns: new Map(headers.map((j) => [looseId(sheet.at(0, j)), j])),
    size: lines.length * numeric.length,
    hasHeader:
      2 *
        headers.filter(
          (j) =>
            isWord(sheet.at(0, j)) ||
            (!isNumeral(sheet.at(0, 0)) && (sheet.at(0, 0) === '' || /^(19|20)\d\d$/.test(String(sheet.at(0, j))))),
        ).length >
      numeric.length,
    hasIds: ids.length > 0 && (isCounted || 2 * ids.filter((i) => isWord(sheet.at(i, 0))).length > lines.length),
    isComputed: typed.length < Math.min(2, numeric.length),
    hasFormulas: typed.length < numeric.length,
    names: [...block.titles.toReversed(), String(headed.at(0, 0)), block.grid.sheet ?? ''].filter(Boolean),
  };
}

/** Whether most of `some` are among `all`. */
export function mostlyIn(some: ReadonlyMap<string, unknown>, all: ReadonlyMap<string, unknown>): boolean {
  return 2 * [...some.keys()].filter((id) => all.has(id)).length > some.size;
}

export const headerOf = ({ sheet }: Outline, j: number): string => String(sheet.at(0, j));

export function isCandidate({ hasHeader, hasIds, rows, columns }: Outline): boolean {
  return hasHeader && hasIds && rows.size > 0 && columns.size > 0;
}
