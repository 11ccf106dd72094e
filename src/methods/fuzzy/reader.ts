import { quote, quoteAll, refuse } from '../../model/errors.js';
import { info, type Message } from '../../model/message.js';
import { cornersOf, describeEntry, type Entry, isList, numberOf } from '../../model/value.js';
import { checkField, kinds } from '../common/fields.js';
import { type Corners, describeCorners } from './corners.js';
import { builtInScales, type Judged, type Word, wordIn } from '../../model/word-scales.js';

export type Words = ReadonlyMap<string, Entry>;

/** Refuses a value, given what was found there and what was expected. The caller adds the port and the ids. */
export type Reject = (found: string, expected: string) => never;

/** Products and sums of squares of corners up to this size do not overflow. */
export const LARGEST_CORNER = 1e100;

const nameOf = ([spellings]: Word): string => spellings.split(', ')[0];

function single(entry: Entry): Entry {
  return isList(entry) && entry.length === 1 ? entry[0] : entry;
}

function shapeOf(given: Entry, reject: Reject): Corners {
  const entry = single(given);
  const number = numberOf(entry);
  if (number !== undefined) return [number];
  if (typeof entry === 'object' && entry !== null && !isList(entry)) {
    if (entry.kind === 'valuedLabel') return shapeOf(entry.value, reject);
    if (entry.kind === 'interval' && entry.lower <= entry.upper) {
      return [entry.lower, entry.lower, entry.upper, entry.upper];
    }
    if (entry.kind === 'fuzzyNumber') {
      const points = entry.points.map(([x, y]) => `(${x}, ${y})`).join(', ');
      const expected = 'a triangle or a trapezoid: corners that do not decrease, at the heights 0, 1, (1,) 0';
      return (
        cornersOf(entry) ??
        reject(`a fuzzy number through ${points}${entry.line ? ` (line ${entry.line})` : ''}`, expected)
      );
    }
  }
  return reject(describeEntry(entry), 'a number, a fuzzy number or a word');
}

/** Turns the values of one request into corners, and keeps account of the built-in words and the trapezoids among them. */
export class FuzzyReader {
  /** How many corners the widest value so far needs: 3, or 4 once there was a trapezoid. */
  width = 3;
  private readonly met = new Map<Judged, Set<Word>>();

  constructor(
    private readonly words?: Words,
    private readonly shapes: 'any' | 'triangles' = 'any',
  ) {
    checkField(words, 'words', kinds.values);
  }

  /** The built-in word that an entry is, unless a given scale takes the place of the built-in one. */
  builtInWord(entry: Entry, judged: Judged, labels?: Words): Word | undefined {
    const text = single(entry);
    if (typeof text !== 'string' || labels || this.words) return undefined;
    return wordIn(judged, text);
  }

  /** A plain number keeps its one corner. `labels` are those of the criterion's own scale. */
  read(entry: Entry, judged: Judged, reject: Reject, labels?: Words): Corners {
    const text = single(entry);
    const x = typeof text === 'string' ? this.lookUp(text, judged, reject, labels) : shapeOf(text, reject);
    if (!x.every((corner) => Math.abs(corner) <= LARGEST_CORNER)) reject(describeCorners(x), 'at most 1e100 in size');
    if (x.length === 4 && this.shapes === 'triangles') {
      reject(`the trapezoid ${describeCorners(x)}`, 'a triangle, since the method is defined for those only');
    }
    this.width = Math.max(this.width, x.length);
    return x;
  }

  /** What the built-in words were taken to mean. */
  messages(): Message[] {
    return Array.from(this.met, ([judged, words]) => {
      const used = builtInScales[judged].filter((word) => words.has(word));
      const meanings = used.map((word) => `${nameOf(word)} = ${describeCorners(word[1])}`).join(', ');
      return info(`The built-in ${judged} scale gives ${meanings}. The input words sets other meanings.`);
    });
  }

  private lookUp(text: string, judged: Judged, reject: Reject, labels?: Words): Corners {
    const scale = labels ?? this.words;
    if (scale) {
      const source = labels ? 'its scale' : 'the input words';
      const meaning = scale.get(text.trim());
      if (meaning === undefined) reject(quote(text), `one of the words of ${source}: ${quoteAll(scale.keys())}`);
      return shapeOf(meaning, (found) =>
        refuse(
          labels ? 'criteriaScales' : 'words',
          `the word ${quote(text)} stands for ${found}; expected a number, a triangle or a trapezoid.`,
        ),
      );
    }
    const names = (): string => builtInScales[judged].map(nameOf).join(', ');
    const word =
      this.builtInWord(text, judged) ??
      reject(
        quote(text),
        `a number, a fuzzy number such as (1; 3; 5), a word from the input words, or one of ${names()}`,
      );
    this.met.set(judged, (this.met.get(judged) ?? new Set<Word>()).add(word));
    return word[1];
  }
}
