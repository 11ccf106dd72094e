// Which columns of a table of performances are criteria.
import { quote } from '../../../model/errors.js';
import { withOptions } from '../blocks/selection.js';
import { range } from '../blocks/sheet.js';
import type { Cell } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import { isGap, isNameHeader, outcomeNamed, type Property, summaryNamed } from '../cells/words.js';
import { isRounded, numberIn } from './behaviour.js';
import { type Context, wants } from './context.js';
import type { Layout } from './layout.js';
import type { Series } from './listing.js';

const SAMPLE = 200;

export interface Columns {
  readonly criteria: readonly number[];
  /** The category or the rank of each example, and the categories on either side of a profile. */
  readonly outcomes: ReadonlyMap<'category' | 'rank' | 'target' | 'lower' | 'upper', number>;
}

/** For each column after the ids, whether typed numbers make it a criterion. */
export function typedColumns({ sheet, alternatives }: Layout): boolean[] {
  const rows = alternatives.slice(0, SAMPLE);
  const numeric = range(1, sheet.width).map(
    (j) => rows.length === 0 || (rows.some((i) => isNumeral(sheet.at(i, j))) && !outcomeNamed(sheet.at(0, j))),
  );
  const typed = numeric.map((is, k) => is && !(rows.length > 0 && rows.every((i) => sheet.isFormula(i, k + 1))));
  return typed.includes(true) ? typed : numeric;
}

