/** A word as the built-in scales know it: in any case, and with `_`, `-` or several spaces for one space. */
export function plainWord(word: string): string {
  return word
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
}
