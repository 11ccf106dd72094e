/** To four decimals, a half going to the even digit, as Python rounds the NumPy numbers in which MCDSS computes. */
export function round(x: number): number {
  const scaled = x * 1e4;
  const up = Math.round(scaled);
  return (up - scaled === 0.5 && up % 2 !== 0 ? up - 1 : up) / 1e4;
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
