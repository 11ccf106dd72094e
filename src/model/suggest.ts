import { quote } from './errors.js';

/** Edits between two words, where swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 && j > 1) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[a.length][b.length];
}

const LONGEST_WORD = 80;
const MOST_COMPARED = 2000;

/** The known names that `word` may be a slip for, nearest first. */
function nearest(word: string, known: Iterable<string>, most = 3): string[] {
  const typed = word.slice(0, LONGEST_WORD).toLowerCase();
  const allowed = Math.max(1, Math.floor(typed.length / 3));
  const distanceTo = (name: string): number => {
    const candidate = name.slice(0, LONGEST_WORD).toLowerCase();
    const distance = editDistance(typed, candidate);
    const overlaps =
      Math.min(typed.length, candidate.length) > 3 && (candidate.includes(typed) || typed.includes(candidate));
    return overlaps ? Math.min(distance, allowed) : distance;
  };
  const near = [...known]
    .slice(0, MOST_COMPARED)
    .map((name) => ({ name, distance: distanceTo(name) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance);
  return near
    .filter(({ distance }) => distance <= near[0].distance + 1)
    .slice(0, most)
    .map(({ name }) => name);
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const names = nearest(word, known);
  return names.length > 0 ? ` Did you mean ${names.map(quote).join(' or ')}?` : '';
}
