// Small tables that give the weights, directions or thresholds of the criteria of another table.
import { unlessRefused } from '../blocks/book.js';
import { type Block, nameOf } from '../blocks/find.js';
import { isLone, isWord } from '../blocks/row-kinds.js';
import { range, Sheet } from '../blocks/sheet.js';
import type { Cell } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import {
  areDirections,
  directionIn,
  looseId,
  mentionsWeights,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
  withDirectionsSpelt,
} from '../cells/words.js';
import { areShares, numberIn } from './behaviour.js';
import type { Context } from './context.js';
import type { Series } from './listing.js';

/** A table of weights is small, and the ids are in one of its first lines. */
const MOST_LINES = 40;

/** A series with a cell for each column of the table that it describes. */
export interface Description extends Series {
  readonly block: Block;
  readonly isComputed: boolean;
  /** What was assumed, if anything. */
  readonly doubt?: string;
}

/** The table that is described: its header, which of its columns need a value, and where it stands. */
export interface Described {
  readonly sheet: Sheet;
  readonly isNumeric: readonly boolean[];
  readonly block: Block;
}

/** For each property, what the blocks say. Typed values go before formulas, and the table's own sheet before others. */
export function findDescriptions(
  blocks: readonly Block[],
  table: Described,
  context: Context,
): Map<Property, Description> {
  const all = blocks.filter(({ isNote }) => !isNote).flatMap((block) => descriptionsIn(block, table, context));
  const rank = ({ doubt, isComputed, block }: Description): number =>
    4 * Number(!!doubt) + 2 * Number(isComputed) + Number(block.grid.sheet !== table.block.grid.sheet);
  const found = new Map<Property, Description>();
  for (const property of new Set(all.map(({ role }) => role as Property))) {
    const [best, ...rest] = all.filter(({ role }) => role === property).sort((one, other) => rank(one) - rank(other));
    const rival = rest.find((one) => rank(one) === rank(best) && !agree(one, best));
    if (!rival) found.set(property, best);
    else
      context.onSkip?.(
        `${best.labelPlace} and ${rival.labelPlace} differ on the ${property} of the criteria, so neither is read; send the right one apart`,
      );
  }
  return found;
}

/** Weights agree if they are in proportion. */
function agree(one: Series, other: Series): boolean {
  const meanings = ({ cells, role }: Series): (Cell | undefined)[] => {
    const sum = cells.reduce<number>((total, cell) => total + (numberIn(cell) || 0), 0);
    return cells.map((cell) =>
      !Number.isNaN(numberIn(cell)) ? numberIn(cell) / (role === 'weight' ? sum : 1) : (directionIn(cell) ?? cell),
    );
  };
  const theirs = meanings(other);
  return meanings(one).every(
    (own, k) => own === theirs[k] || (one.role === 'weight' && Math.abs(Number(own) - Number(theirs[k])) < 0.006),
  );
}

/** A line of ids, and for each criterion the column that is about it, or -1. */
interface Match {
  readonly view: Sheet;
  readonly header: number;
  readonly columns: readonly number[];
  readonly by: 'name' | 'column' | 'order';
}

function descriptionsIn(block: Block, table: Described, { maxBytes }: Context): Description[] {
  const grid = { ...block.grid, rows: block.grid.rows.filter((row) => !isLone(row)) };
  const sheet = unlessRefused(() => Sheet.of(grid, maxBytes, { isHeaded: true, hasCorner: true, mayHoldErrors: true }));
  const views = sheet ? [sheet, sheet.transposed()].filter(({ height }) => height <= MOST_LINES) : [];
  const named = views.flatMap((view) => {
    const match = byName(view, table);
    const isWhole = match?.columns.every((j, k) => j >= 0 || !table.isNumeric[k]);
    return (match && !isWhole ? (byCodes(view, table) ?? withGapFilled(match)) : undefined) ?? match ?? [];
  });
  const matches =
    named.length > 0
      ? named
      : views.flatMap(
          (view) =>
            (view === sheet && byColumn(view, block, table)) || byOrder(view, table) || byCodes(view, table) || [],
        );
  return matches.flatMap((match) => seriesOf(match, block, table));
}

