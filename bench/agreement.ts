export type Numbers = readonly (number | null)[];

/**
 * Throws unless two answers hold the same numbers, at the positions that are `comparable`. A missing number equals
 * nothing, and a comparison of nothing fails too.
 */
export function requireAgreement(
  what: string,
  ours: Numbers,
  theirs: Numbers,
  tolerance = 0,
  comparable: (position: number) => boolean = () => true,
): void {
  if (ours.length !== theirs.length)
    throw new Error(`The ${what} differ: we have ${ours.length}, and the reference has ${theirs.length}.`);
  const positions = [...ours.keys()].filter(comparable);
  if (positions.length === 0) throw new Error(`There are no ${what} to compare.`);
  const k = positions.find((at) => !(Math.abs((ours[at] ?? NaN) - (theirs[at] ?? NaN)) <= tolerance));
  if (k === undefined) return;
  throw new Error(`The ${what} differ at position ${k}: we have ${ours[k]}, and the reference has ${theirs[k]}.`);
}
