import type { Line, Target } from './row.js';

const NO_WORSE: Target = ['within', 1.2];

/** Our lines, each followed by its comparison with the release's line of the same work. Throws if an answer differs. */
export function besideRelease(ours: readonly Line[], theirs?: readonly Line[]): Line[] {
  return ours.flatMap((line): Line[] => {
    if (line.release === 'none') return [line];
    const old = theirs?.find(({ work }) => work === line.work);
    if (old && old.answer !== line.answer) throw new Error(`The release answers otherwise: ${line.work}.`);
    const comparison = { against: ['the release', old?.ours], target: line.release ?? NO_WORSE } as const;
    if (!line.against && !line.target) return [{ ...line, ...comparison }];
    return old || line.release ? [line, { work: 'the same', ours: line.ours, ...comparison }] : [line];
  });
}
