// Single rows that may stand anywhere: a parameter with its value, and the list of the categories.
import type { Book } from '../blocks/book.js';
import { type Block, blockOf } from '../blocks/find.js';
import { describesCriteria, endOf, hasValues, isLone, labelOf, startOf } from '../blocks/row-kinds.js';
import { type Cell, isFilled, placeOf, type Row } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { keyOf, propertyPerhapsNamed, vocabulary } from '../cells/words.js';
import { type Context, wants } from './context.js';

export interface Statement {
  readonly label: string;
  readonly cells: readonly Cell[];
  readonly place: string;
}

export interface Statements {
  readonly parameters: readonly Statement[];
  readonly categories?: Statement;
}

const CATEGORIES = /^(categories|classes)\b/i;
const parameterNamed = vocabulary({
  lambda: 'lambda, λ, cutting level, cut level, lambda cut, λ-cut, lambda (λ), majority threshold',
});

/** The book without those rows, and what they say. */
export function takeStatements(book: Book, context: Context): Statements & { readonly book: Book } {
  const parameters: Statement[] = [];
  let categories: Statement | undefined;
  const known = new Map(context.needs?.parameters.map((id) => [keyOf(id), id]));
  const sorts = wants(context, 'categoriesRanks') || wants(context, 'categoriesProfiles');

  const rest = (block: Block): Block[] => {
    const { rows, offset = 0, sheet } = block.grid;
    const statement = (row: Row, cells: readonly Cell[], label = String(labelOf(row))): Statement => ({
      label,
      cells,
      place: (sheet === undefined ? '' : `sheet "${sheet}", `) + placeOf(row.number, startOf(row) + offset + 1),
    });
    if (block.isNote) {
      const top = rows.findIndex((row) => CATEGORIES.test(String(labelOf(row))));
      if (top < 0 || rows.length < top + 3 || categories || !sorts) return [block];
      categories = statement(rows[top], rows.slice(top + 1).map(labelOf));
      return [];
    }
    const first = rows.findIndex((row) => !isLone(row));
    const isNarrow = block.area.right - block.area.left === 1;
    const isList =
      isNarrow && [...block.titles, labelOf(rows[first]), sheet ?? ''].some((name) => keyOf(name) === 'parameter');
    const idOf = (row: Row): string | undefined => {
      if (endOf(row) !== startOf(row) + 1 || row.formulas) return undefined;
      const label = labelOf(row);
      const id = known.get(keyOf(label)) ?? parameterNamed(label);
      if (isList) return keyOf(label) === 'parameter' ? '' : (id ?? String(label));
      return isNumeral(row.cells[endOf(row)]) && (isNarrow || !propertyPerhapsNamed(label)) ? id : undefined;
    };
    // Beside other pairs, `alpha` is rather an alternative with one criterion.
    const mayHoldParameters = !isNarrow || rows.every((row) => isLone(row) || idOf(row) !== undefined);
    const kept = rows.filter((row, k) => {
      const id = mayHoldParameters ? idOf(row) : undefined;
      if (id) parameters.push(statement(row, [row.cells[endOf(row)]], id));
      if (id !== undefined) return false;
      if (categories || !CATEGORIES.test(String(labelOf(row))) || isLone(row) || (hasValues(row) && !sorts))
        return true;
      const next = rows.at(k + 1);
      const isHeader =
        k === first && next !== undefined && idOf(next) === undefined && (hasValues(next) || describesCriteria(next));
      const cells = row.cells.slice(startOf(row) + 1).filter(isFilled);
      if (isHeader || cells.length < 2) return true;
      categories = statement(row, cells);
      return false;
    });
    if (kept.length === rows.length) return [block];
    return kept.every(isLone) ? [] : [blockOf({ ...block.grid, rows: kept })];
  };
  const left = new Map(book.blocks.map((block) => [block, rest(block)]));
  const chosen = book.chosen.flatMap((block) => left.get(block) ?? []);
  if (chosen.length === 0) return { book, parameters: [] };
  return { book: { ...book, blocks: [...left.values()].flat(), chosen }, parameters, categories };
}
