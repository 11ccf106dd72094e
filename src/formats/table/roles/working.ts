// Whether one table is worked out from another.
import { range } from '../blocks/sheet.js';
import { isNumeral } from '../cells/numeral.js';
import { looseId, outcomeNamed, propertyNamed, summaryNamed } from '../cells/words.js';
import { numberIn } from './behaviour.js';
import { mostlyIn, type Outline } from './outline.js';

/** Whether a later table is worked out from an earlier one. */
export function isWorking(later: Outline, earlier: Outline): boolean {
  const sameIds = mostlyIn(later.rows, earlier.rows) || mostlyIn(earlier.rows, later.rows);
  const sameCriteria = mostlyIn(later.columns, earlier.columns);
  const isRanked = sameIds && !sameCriteria && [...later.columns.keys()].some((id) => outcomeNamed(id) === 'rank');
  if (later.isComputed || isRanked || listsResultsOf(later, earlier) || mostlyIn(later.columns, earlier.rows))
    return true;
  if (hasSameFigures(later, earlier) && !weighOtherwise(later, earlier)) return true;
  const isScaled = isFractional(later) && !isFractional(earlier);
  if (!sameIds)
    return (
      sameCriteria &&
      ((isScaled && later.rows.size <= 2) ||
        [...later.rows.keys()].every(
          (id) => summaryNamed(id) ?? summaryNamed(id.replace(/-$/, '+')) ?? /ideal|[+*-]$/.test(id),
        ))
    );
  if (isScaled) return true;
  if (weighOtherwise(later, earlier)) return false;
  if (later.hasFormulas && !sameCriteria) return true;
  // Words that were turned into scores by hand make a table that may be the one to use.
  const wordColumns = earlier.sheet.width - 1 - earlier.columns.size;
  if (wordColumns > 0 && later.columns.size > earlier.columns.size && !later.hasFormulas) return false;
  // As many typed ratings under other headings may be the same criteria, rated anew.
  const isRatedAnew = later.columns.size === earlier.columns.size && later.columns.size > 2 && isWhole(later);
  return (
    follows(later, earlier) || (!sameCriteria && !isRatedAnew && later.block.grid.sheet === earlier.block.grid.sheet)
  );
}

/** Its name says so, and one of its columns holds the ids of the earlier table. */
function listsResultsOf({ names, sheet, columns }: Outline, earlier: Outline): boolean {
  const holdsIds = (j: number): boolean =>
    mostlyIn(earlier.rows, new Map(sheet.column(j, 1).cells.map((cell) => [looseId(cell), j])));
  return (
    names.some((name) =>
      /^(r[eé]sultat?d?o?s?|results?|hasil|sonuç(lar)?|ergebnis(se)?|результаты?|结果)$/i.test(name),
    ) &&
    !mostlyIn(earlier.columns, columns) &&
    range(0, sheet.width).some(holdsIds)
  );
}

/** Whether both have typed weights for the same criteria, and those are out of proportion. */
function weighOtherwise(...tables: [Outline, Outline]): boolean {
  const [one, other] = tables.map(({ sheet, columns }) => {
    const i = sheet.column(0).cells.findIndex((label) => propertyNamed(label) === 'weight');
    const typed = [...tables[1].columns.keys()]
      .map((id) => columns.get(id))
      .map((j) => (j && !sheet.isFormula(i, j) ? numberIn(sheet.at(i, j)) : NaN));
    return typed.map((weight) => weight / typed[0]);
  });
  return one.some((ratio, k) => Math.abs(ratio / other[k] - 1) > 0.1);
}

export function isWhole({ sheet, rows, columns }: Outline): boolean {
  return [...rows.values()].every((i) => [...columns.values()].every((j) => !(numberIn(sheet.at(i, j)) % 1)));
}

export function isFractional({ sheet, rows, columns }: Outline): boolean {
  const values = [...rows.values()].flatMap((i) => [...columns.values()].map((j) => numberIn(sheet.at(i, j))));
  return values.filter((value) => Math.abs(value) > 1).length < values.length / 4;
}

/** Whether two tables hold the same numbers in the same places, whatever they call their rows and columns. */
export function hasSameFigures(...tables: [Outline, Outline]): boolean {
  if (tables[0].size !== tables[1].size) return false;
  const [one, other] = tables.map(({ sheet, rows }) =>
    [...rows.values()].map((i) => sheet.row(i, 1).cells.filter(isNumeral).map(numberIn).join()).join(';'),
  );
  return one === other;
}

/** How many ids a matrix compares, whatever stands in its margins. */
function membersOf({ rows, columns }: Outline): number {
  return [...rows.keys()].filter((id) => columns.has(id)).length || rows.size;
}

/** Whether each column orders the rows as the earlier table does, or in reverse, and is no mere update of it. */
export function follows(later: Outline, earlier: Outline): boolean {
  const ids = [...later.rows.keys()].filter((id) => earlier.rows.has(id)).slice(0, 30);
  const columns = [...earlier.columns].flatMap(([id, j], k) => {
    const own =
      later.columns.get(id) ?? (mostlyIn(later.columns, earlier.columns) ? undefined : [...later.columns.values()][k]);
    const pair = (row: string): number[] => [
      numberIn(earlier.sheet.at(earlier.rows.get(row) ?? 0, j)),
      numberIn(later.sheet.at(later.rows.get(row) ?? 0, own ?? 0)),
    ];
    return own === undefined ? [] : [ids.map(pair).filter((both) => !both.some(Number.isNaN))];
  });
  const isMonotone = (pairs: number[][]): boolean => {
    const slopes = pairs.flatMap(([x, y]) => pairs.map(([u, v]) => (x - u) * (y - v)));
    return slopes.every((slope) => slope >= 0) || slopes.every((slope) => slope <= 0);
  };
  const isCopied = columns.every((pairs) => pairs.every(([x, y]) => Math.abs(x - y) <= 0.011 * Math.abs(x)));
  const isRescaled = columns.some((pairs) => pairs.every(([x, y]) => !(y / x > 0.6 && y / x < 1.6)));
  // A cost that was turned into a benefit.
  const isReversed =
    ids.length > 3 && columns.some((pairs) => pairs.some(([x, y]) => pairs.some(([u, v]) => (x - u) * (y - v) < 0)));
  if (later.matrix === 'comparisons') return isCopied && membersOf(later) === membersOf(earlier);
  return columns.length > 0 && columns.every(isMonotone) && (isCopied || isRescaled || isReversed);
}
