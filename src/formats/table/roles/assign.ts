// Step 2: which block is the problem, and what the others are to it.
import type { Book } from '../blocks/book.js';
import { type Block, blockOf, refuseChoice } from '../blocks/find.js';
import { describesCriteria, hasValues, isComputed, isLone, isWord, labelOf, startOf } from '../blocks/row-kinds.js';
import { range } from '../blocks/sheet.js';
import { isNumeral } from '../cells/numeral.js';
import {
  looseId,
  mentionsWeights,
  outcomeNamed,
  propertyNamed,
  propertyPerhapsNamed,
  subjectNamed,
  summaryNamed,
} from '../cells/words.js';
import { areShares, numberIn } from './behaviour.js';
import { type Context, matrixPort, wants, withoutOptions } from './context.js';
import { mostlyIn, type Outline, outlineOf } from './outline.js';

/** A block that is known by its own marks, and is never the table of performances. It fills the port of this name. */
export type SideRole = keyof typeof SIDE_ROLES;

const PROFILES = /\b(profile?s?(PerformanceTable)?|boundar(y|ies)|limits)\b/i;
const headerOf = ({ sheet }: Outline, j: number): string => String(sheet.at(0, j));
const isPair = (one: Outline, outcome: string): boolean =>
  one.sheet.width === 2 && outcomeNamed(headerOf(one, 1)) === outcome;

const SIDE_ROLES = {
  words: (one) =>
    one.sheet.width <= 6 && one.names.some((name) => /^(words?|linguistic (terms?|variables?|scale))$/i.test(name)),
  categoriesRanks: (one) => isPair(one, 'rank') && subjectNamed(headerOf(one, 0)) === 'category',
  categoriesProfiles: (one) =>
    one.sheet.width === 3 &&
    [1, 2].every((j) => /^(lower|upper)/i.test(headerOf(one, j))) &&
    PROFILES.test(one.names.join()),
  profilesPerformanceTable: (one, context, all) => {
    const isNamed = ({ names, rows }: Outline): boolean =>
      PROFILES.test(names.join()) ||
      (wants(context, 'categoriesProfiles') && [...rows.keys()].every((id) => /^(profile|b\d+$)/.test(id)));
    const isTable = (other: Outline): boolean =>
      isCandidate(other) && mostlyIn(one.columns, other.columns) && !mostlyIn(one.rows, other.rows);
    return one.hasHeader && one.rows.size > 0 && isNamed(one) && all.some((other) => isTable(other) && !isNamed(other));
  },
  // For any other service these are results.
  assignments: (one, context) => isPair(one, 'category') && (!context.needs || wants(context, 'assignments')),
  referenceRanks: (one, context) => isPair(one, 'rank') && wants(context, 'referenceRanks'),
} satisfies Record<string, (one: Outline, context: Context, all: readonly Outline[]) => boolean>;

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
    const matrices = free.filter(
      (one) => one.matrix === 'comparisons' && !mostlyIn(one.rows, matrix.rows) && !isCopy(one),
    );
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
  const taken = new Set([block, ...sequels, ...sides.values(), ...free.filter(isProblem).map((one) => one.block)]);
  return {
    main,
    isMatrix: matrixPort(context) !== undefined,
    sides,
    matrices: [],
    others: book.blocks.filter((one) => !taken.has(one)),
  };
}

function weighsRows(one: Outline): boolean {
  return range(1, one.sheet.width).some((j) => mentionsWeights(headerOf(one, j)));
}

/** The best of the tables may still be working or a legend, while the data stand in a form that is no candidate. */
function checkIsClear(block: Block, all: readonly Outline[]): void {
  const main = all.find((one) => one.block === block);
  if (!main) return;
  const usesAsLegend = ({ sheet }: Outline): boolean =>
    range(1, sheet.width).filter(
      (j) =>
        sheet.column(j, 1).cells.filter((cell) => isWord(cell) && main.rows.has(looseId(cell))).length > 1 &&
        new Set(sheet.column(j, 1).cells).size < sheet.height - 2,
    ).length > 1;
  const rivals = all.filter((one, k) => {
    if (one === main || one.isComputed || one.matrix) return false;
    if (main.isComputed)
      return one.size >= 6 && k < all.indexOf(main) && !mostlyIn(one.rows, main.columns) && one.sheet.height > 3;
    return (
      usesAsLegend(one) ||
      (!isCandidate(one) &&
        one.size > main.size &&
        (k < all.indexOf(main) || one.size > 2 * main.size) &&
        !mostlyIn(one.rows, main.rows) &&
        isFractional(one) === isFractional(main))
    );
  });
  if (rivals.length > 0)
    refuseChoice(
      'it is not clear which table is the problem',
      all.filter((one) => one === main || rivals.includes(one)).map((one) => one.block),
    );
}