/** `Price (C1)` also goes by `Price` and by `C1`. */
function aliases(cell: Cell): string[] {
  const [, name, note] = /^(.+?)\s*[([]([^()[\]]*)[)\]]$/.exec(String(cell).slice(0, 200)) ?? [];
  return [cell, name, /\d/.test(note) ? note : ''].filter(Boolean).map(looseId);
}

function byName(view: Sheet, { sheet, isNumeric }: Described): Match | undefined {
  const criteria = sheet.row(0, 1).cells.map(aliases);
  const needed = isNumeric.filter(Boolean).length;
  for (const header of range(0, Math.min(view.height, 6))) {
    const places = new Map(
      view
        .row(header)
        .cells.flatMap((cell, j) => aliases(cell).map((id) => [id, j] as const))
        .reverse(),
    );
    const columns = criteria.map((ids) => ids.map((id) => places.get(id)).find((j) => j !== undefined) ?? -1);
    const found = columns.filter((j) => j >= 0);
    // Criteria that are numbered could match any numbers.
    const isCoincidence =
      isNumeral(sheet.at(0, 1)) && (found.length < needed || found.some((j, k) => j !== found[0] + k));
    if (!isCoincidence && 2 * found.length > needed && new Set(found).size === found.length)
      return { view, header, columns, by: 'name' };
  }
  return undefined;
}

/** One name in the midst of a list may be worded otherwise, if all the others stand in the table's order. */
function withGapFilled(match: Match): Match | undefined {
  const { view, header, columns } = match;
  const [gap, inOrder] = [columns.indexOf(-1), columns.map((_, k) => columns[0] + k)];
  const isInside = columns.length > 3 && gap > 0 && gap < columns.length - 1 && isWord(view.at(header, inOrder[gap]));
  return isInside && columns.every((j, k) => k === gap || j === inOrder[k])
    ? { ...match, columns: inOrder, by: 'order' }
    : undefined;
}

/** Rows without a header that stand in the table's own columns. */
function byColumn(view: Sheet, block: Block, { sheet, block: own, isNumeric }: Described): Match | undefined {
  const isUpright = sheet.lineName(0) === String(sheet.lineNumber(0));
  if (block.grid.sheet !== own.grid.sheet || !isUpright) return undefined;
  const places = range(0, view.width).map((j) => view.transposed().lineNumber(j));
  const columns = range(1, sheet.width).map((j) => places.indexOf(sheet.transposed().lineNumber(j)));
  const isHeader = (i: number): boolean => {
    const cells = columns.flatMap((j, k) => (isNumeric[k] ? view.at(i, j) : []));
    return cells.every(isWord) && !areDirections(withDirectionsSpelt(cells)) && !propertyNamed(view.at(i, 0));
  };
  return isNumeric.includes(true) &&
    !range(0, view.height).some(isHeader) &&
    columns.every((j, k) => j >= 0 || !isNumeric[k])
    ? { view, header: -1, columns, by: 'column' }
    : undefined;
}

/** Criteria that are called C1, C2 … follow a list of as many, whatever names that has. */
function byOrder(view: Sheet, { sheet, isNumeric }: Described): Match | undefined {
  const codes = sheet.row(0, 1).cells.filter((_, k) => isNumeric[k]);
  if (
    codes.length === 0 ||
    view.width !== codes.length + 1 ||
    !codes.every((code, k) => /^\p{L}{1,2} ?(\d+)$/u.exec(String(code))?.[1] === String(k + 1))
  )
    return undefined;
  let next = 0;
  return { view, header: -1, columns: isNumeric.map((is) => (is ? ++next : -1)), by: 'order' };
}

