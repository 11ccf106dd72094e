import { type Type, widthOf } from './font.js';

/** Far more than any label shows, so that a huge id costs no more than a long one. */
const LONGEST = 600;

/** One line that XML can hold, and that cannot turn the text around it backwards. */
export function plain(text: string): string {
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST / 2)}…${text.slice(-LONGEST / 2)}` : text;
  return short
    .toWellFormed()
    .replace(/[\t\n\r\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** Each with its accents. */
function letters(text: string): string[] {
  return text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
}

function take(pieces: readonly string[], width: number, type?: Type): string[] {
  let used = 0;
  const end = pieces.findIndex((piece) => (used += widthOf(piece, type)) > width);
  return end < 0 ? [...pieces] : pieces.slice(0, end);
}

/** Leaves out the middle of a text that is too wide: ids often differ at their end. */
export function fit(id: string, width: number, type?: Type): string {
  const text = plain(id);
  if (widthOf(text, type) <= width) return text;
  const room = width - widthOf('…', type);
  const head = take(letters(text), room * 0.6, type);
  const tail = take(letters(text).reverse(), room * 0.4, type).reverse();
  return `${head.join('')}…${tail.join('')}`;
}

/** Shows the start of a text, then the word in which it first differs from its twins. */
function fitApart(text: string, twins: readonly string[], width: number, type?: Type): string {
  const own = letters(text);
  const others = twins.map(letters);
  let from = own.findIndex((letter, k) => others.some((other) => other[k] !== letter));
  if (from < 0) return fit(text, width, type);
  for (let back = 0; back < 8 && from > 0 && own[from - 1] !== ' '; back++) from--;
  const room = width - widthOf('……', type);
  return `${take(own, room * 0.4, type).join('')}…${take(own.slice(from), room * 0.6, type).join('')}…`;
}

/** A label for each id, within the width, no two of them alike. */
export function labelsOf(ids: readonly string[], width: number, type?: Type): string[] {
  const texts = ids.map(plain);
  const fitted = texts.map((text) => fit(text, width, type));
  const labels = fitted.map((label, i) => {
    const twins = texts.filter((_, k) => fitted[k] === label);
    return twins.length > 1 && label !== texts[i] ? fitApart(texts[i], twins, width, type) : label;
  });
  return labels.map((label, i) => (labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${label} #${i + 1}`));
}

/** Breaks a plain text into lines, between words where it can. */
export function wrap(text: string, width: number, type?: Type): string[] {
  const lines = [''];
  for (const word of text.match(/[^ _-]*[ _-]+|[^ _-]+/g) ?? []) {
    for (const piece of widthOf(word.trimEnd(), type) > width ? letters(word) : [word]) {
      const last = lines.length - 1;
      if (lines[last] !== '' && widthOf((lines[last] + piece).trimEnd(), type) > width) lines.push(piece);
      else lines[last] += piece;
    }
  }
  return lines.map((line) => line.trimEnd());
}
