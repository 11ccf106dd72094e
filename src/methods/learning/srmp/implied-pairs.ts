import type { RowPair } from '../../common/pair-examples.js';
import { type Random, randomIndex } from '../../numerics/random.js';
import { indexPairs, type SearchSpace } from './search-space.js';

const PAIRS_AN_EXAMPLE = 5;
const LONGEST_WALK = 100;

/** For each example, the one that stands for all those to which a chain of indifferences ties it. */
function classesOf(examples: number, indifferences: readonly RowPair[]): Int32Array {
  const heads = new Int32Array(examples).map((_, a) => a);
  const headOf = (example: number): number => {
    let a = example;
    for (; heads[a] !== a; a = heads[a]) heads[a] = heads[heads[a]];
    return a;
  };
  for (const [a, b] of indifferences) heads[headOf(a)] = headOf(b);
  return heads.map((_, a) => headOf(a));
}

/**
 * The space with a random sample of the preferences that follow by transitivity, or nothing if it has pairs enough.
 * A ranking that is given as a chain of neighbours says little of whether a model is nearly right; distant pairs do.
 */
export function withImpliedPairs(space: SearchSpace, random: Random): SearchSpace | undefined {
  const { examples, first, second } = space;
  const wanted = PAIRS_AN_EXAMPLE * examples - first.length;
  if (wanted <= 0) return undefined;
  const pairs = Array.from(first, (a, p): RowPair => [a, second[p]]);
  const [preferences, indifferences] = [pairs.slice(0, space.preferences), pairs.slice(space.preferences)];
  const classes = classesOf(examples, indifferences);
  const [members, beaten] = [0, 1].map(() => Array.from(classes, (): number[] => []));
  classes.forEach((head, a) => members[head].push(a));
  for (const [a, b] of preferences) beaten[classes[a]].push(classes[b]);

  const pick = (list: readonly number[]): number => list[randomIndex(random, list.length)];
  for (let k = 0; k < wanted; k++) {
    const a = randomIndex(random, examples);
    const walk = [classes[a]];
    for (let at = classes[a]; beaten[at].length > 0 && walk.length < LONGEST_WALK;) walk.push((at = pick(beaten[at])));
    const end = pick(walk);
    if (end !== classes[a]) preferences.push([a, pick(members[end])]);
  }
  return { ...space, ...indexPairs({ preferences, indifferences }, examples) };
}
