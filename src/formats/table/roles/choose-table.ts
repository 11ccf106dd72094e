// Which table holds the performances.
import { type Block, refuseChoice } from '../blocks/find.js';
import { isWord } from '../blocks/row-kinds.js';
import { range } from '../blocks/sheet.js';
import { areDirections, looseId, mentionsWeights, outcomeNamed, propertyNamed } from '../cells/words.js';
import { headerOf, isCandidate, mostlyIn, type Outline } from './outline.js';
import { hasSameFigures, isFractional, isWorking } from './working.js';

const MOST_PROBLEMS = 20;
/** A legend gives each word a number, or the corners of a fuzzy one. */
const WIDEST_LEGEND = 4;

/** The first table that is typed, unless a later one has as good a claim. */
export function chooseTable(chosen: readonly Outline[]): Outline | undefined {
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
  // Of two copies the first has the fuller names, unless it repeats one.
  const isSuperseded = (one: Outline): boolean =>
    left.some((other) => other.columns.size > one.columns.size && hasSameFigures(one, other));
  const problems: Outline[] = [];
  for (const one of left.length > MOST_PROBLEMS ? left : left.filter((table) => !isSuperseded(table)))
    if (problems.length < MOST_PROBLEMS && !problems.some((earlier) => isWorking(one, earlier))) problems.push(one);
  const worked = problems.filter((one) => all.some((other) => other.isComputed && isAbout(other, one)));
  const [first, ...later] = problems;
  if (worked.length === 1 && worked[0] === first && later.every((one) => isUnrelated(one, first))) return first;
  if (problems.length > 1)
    refuseChoice(
      'several tables could be the problem',
      problems.map(({ block }) => block),
    );
  return problems.at(0);
}

/** The best of the tables may still be working or a legend, while the data stand in a form that is no candidate. */
export function checkIsClear(block: Block, all: readonly Outline[]): void {
  const main = all.find((one) => one.block === block);
  if (!main) return;
  const usesAsLegend = ({ sheet }: Outline): boolean =>
    main.columns.size <= WIDEST_LEGEND &&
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

export function weighsRows(one: Outline): boolean {
  return range(1, one.sheet.width).some((j) => mentionsWeights(headerOf(one, j)));
}

function isAbout(working: Outline, table: Outline): boolean {
  return (
    mostlyIn(working.rows, table.rows) && mostlyIn(table.rows, working.rows) && mostlyIn(table.columns, working.columns)
  );
}

/** Other ids, other columns, and nothing said of those: a list or a legend beside a table that is worked on. */
function isUnrelated(one: Outline, table: Outline): boolean {
  const isDescribed = one.sheet
    .column(0, 1)
    .cells.some((label, k) => mentionsWeights(label) || areDirections(one.sheet.row(k + 1, 1).cells));
  return (
    !isDescribed &&
    !mostlyIn(one.rows, table.rows) &&
    !mostlyIn(one.columns, table.columns) &&
    !mostlyIn(table.columns, one.columns)
  );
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
