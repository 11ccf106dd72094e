// A square grid of pairwise comparisons, as a judgement for each pair.
import { middleOf } from '../../methods/fuzzy/consistency.js';
import { prioritize } from '../../methods/weighting/priorities.js';
import { matrixOf } from '../../methods/weighting/square.js';
import { ratioText, type WorstJudgement, worstJudgement } from '../../methods/weighting/worst-judgement.js';
import { builtInScales, wordIn } from '../../model/word-scales.js';
import { CellError, entryIn } from './cells.js';
import { type Grid, withText } from './grid.js';

/** Positions in the grid. */
export type Pair = readonly [row: number, column: number];

function ratioIn(text: string): number | undefined {
  try {
    const entry = entryIn(text.trim());
    const corners =
      typeof entry === 'string' ? wordIn('comparison', entry)?.[1] : (entry as { fuzzy?: number[] } | null)?.fuzzy;
    const ratio = corners ? middleOf(corners) : entry;
    return typeof ratio === 'number' && ratio > 0 ? ratio : undefined;
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/** How many times the first outweighs the second. Where both cells are filled, the one above 1 is the more exact. */
export function judgementOn({ rows }: Grid, [j, l]: Pair): number | undefined {
  const [given, reverse] = [ratioIn(rows[j].cells[l]), ratioIn(rows[l].cells[j])];
  return reverse !== undefined && (given === undefined || reverse > given) ? 1 / reverse : given;
}

/** Writes it in the row of the weightier one. For a method that `takesWords`, a step of the scale is vague. */
export function withJudgement(grid: Grid, [j, l]: Pair, ratio: number | undefined, takesWords: boolean): Grid {
  const [row, column] = (ratio ?? 1) >= 1 ? [j, l] : [l, j];
  const step = Number(ratioText(Math.max(ratio ?? 1, 1 / (ratio ?? 1))));
  const [word = `(${step - 1}; ${step}; ${step + 1})`] = builtInScales.comparison.find(([, x]) => x[1] === step) ?? [];
  const text = ratio === undefined ? '' : takesWords ? word : String(step);
  return withText(withText(grid, { row: column, column: row }, ''), { row, column }, text);
}

/** In this order, the first three, four, … are complete in turn. */
export const pairsAmong = (positions: readonly number[]): Pair[] =>
  positions.flatMap((l, k) => positions.slice(0, k).map((j): Pair => [j, l]));

export interface Verdict {
  /** Those among which every pair is judged. */
  readonly among: readonly number[];
  readonly ratio: number;
  readonly isConsistent: boolean;
  readonly worst?: WorstJudgement;
}

/** The consistency so far. It takes three to disagree. */
export function verdictOn(grid: Grid, positions: readonly number[]): Verdict | undefined {
  const among: number[] = [];
  for (const l of positions) if (among.every((j) => judgementOn(grid, [j, l]) !== undefined)) among.push(l);
  if (among.length < 3) return undefined;
  const ids = among.map(String);
  const matrix = matrixOf(ids, (j, l) => (j === l ? 1 : (judgementOn(grid, [among[j], among[l]]) as number)));
  try {
    const { consistency, completed } = prioritize(matrix, ids, 'eigenvector', 'comparisons', (text) => {
      throw new CellError(text);
    });
    const worst = consistency.consistent ? undefined : worstJudgement(completed);
    return {
      among,
      ratio: consistency.consistencyRatio,
      isConsistent: consistency.consistent,
      worst: worst && { ...worst, row: among[worst.row], column: among[worst.column] },
    };
  } catch (error) {
    // The service says what is wrong with such a matrix.
    if (error instanceof CellError) return undefined;
    throw error;
  }
}
