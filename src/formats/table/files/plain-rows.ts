// Lines of text that hold an id and plain numbers, read without making a string of each cell.
import { canonicalId } from '../../../model/ids.js';
import { LONGEST, type Mark } from '../cells/numeral.js';

/** Where the lines stand in a text, each with its line end, and how they are written. */
export interface PlainLines {
  readonly text: string;
  readonly start: number;
  readonly count: number;
  readonly delimiter: string;
  readonly mark: Mark;
}

/** The arrays of a table, whose numbers run column by column, and the row for the first line. */
export interface Destination {
  readonly ids: string[];
  readonly numbers: Float64Array;
  readonly row: number;
}

const [MINUS, ZERO, NINE, CR, LF] = [...'-09\r\n'].map((character) => character.charCodeAt(0));
/** Up to here, the digits and the power of ten are exact, and so their quotient is rounded as `Number` rounds. */
const EXACT_DIGITS = 15;
const POWERS = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, k) => Number(`1e${k}`));
const EXPONENT = /[eE][+-]?\d{1,3}/y;
const WORD = /^\w+$/;
/** Not an escaped formula, a fuzzy number or a formula's error. */
const PLAIN_ID = /^(?!Err:)[^\s\p{Cc}"'(#][^\p{Cc}"]*$/u;

/** False at the first line of any other kind, and where `1,234` or `1.234` might have thousands. */
export function readPlainRows({ text, start, count, delimiter, mark }: PlainLines, to: Destination): boolean {
  const { ids, numbers, row } = to;
  const n = ids.length;
  const width = numbers.length / n;
  const [between, point] = [delimiter.charCodeAt(0), mark.charCodeAt(0)];
  const [isDoubted, isProved] = [new Uint8Array(width), new Uint8Array(width)];
  let at = start;
  for (let i = row; i < row + count; i++) {
    const idEnd = text.indexOf(delimiter, at);
    const isQuoted = text[at] === '"' && text[idEnd - 1] === '"';
    const id = isQuoted ? text.slice(at + 1, idEnd - 1) : text.slice(at, idEnd);
    const isWord = WORD.test(id);
    if (idEnd < 0 || !(isWord || PLAIN_ID.test(id))) return false;
    ids[i] = isWord ? id : canonicalId(id);
    at = idEnd;

    for (let j = 0; j < width; j++) {
      if (text.charCodeAt(at) !== between) return false;
      const from = ++at;
      const isNegative = text.charCodeAt(at) === MINUS;
      const first = isNegative ? ++at : at;
      let digits = 0;
      let code = text.charCodeAt(at);
      for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) digits = 10 * digits + (code - ZERO);
      const whole = at - first;
      let decimals = 0;
      if (code === point) {
        for (code = text.charCodeAt(++at); code >= ZERO && code <= NINE; code = text.charCodeAt(++at), decimals++)
          digits = 10 * digits + (code - ZERO);
        if (decimals === 0) return false;
        (decimals === 3 && whole <= 3 && text.charCodeAt(first) !== ZERO ? isDoubted : isProved)[j] = 1;
      }
      if (whole === 0) return false;
      if (whole + decimals <= EXACT_DIGITS && (code === between || code === LF || code === CR)) {
        numbers[j * n + i] = (isNegative ? -digits : digits) / POWERS[decimals];
        continue;
      }
      EXPONENT.lastIndex = at;
      if (code !== between && EXPONENT.test(text)) at = EXPONENT.lastIndex;
      const numeral = text.slice(from, at);
      const value = Number(mark === ',' ? numeral.replace(',', '.') : numeral);
      if (!Number.isFinite(value) || numeral.length > LONGEST) return false;
      numbers[j * n + i] = value;
    }
    if (text.charCodeAt(at) === CR) at++;
    if (text.charCodeAt(at++) !== LF) return false;
  }
  // A single line is compared with the usual reading by its caller.
  return delimiter === ',' || count === 1 || isDoubted.every((is, j) => is <= isProved[j]);
}