/** A typed matrix has formulas for its reciprocals at most. */
function isCopy({ sheet, rows }: Outline): boolean {
  const ids = range(1, Math.min(rows.size, sheet.width - 1, 10) + 1);
  return ids.length > 1 && ids.every((i) => ids.every((j) => i === j || sheet.isFormula(i, j)));
}

function chooseMatrix(chosen: readonly Outline[], all: readonly Outline[], context: Context): Outline | undefined {
  const port = matrixPort(context)?.port;
  if (
    !port &&
    (context.needs ||
      chosen.some(
        (one) =>
          isCandidate(one) &&
          !one.matrix &&
          !one.isComputed &&
          !chosen.some(
            (other) => other.matrix && (mostlyIn(one.rows, other.rows) || mostlyIn(one.columns, other.rows)),
          ),
      ))
  )
    return undefined;
  const comparisons = chosen.filter(({ matrix }) => matrix === 'comparisons');
  const squares =
    (port === undefined || port === 'comparisons') && (comparisons.length > 0 || !port)
      ? comparisons
      : chosen.filter(({ matrix }) => matrix);
  const typed = squares.filter((one) => !isCopy(one));
  const matrices = typed.length > 0 ? typed : squares.slice(0, 1);
  // The criteria are those after which other matrices are named.
  const named = matrices.find((one) =>
    all.some(
      (other) =>
        other.matrix && !mostlyIn(other.rows, one.rows) && other.names.some((name) => one.rows.has(looseId(name))),
    ),
  );
  const twins = (one: Outline): Outline[] =>
    (one.matrix === 'comparisons' ? squares : matrices).filter(
      (other) => mostlyIn(other.rows, one.rows) || mostlyIn(one.rows, other.rows),
    );
  const main =
    named ?? matrices.find((one) => twins(one).length === 1 && matrices.length === 1 + one.rows.size) ?? matrices.at(0);
  const rivals = main ? twins(main).filter((one) => one !== main && !follows(one, main)) : [];
  if (main && rivals.length > 0)
    refuseChoice(
      'several matrices compare the same ids',
      [main, ...rivals].map(({ block }) => block),
    );
  return main;
}

function isCandidate({ hasHeader, hasIds, rows, columns }: Outline): boolean {
  return hasHeader && hasIds && rows.size > 0 && columns.size > 0;
}

/** The first table that is typed, unless a later one has as good a claim. */
function chooseTable(chosen: readonly Outline[]): Outline | undefined {
  const all = chosen.filter(isCandidate);
  const preferences: ((one: Outline) => boolean)[] = [
    (one) => !one.matrix,
    (one) => one.rows.size > 1 && one.columns.size > 1,
    (one) => !isResults(one),
    (one) =>
      !all.some(
        (other) =>
          other !== one &&
          mostlyIn(one.rows, other.columns) &&
          (all.indexOf(other) < all.indexOf(one) || weighsRows(one)),
      ),
    (one) => !one.isComputed,
    (one) => !all.some((other) => !other.isComputed && scoresWordsOf(other, one)),
  ];
  const left = preferences.reduce((some, test) => (some.some(test) ? some.filter(test) : some), all);
  const problems: Outline[] = [];
  for (const one of left)
    if (problems.length < 20 && !problems.some((earlier) => isWorking(one, earlier))) problems.push(one);
  if (problems.length > 1)
    refuseChoice(
      'several tables could be the problem',
      problems.map(({ block }) => block),
    );
  return problems.at(0);
}

/** Whether `scores` has numbers under the headers where `worded` has mostly words, and no scale for them. */
function scoresWordsOf(scores: Outline, worded: Outline): boolean {
  const { sheet } = worded;
  const headers = new Set(sheet.row(0, 1).cells.map(looseId));
  const scored = [...scores.columns.keys()].filter((id) => headers.has(id) && !worded.columns.has(id));
  const hasScale = sheet.column(0, 1).cells.some((label) => propertyNamed(label) === 'labels');
  return !hasScale && scores.rows.size === worded.rows.size && 2 * scored.length > scores.columns.size;
}

function isResults({ columns }: Outline): boolean {
  return (
    columns.size <= 4 &&
    [...columns.keys()].some((id) => outcomeNamed(id) === 'rank') &&
    [...columns.keys()].some((id) => /score|closeness|flow|nilai|skor|result|total/.test(id))
  );
}