export function sortColumns(layout: Layout, properties: ReadonlyMap<Property, Series>, context: Context): Columns {
  const { sheet, alternatives } = layout;
  const { selection, onSkip } = context;
  const rows = alternatives.slice(0, SAMPLE);
  const all = range(1, sheet.width);
  const outcomes = new Map<'category' | 'rank' | 'target' | 'lower' | 'upper', number>();
  const cellsOf = (j: number): readonly (string | number)[] => sheet.column(j, rows).cells;
  const hasNote = (j: number): boolean => /[([](min|max)\w*[)\]]$/i.test(String(sheet.at(0, j)));
  const isDescribed = (j: number): boolean =>
    hasNote(j) ||
    [...properties].some(
      ([name, { cells }]) =>
        (name !== 'unit' && !isGap(cells[j - 1])) || (name === 'direction' && cells[j - 1] === '-'),
    );
  const hasDescriptions = properties.has('weight') || properties.has('direction') || all.some(hasNote);
  const isText = (j: number): boolean => !cellsOf(j).some(isNumeral);
  const hasNumbers = !all.every(isText);
  const typed = typedColumns(layout);
  const hasFormulas = (j: number): boolean => rows.every((i) => sheet.isFormula(i, j));
  const lastTyped = all.findLast((j) => !hasFormulas(j) && (typed[j - 1] || isDescribed(j))) ?? Infinity;
  const isComputed = (j: number): boolean => j > lastTyped && hasFormulas(j);
  const ranked = all.find(
    (j) =>
      j > 2 &&
      outcomeNamed(sheet.at(0, j)) === 'rank' &&
      !wants(context, 'referenceRanks') &&
      ranksColumn(cellsOf(j).map(numberIn), cellsOf(j - 1).map(numberIn)),
  );

  // A program appends the scores that it found. A table of nothing but such scores is one to aggregate.
  const scored = all.find((j) => namesMethod(sheet.at(0, j))) ?? Infinity;
  const areScoresAppended =
    typed.slice(0, scored - 1).filter(Boolean).length > 1 &&
    all.slice(scored - 1).every((j) => namesMethod(sheet.at(0, j)) || outcomeNamed(sheet.at(0, j)) === 'rank');

  const weights = (properties.get('weight')?.cells ?? []).map(numberIn);
  // Its own weight may be the sum of the others, so only its label or its formulas tell a total from a criterion.
  const holdsWeightedSums = (j: number): boolean => {
    const isMarked = summaryNamed(sheet.at(0, j)) === 'total' || isComputed(j) || !isDescribed(j);
    if (!isMarked || weights.length === 0) return false;
    const parts = range(1, j).filter((k) => !Number.isNaN(weights[k - 1]));
    const sumOf = (factor: (k: number) => number): number =>
      parts.reduce((sum, k) => sum + weights[k - 1] * factor(k), 0);
    const fits = (divisor: number): boolean =>
      rows.every((i) => isRounded(numberIn(sheet.at(i, j)), sumOf((k) => numberIn(sheet.at(i, k))) / divisor));
    return parts.length > 1 && rows.length > 1 && [1, 100, sumOf(() => 1)].some(fits);
  };

  const isCriterion = (j: number): boolean => {
    const [header, name] = [sheet.at(0, j), sheet.transposed().lineName(j)];
    if (rows.length === 0 || selection.options.has(`keep=${name}`)) return true;
    const subject = `${sheet.place(0, j)}: the column ${quote(String(header))}`;
    const passOver = (why: string): false => {
      onSkip?.(`${subject} is passed over, as ${why}; to keep it, give ${withOptions(selection, `keep=${name}`)}`);
      return false;
    };
    if (holdsWeightedSums(j)) return passOver('it holds the weighted sums of the others');
    if (isDescribed(j)) return true;
    if (
      wants(context, 'targetScores') &&
      !outcomes.has('target') &&
      /^target[ _]?scores?$/i.test(String(header).trim())
    )
      return !outcomes.set('target', j);
    const side = /^(lower|upper)( category)?$/i.exec(String(header))?.[1].toLowerCase() as
      'lower' | 'upper' | undefined;
    const outcome = outcomeNamed(header) ?? (isText(j) && wants(context, 'categoriesProfiles') ? side : undefined);
    const isAskedFor =
      outcome === side ||
      (outcome === 'category' && isText(j) && wants(context, 'profilesAssignments')) ||
      wants(context, outcome === 'rank' ? 'referenceRanks' : 'assignments');
    if (outcome && !outcomes.has(outcome) && j !== ranked && (isAskedFor || hasDescriptions || cellsOf(j).includes('')))
      return !outcomes.set(outcome, j);
    const isNames =
      isNameHeader(header) ||
      (j === 1 && /^alternati[vf]/i.test(String(header))) ||
      (!context.needs &&
        j === 1 &&
        rows.length > 3 &&
        new Set(cellsOf(j)).size === rows.length &&
        cellsOf(0).every((id) => /\d$/.test(String(id))));
    const why =
      (isText(j) &&
        hasNumbers &&
        2 * cellsOf(j).filter((cell) => cell === '').length > rows.length &&
        sheet.isWorkbook &&
        'it has no numbers and is mostly empty') ||
      (isText(j) &&
        hasNumbers &&
        (hasDescriptions || isNames) &&
        'it holds text and has no weight, direction or scale labels') ||
      (ranked !== undefined && (j === ranked || (j === ranked - 1 && isResult(header))) && 'it holds results') ||
      (j >= scored && areScoresAppended && 'it holds results') ||
      (isComputed(j) &&
        (hasDescriptions || isResult(header) || outcome === 'rank') &&
        'it holds formulas and has no weight or direction');
    if (why) return passOver(why);
    if (isComputed(j))
      onSkip?.(
        `${subject} holds formulas, and is read as a criterion; if it is working, give ${withOptions(selection, `skip=${name}`)}`,
      );
    return true;
  };
  const criteria = all.filter(isCriterion);
  return criteria.length > 0 ? { criteria, outcomes } : { criteria: all, outcomes: new Map() };
}

function isResult(header: Cell): boolean {
  return (
    summaryNamed(header) === 'total' ||
    /score|closeness|result|total|skor|nilai|hasil|flow|^[cpqrsv]i?\*?$/i.test(String(header))
  );
}

/** Whether a header is that of a method's result, as `TOPSIS_Score` is. */
function namesMethod(header: Cell): boolean {
  const words = String(header)
    .toLowerCase()
    .split(/[\s_()-]+/);
  return (
    words.some((word) => /^(topsis|vikor|moora|promethee|electre|waspas|copras|edas|saw|wp|wsm|wpm)$/.test(word)) &&
    words.some((word) => /^(score|skor|nilai|rank|ranking|result)$/.test(word))
  );
}

/** Whether `ranks` are those of `scores`, in either direction. */
function ranksColumn(ranks: readonly number[], scores: readonly number[]): boolean {
  const slopes = ranks.flatMap((rank, i) => ranks.map((other, k) => (rank - other) * (scores[i] - scores[k])));
  return (
    ranks.length > 2 &&
    ranks.includes(1) &&
    (slopes.every((slope) => slope <= 0) || slopes.every((slope) => slope >= 0))
  );
}
