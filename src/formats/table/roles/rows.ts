// Rows that are no alternatives, though no plain label says so, and the reverse.
import { InvalidInputError, quote } from '../../../model/errors.js';
import { isBuiltInWord } from '../../../model/word-scales.js';
import { isWord } from '../blocks/row-kinds.js';
import { withOptions } from '../blocks/selection.js';
import { range, type Sheet } from '../blocks/sheet.js';
import { type Cell, isFilled } from '../cells/cell.js';
import { isNumeral } from '../cells/numeral.js';
import {
  areDirections,
  directionIn,
  isCorner,
  isGap,
  mentionsWeights,
  namesWeights,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
  subjectNamed,
  summaryNamed,
} from '../cells/words.js';
import { areShares, areSigns, numberIn } from './behaviour.js';
import { type Context, wants } from './context.js';
import type { Series } from './listing.js';

/** How many rows show what a column holds. */
const SAMPLE = 50;

/** Leaves out the rows that are working or belong to the header, and finds the weights that no plain label marks. */
export function sortRows(
  sheet: Sheet,
  isTurned: boolean,
  context: Context,
): { rows: number[]; known: Map<number, Series['role']> } {
  const { selection, onSkip } = context;
  const all = range(1, sheet.height);
  const [head, tail] = [all.slice(0, SAMPLE), all.slice(SAMPLE).slice(-SAMPLE)];
  const share = (rows: readonly number[], test: (i: number) => boolean): number =>
    rows.filter(test).length / rows.length;
  const numeric = range(1, sheet.width).filter((j) => share(head, (i) => isNumeral(sheet.at(i, j))) > 0.4);
  const first = head.find(
    (i) =>
      sheet.lineNumber(i) > sheet.lineNumber(0) &&
      sheet.at(i, 0) !== '' &&
      !propertyNamed(sheet.at(i, 0)) &&
      numeric.some((j) => isNumeral(sheet.at(i, j))),
  );
  const typed = numeric.filter((j) => first !== undefined && !sheet.isFormula(first, j));
  // A total may stand under the working at the right only.
  const isComputed = (i: number): boolean =>
    2 * typed.filter((j) => sheet.isFormula(i, j)).length > typed.length ||
    (summaryNamed(sheet.at(i, 0)) === 'total' &&
      typed.every((j) => sheet.at(i, j) === '') &&
      numeric.some((j) => sheet.isFormula(i, j)));
  const directionsOf = (i: number): string | undefined =>
    areDirections(sheet.row(i, 1).cells) ? sheet.row(i, 1).cells.map(directionIn).join() : undefined;
  const saysAgain = (i: number): boolean =>
    sheet.lineNumber(i) < sheet.lineNumber(0) &&
    !propertyNamed(sheet.at(i, 0)) &&
    directionsOf(i) !== undefined &&
    head.some((other) => other > i && directionsOf(other) === directionsOf(i));
  const valuesOf = (i: number): number[] => numeric.map((j) => numberIn(sheet.at(i, j)));
  const holdsShares = (i: number): boolean =>
    areShares(valuesOf(i)) && share(head, (one) => areShares(valuesOf(one))) < 0.6;
  const lastTyped =
    all.findLast(
      (i) =>
        !isComputed(i) &&
        sheet.at(i, 0) !== '' &&
        !propertyNamed(sheet.at(i, 0)) &&
        numeric.some((j) => isNumeral(sheet.at(i, j))),
    ) ?? Infinity;

  // `A6` after `A5` is an alternative, whatever it is made of.
  const stem = (i: number): string => String(sheet.at(i, 0)).replace(/\d+$/, '#');

  const isWorking = (i: number): boolean =>
    i > lastTyped && lastTyped > (first ?? 0) && isComputed(i) && stem(i) !== stem(lastTyped);

  const [known, dropped] = [new Map<number, Series['role']>(), new Set<number>()];
  const pointed = all.find((i) => selection.options.size > 0 && selection.options.has(`weights=${sheet.lineName(i)}`));
  let weights = pointed ?? [...head, ...tail].find((i) => propertyNamed(sheet.at(i, 0)) === 'weight' && !isComputed(i));
  for (const i of [...head, ...tail]) {
    const [label, { cells }] = [String(sheet.at(i, 0)), sheet.row(i, 1)];
    const subject = `${sheet.place(i, 0)}: ${label === '' ? 'the line without a label' : quote(label)}`;
    const drop = (why: string): void => void (dropped.add(i), onSkip?.(`${subject} is passed over, as ${why}`));
    const isAbove = sheet.lineNumber(i) < sheet.lineNumber(0) && !isTurned;
    const perhaps = propertyPerhapsNamed(label);
    const isLetter = /^w[_ ]?[ijᵢⱼ]?( ?\(\D+\))?$/i.test(label);
    const followsSigns = known.get(i - 1) === 'direction' && i === all.length;
    const option = (name: string): string => withOptions(selection, `${name}=${sheet.lineName(i)}`);
    if (i === pointed) known.set(i, 'weight');
    else if (selection.options.has(`keep=${sheet.lineName(i)}`)) known.set(i, 'alternative');
    else if (!isTurned && saysAgain(i)) drop('another line gives the same directions');
    else if (!perhaps && !propertyNamed(label) && mentionsSigns(label) && areSigns(valuesOf(i)))
      known.set(i, 'direction');
    else if (propertyNamed(label) === 'weight') {
      if (weights !== undefined && weights !== i && (pointed !== undefined || isComputed(i)))
        drop('another line gives the weights');
      weights ??= i;
    } else if (
      propertyNamed(label) ||
      (cells.every((cell) => cell === '' || directionIn(cell)) && cells.some(isFilled))
    )
      continue;
    else if (
      weights === undefined &&
      ((mentionsWeights(label) && (isAbove || holdsShares(i) || namesWeights(label))) ||
        (isTurned && label === '%') ||
        ((isAbove || followsSigns) && isLetter))
    )
      known.set((weights = i), 'weight');
    else if (weights === undefined && (isAbove || label === '') && holdsShares(i) && !isComputed(i)) {
      known.set((weights = i), 'weight');
      onSkip?.(
        `${subject} is taken for the weights, since its values sum up as those do; if not, give ${option('skip')}`,
      );
    } else if (
      label === '' &&
      weights !== undefined &&
      sheet.isWorkbook &&
      String(valuesOf(i)) === String(valuesOf(weights))
    ) {
      drop('it repeats the weights');
    } else if (isAbove) {
      if (perhaps && !/^m(in|ax)/.test(perhaps) && perhaps !== 'weight') known.set(i, perhaps);
      else drop(`it stands above the header; if it holds the weights, give ${option('weights')}`);
    } else if (isWorking(i)) drop(`its formulas make it working; to keep it, give ${option('keep')}`);
    else if (isLetter && holdsShares(i) && !(weights === undefined && label === 'w' && isSetApart(sheet, i, first))) {
      const fix = `label it "weight" or give ${option('weights')} for the latter, or else ${option('keep')}`;
      throw new InvalidInputError(`${subject} may be an alternative, or the weight of each criterion; ${fix}`);
    } else if (weights === undefined && mentionsWeights(label) && (i === first || i === lastTyped)) {
      onSkip?.(
        `${subject} is read as an alternative; if it holds the weights, give ${option('weights')}, and to confirm it, ${option('keep')}`,
      );
    } else if (
      first !== undefined &&
      !perhaps &&
      !numeric.some((j) => isNumeral(sheet.at(i, j))) &&
      cells.some(isWord)
    ) {
      const isHeading =
        label === '' || isCorner(label) || isTurned || (sheet.at(0, 0) === '' && new Set(cells).size === cells.length);
      if (i < first && isHeading) drop('it goes on with the header');
    } else if (isTurned && sheet.isWorkbook && !perhaps && !cells.some(isFilled)) drop('it is empty');
    else if (i < (first ?? 0) && /^(alternative|criterion)$/.test(subjectNamed(label) ?? '') && !cells.some(isFilled))
      drop('it heads the ids');
    else if (label === '' && sheet.isWorkbook && (i < (first ?? 0) || cells.every(isGap)))
      drop(`it has no id; if it holds the weights, give ${option('weights')}`);
  }
  return { rows: dropped.size === 0 ? all : all.filter((i) => !dropped.has(i)), known };
}