/** Whether a later table is worked out from an earlier one. */
function isWorking(later: Outline, earlier: Outline): boolean {
  const sameIds = mostlyIn(later.rows, earlier.rows) || mostlyIn(earlier.rows, later.rows);
  const sameCriteria = mostlyIn(later.columns, earlier.columns);
  const isRanked = sameIds && !sameCriteria && [...later.columns.keys()].some((id) => outcomeNamed(id) === 'rank');
  if (later.isComputed || isRanked || mostlyIn(later.columns, earlier.rows)) return true;
  const isScaled = isFractional(later) && !isFractional(earlier);
  if (!sameIds)
    return (
      sameCriteria &&
      ((isScaled && later.rows.size <= 2) ||
        [...later.rows.keys()].every(
          (id) => summaryNamed(id) ?? summaryNamed(id.replace(/-$/, '+')) ?? /ideal|[+*-]$/.test(id),
        ))
    );
  if (isScaled || (later.hasFormulas && !sameCriteria)) return true;
  // Words that were turned into scores by hand make a table that may be the one to use.
  const wordColumns = earlier.sheet.width - 1 - earlier.columns.size;
  if (wordColumns > 0 && later.columns.size > earlier.columns.size) return false;
  return follows(later, earlier) || (!sameCriteria && later.block.grid.sheet === earlier.block.grid.sheet);
}

function isFractional({ sheet, rows, columns }: Outline): boolean {
  const values = [...rows.values()].flatMap((i) => [...columns.values()].map((j) => numberIn(sheet.at(i, j))));
  return values.filter((value) => Math.abs(value) > 1).length < values.length / 4;
}

/** How many ids a matrix compares, whatever stands in its margins. */
function membersOf({ rows, columns }: Outline): number {
  return [...rows.keys()].filter((id) => columns.has(id)).length || rows.size;
}

/** Whether each column orders the rows as the earlier table does, or in reverse, and is no mere update of it. */
function follows(later: Outline, earlier: Outline): boolean {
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
  if (later.matrix === 'comparisons') return isCopied && membersOf(later) === membersOf(earlier);
  return columns.length > 0 && columns.every(isMonotone) && (isCopied || isRescaled);
}

/** The blocks right below a table that have no header, and new ids with typed numbers in the table's columns. */
function sequelsOf(main: Outline, blocks: readonly Block[], outlines: readonly Outline[]): Block[] {
  const { area, grid } = main.block;
  const below = blocks.filter(
    (one) => !one.isNote && one.grid.sheet === grid.sheet && one.area.top > area.bottom && one.area.left === area.left,
  );
  const isSequel = (one: Block): boolean => {
    const rows = one.grid.rows.filter((row) => !isLone(row));
    const isNew = (row: (typeof rows)[number]): boolean => {
      const label = labelOf(row);
      const values = row.cells
        .slice(startOf(row) + 1)
        .filter(isNumeral)
        .map(numberIn);
      const isOther =
        describesCriteria(row) ||
        mentionsWeights(label) ||
        areShares(values) ||
        summaryNamed(label) ||
        propertyPerhapsNamed(label) ||
        /[+*-]$/.test(String(label));
      return (
        !isOther &&
        !main.rows.has(looseId(label)) &&
        !main.columns.has(looseId(label)) &&
        !isComputed(row, one.grid.offset) &&
        values.length >= main.columns.size - 1
      );
    };
    const isHeaded = outlines.some((other) => other.block === one && other.hasHeader) || !hasValues(rows[0]);
    return (
      !isHeaded && isNumeral(labelOf(rows[0])) === isNumeral(main.sheet.at(main.sheet.height - 1, 0)) && isNew(rows[0])
    );
  };
  const end = below.findIndex((one) => !isSequel(one));
  return end < 0 ? below : below.slice(0, end);
}

/** Under headings of their own such rows may be more alternatives or something else, so it takes a range to join them. */
function joined(main: Block, sequels: readonly Block[], { selection }: Book, context: Context): Block {
  if (sequels.length === 0) return main;
  const shift = (block: Block): Block['grid']['rows'] =>
    block.grid.rows
      .filter((row) => block === main || !isLone(row))
      .map((row) => ({ ...row, cells: [...new Array<string>(block.grid.offset ?? 0).fill(''), ...row.cells] }));
  const whole = blockOf({ ...main.grid, offset: 0, rows: [main, ...sequels].flatMap(shift) });
  const isHeaded = sequels.some(({ titles }) => titles.length > 0);
  const areProfiles =
    wants(context, 'profilesPerformanceTable') && sequels.every(({ titles }) => PROFILES.test(titles.join()));
  if (isHeaded && !selection.area && !areProfiles)
    refuseChoice('the rows under a further heading may or may not be alternatives', [main, whole]);
  return whole;
}
