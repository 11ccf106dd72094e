/**
 * To four decimals, with a half going to the even digit, as in Python. Round weights often give a score such as 0.14375,
 * so one within rounding noise of a half counts as a half: equal scores must not part.
 */
export function round(x: number): number {
  const scaled = x * 1e4;
  const down = Math.floor(scaled);
  const isHalf = Math.abs(scaled - down - 0.5) < 1e-9;
  return (isHalf ? down + Math.abs(down % 2) : Math.round(scaled)) / 1e4;
}

/** As Python orders them: texts by code point, which JavaScript's `<` does not do beyond the first 65,536. */
function compareNames(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [one, other] = [a, b].map((name) => (typeof name === 'string' ? name : JSON.stringify(name)));
  let k = 0;
  while (k < one.length && one[k] === other[k]) k++;
  return (one.codePointAt(k) ?? -1) - (other.codePointAt(k) ?? -1);
}

/** Best first, and equal scores by falling name. Ties do not share a rank. */
export function rankedList(names: readonly unknown[], scores: readonly number[]): object[] {
  return names
    .map((_, i) => i)
    .sort((a, b) => scores[b] - scores[a] || compareNames(names[b], names[a]))
    .map((i, place) => ({ Alternative: names[i], Ranking: place + 1, Score: scores[i] }));
}