function mentionsSigns(label: string): boolean {
  return label.split(/[\s_()]+/).some((word) => (propertyNamed(word) ?? propertyPerhapsNamed(word)) === 'direction');
}

const PORTS_OF_NAMES: Partial<Record<Property, string>> = { requirement: 'requirements', 'fill rule': 'fillRules' };

/**
 * An alternative may be called `parent`, `requirement` or `fill rule`. Its row is then full, and has numbers where the
 * others do. Only a service that takes such a row reads it as what it says; and numbers that name no column are no parents.
 */
export function isLookalike(sheet: Sheet, i: number, context: Context): boolean {
  const property = propertyNamed(sheet.at(i, 0));
  const port = property && PORTS_OF_NAMES[property];
  if (port ? wants(context, port) : property !== 'parent') return false;
  const [{ cells }, header] = [sheet.row(i, 1), sheet.row(0, 1).cells.map(String)];
  const others = range(1, Math.min(sheet.height, SAMPLE)).filter(
    (other) => other !== i && /^(|requirement|fill rule)$/.test(propertyNamed(sheet.at(other, 0)) ?? ''),
  );
  const scales = sheet.column(0).cells.findIndex((label) => propertyNamed(label) === 'labels');
  const rated = others.flatMap((other) => sheet.row(other, 1).cells.map(String));
  const grades = new Set([...rated, ...sheet.row(scales, 1).cells.flatMap((cell) => String(cell).split(/ *[=;] */))]);
  // Where the words come from a scale, others than those are the names of groups.
  const isGraded = scales >= 0 || wants(context, 'words') || rated.some(isBuiltInWord);
  const isRated =
    !!port ||
    !isGraded ||
    cells.some((cell) => isNumeral(cell) || grades.has(String(cell)) || isBuiltInWord(String(cell)));
  const fits = (cell: Cell, k: number): boolean =>
    isNumeral(cell) || (cell !== '' && isRated && !sheet.column(k + 1, others).cells.some(isNumeral));
  if (!port && cells.some((cell) => isNumeral(cell) && !header.includes(String(cell)))) return true;
  if (!cells.every(fits)) return false;
  if (port)
    context.onSkip?.(
      `${sheet.place(i, 0)}: ${quote(String(sheet.at(i, 0)))} is read as an alternative, as nothing here takes ${port}; if it is none, give ${withOptions(context.selection, `skip=${sheet.lineName(i)}`)}`,
    );
  return true;
}

/** Whether a labelled row parts row i from the alternatives. */
function isSetApart(sheet: Sheet, i: number, first = 0): boolean {
  const next = i <= first ? i + 1 : i - 1;
  return next > 0 && (propertyNamed(sheet.at(next, 0)) !== undefined || areDirections(sheet.row(next, 1).cells));
}
