// The built-in words. The first spelling of each is the one that messages show.

export type Word = readonly [spellings: string, corners: readonly number[]];

/** Chen (2000). They praise or blame, so they suit a max criterion only. */
export const RATINGS: readonly Word[] = [
  ['very poor, VP', [0, 0, 1]],
  ['poor, P', [0, 1, 3]],
  ['medium poor, MP', [1, 3, 5]],
  ['fair, F', [3, 5, 7]],
  ['medium good, MG', [5, 7, 9]],
  ['good, G', [7, 9, 10]],
  ['very good, VG', [9, 10, 10]],
];

/** The same steps as amounts, whichever way is better. */
const AMOUNTS = [
  'very low, VL',
  'low, L',
  'medium low, ML',
  'medium, M',
  'medium high, MH',
  'high, H',
  'very high, VH',
];

const COMPARISONS: readonly Word[] = [
  ['equal', [1, 1, 1]],
  ['moderate', [2, 3, 4]],
  ['strong', [4, 5, 6]],
  ['very strong', [6, 7, 8]],
  ['extreme', [8, 9, 9]],
];

export const NO_INFLUENCE: Word = ['none, NO', [0, 0, 0.25]];

export const builtInScales = {
  performance: [...RATINGS, ...AMOUNTS.map((spellings, k): Word => [spellings, RATINGS[k][1]])],
  weight: AMOUNTS.map((spellings, k): Word => [spellings, RATINGS[k][1].map((corner) => corner / 10)]),
  comparison: COMPARISONS,
  // Guo and Zhao (2017).
  'best–worst comparison': [
    ['equally important, EI', [1, 1, 1]],
    ['weakly important, WI', [2 / 3, 1, 1.5]],
    ['fairly important, FI', [1.5, 2, 2.5]],
    ['very important, VI', [2.5, 3, 3.5]],
    ['absolutely important, AI', [3.5, 4, 4.5]],
    ...COMPARISONS,
  ],
  influence: [
    NO_INFLUENCE,
    ['very low, VL', [0, 0.25, 0.5]],
    ['low, L', [0.25, 0.5, 0.75]],
    ['high, H', [0.5, 0.75, 1]],
    ['very high, VH', [0.75, 1, 1]],
  ],
} satisfies Record<string, readonly Word[]>;

/** What a value says, which decides the built-in scale. */
export type Judged = keyof typeof builtInScales;

/** A word as the built-in scales know it: in any case, and with `_`, `-` or several spaces for one space. */
export function plainWord(word: string): string {
  return word
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
}

const wordsBySpelling = new Map(
  Object.entries(builtInScales).map(([judged, scale]: [string, readonly Word[]]) => [
    judged,
    new Map(scale.flatMap((word) => word[0].split(', ').map((spelling) => [plainWord(spelling), word]))),
  ]),
);

export function wordIn(judged: Judged, text: string): Word | undefined {
  return wordsBySpelling.get(judged)?.get(plainWord(text));
}

export function isBuiltInWord(text: string): boolean {
  return [...wordsBySpelling.values()].some((words) => words.has(plainWord(text)));
}