/** A list that numbers as many criteria C1, C2 … follows the table's order, unless a name in it says otherwise. */
function byCodes(view: Sheet, { sheet, isNumeric }: Described): Match | undefined {
  const names = sheet
    .row(0, 1)
    .cells.filter((_, k) => isNumeric[k])
    .map((cell) => aliases(cell)[1] ?? looseId(cell));
  const numberOf = (cell: Cell): number => Number(/^[ckкс] ?(\d+)$/i.exec(String(cell))?.[1]);
  const header = range(0, Math.min(view.height, 6)).find((i) => view.row(i).cells.some((cell) => numberOf(cell) === 1));
  if (header === undefined || names.length < 3) return undefined;
  const codes = view.row(header).cells.map(numberOf);
  const start = codes.indexOf(1);
  if (codes.filter(Boolean).length !== names.length || !names.every((_, k) => codes[start + k] === k + 1))
    return undefined;
  const isNamedIn = (name: string, k: number): boolean =>
    view
      .column(start + k)
      .cells.some(
        (cell) =>
          isWord(cell) &&
          (looseId(cell).startsWith(name) || (looseId(cell).length > 2 && name.startsWith(looseId(cell)))),
      );
  if (names.some((name, k) => !isNamedIn(name, k) && names.some((_, other) => isNamedIn(name, other))))
    return undefined;
  let next = start;
  return { view, header, columns: isNumeric.map((is) => (is ? next++ : -1)), by: 'order' };
}

function seriesOf({ view, header, columns, by }: Match, block: Block, { isNumeric }: Described): Description[] {
  const start = Math.min(...columns.filter((j) => j >= 0));
  const lines = range(0, view.height)
    .filter((i) => i !== header)
    .map((i) => {
      const at = range(0, start).findLast((j) => isWord(view.at(i, j)));
      const label = at === undefined ? '' : String(view.at(i, at));
      const cells = withDirectionsSpelt(
        columns.map((j) => (j < 0 ? '' : view.at(i, j))),
        label,
      );
      const values = cells.filter((cell) => cell !== '').map(numberIn);
      const place = (k: number): string => view.place(i, columns[k] < 0 ? start : columns[k]);
      const isComputed = columns.some((j) => j >= 0 && view.isFormula(i, j));
      return {
        cells,
        place,
        values,
        isComputed,
        block,
        label,
        labelPlace: view.place(i, at ?? start),
      };
    });
  const numeric = lines.filter(
    ({ values }) => values.length > 0 && !values.some(Number.isNaN) && !values.every((value, k) => value === k + 1),
  );
  const titles = [
    ...block.titles.slice(-1),
    String(view.at(Math.max(header, 0), 0)),
    ...(by === 'name' ? [block.grid.sheet ?? ''] : []),
  ];
  const hasDirections = lines.some(({ cells }) => areDirections(cells));
  // A list that misses a criterion, perhaps by its spelling, is left for the user to send apart.
  const isWhole = (cells: readonly Cell[]): boolean => cells.every((cell, k) => cell !== '' || !isNumeric[k]);

  return lines.flatMap((line): Description | [] => {
    const { label, cells, values, isComputed } = line;
    const perhaps = header >= 0 && numeric.length <= 4 ? propertyPerhapsNamed(label) : undefined;
    const isOnly = numeric.length === 1 && numeric[0] === line;
    let role = propertyNamed(label) ?? (areDirections(cells) ? 'direction' : undefined);
    let doubt =
      by === 'order'
        ? `${nameOf(block)} does not name the criteria as the table does, and is read in their order`
        : undefined;
    if (!role && perhaps === 'direction' && values.every((value) => Math.abs(value) === 1)) role = perhaps;
    if (!role && perhaps && /^(weight|indifference|preference|veto)$/.test(perhaps)) role = perhaps;
    if (!role && isOnly && label === '') role = propertyNamed(titles[0]);
    if (!role && values.length > 0 && !values.some(Number.isNaN)) {
      if (mentionsWeights(label) || (isOnly && titles.some(mentionsWeights))) role = 'weight';
      else if (
        by !== 'order' &&
        !isComputed &&
        ((numeric.length <= 2 && areShares(values)) || (isOnly && hasDirections && label === ''))
      ) {
        role = 'weight';
        doubt = `${line.labelPlace}: these numbers are taken for the weights, though no label says so`;
      }
    }
    if (!role || role === 'unit' || values.length === 0) return [];
    const isValue = (cell: Cell): boolean => cell === '' || isNumeral(cell) || view.isJudgement(cell);
    if (
      role === 'weight' &&
      (!cells.every(isValue) || values.some((value) => value < 0) || (isComputed && !areShares(values)))
    )
      return [];
    if ((role === 'weight' || role === 'direction') && !isWhole(cells)) return [];
    return { ...line, role, doubt };
  });
}
