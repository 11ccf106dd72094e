// What the fuzzy services have in common.
import { input, output, type Picture, ports } from '../../src/engine/declare.js';
import type { Better } from '../../src/methods/common/ranking.js';
import type { FuzzyValues } from '../../src/methods/fuzzy/steps.js';
import { cornersOf, type Entry } from '../../src/model/value.js';
import type { Figure } from '../../src/pictures/figure.js';
import { step, weightedInputs } from '../ports.js';

export const words = input(
  'categoriesValues',
  'The number or the fuzzy number that each word stands for, in place of the built-in scales.',
)
  .with({ takesWords: true })
  .optional();

export const vagueInputs = {
  ...weightedInputs,
  performanceTable: ports.performanceTable.with({
    description: 'The evaluation of each alternative on each criterion: a number, a fuzzy number or a word.',
  }),
  criteriaScales: ports.criteriaScales.with({
    description: 'Whether each criterion is to be maximised or minimised, and perhaps what its own words stand for.',
  }),
  weights: ports.weights.with({ description: 'The weight of each criterion: a number, a fuzzy number or a word.' }),
  words,
};

/** A fuzzy ranking reads the hierarchy itself, since its weights may be words. */
export const fuzzyInputs = { ...vagueInputs, criteriaHierarchy: ports.criteriaHierarchy.with({}) };

export const readingSteps = {
  fuzzyPerformances: step.table('The table, with fuzzy numbers in place of words.'),
  fuzzyWeights: step.byCriterion('The weights w, as fuzzy numbers.'),
};

export const weightedSteps = {
  ...readingSteps,
  normalized: step.table('The normalised table r.'),
  weighted: step.table('The weighted table v.'),
};

export const fuzzyWeights = output('criteriaValues', 'The weights as fuzzy numbers, which a fuzzy ranking can take.');

type Entries = ReadonlyMap<string, Entry>;

/** `sign` is 1 to draw the lowest plain value first, and −1 for the highest. */
async function shapesOf(fuzzy: Entries, plain: Entries, sign: number, kind: string, meaning: string): Promise<Figure> {
  const rows = Array.from(fuzzy as FuzzyValues, ([id, x]) => ({
    id,
    corners: cornersOf(x) ?? [],
    value: plain.get(id) as number,
  }));
  rows.sort((a, b) => sign * (a.value - b.value));
  return (await import('../../src/pictures/fuzzy-numbers.js')).fuzzyNumbers(rows, kind, meaning);
}

export function scoreShapes(better: Better): Picture<{ fuzzyScores: Entries; scores: Entries }> {
  return {
    name: 'triangles',
    title: `Fuzzy scores; ${better} is better`,
    outputs: ['fuzzyScores'],
    draw: ({ fuzzyScores, scores }) =>
      shapesOf(fuzzyScores, scores, better === 'lower' ? 1 : -1, 'alternatives', 'the score'),
  };
}

export const weightShapes: Picture<{ fuzzyWeights: Entries; weights: Entries }> = {
  name: 'triangles',
  title: 'Fuzzy weights',
  outputs: ['fuzzyWeights'],
  draw: ({ fuzzyWeights, weights }) => shapesOf(fuzzyWeights, weights, -1, 'criteria', 'the plain weight'),
};

/** For the reference entries. */
export const NOTATION = `Values may be [fuzzy numbers or words](../fuzzy.md). Arithmetic goes corner by corner, and \`x′\` is \`x\` with its corners reversed.`;

export const AS_GIVEN = 'The weights are not divided by their sum.';

export const UP_TO_ONE = `${AS_GIVEN} If one exceeds 1, all are divided by the greatest corner.`;

const LINEAR = `\`r = x / hi\` on a max criterion and \`lo / x′\` on a min one. Corners must be above 0; a max criterion may also hold 0, but not only 0.`;

export const MIN_MAX = `\`r = (x − lo) / (hi − lo)\` on a max criterion and \`(hi − x′) / (hi − lo)\` on a min one, or 1 if \`lo = hi\`.`;

export const NORMALIZATIONS = `With \`lo\` and \`hi\` the least and the greatest corner of a column, \`normalization\` gives:

- \`linear\`: ${LINEAR}
- \`minMax\`: ${MIN_MAX}`;

/** The flats of the other examples, as far as they are known before a visit. */
export const vagueOffers = {
  performanceTable: {
    columns: ['rent', 'size', 'light'],
    rows: {
      harbour: [{ fuzzy: [900, 950, 1050] }, 62, 'very good'],
      centre: [{ fuzzy: [1150, 1200, 1250] }, 55, 'fair'],
      park: [{ fuzzy: [950, 1050, 1100] }, 74, 'good'],
      suburb: [{ fuzzy: [750, 780, 900] }, 80, 'medium poor'],
    },
  },
  criteriaScales: { rent: 'min', size: 'max', light: 'max' },
  weights: { rent: 'very high', size: 'medium', light: 'medium high' },
} as const;
