import { MOST_TITLE_ROWS } from '../cells/cell.js';
import { cornersIn, isNumeral } from '../cells/numeral.js';

/** On a tie the earlier wins, as a comma also occurs in numbers and in prose. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 100;
const SAMPLE_LENGTH = 2 ** 18;
const QUOTED = /(?<=^|[\s,;|])"[^"]*(?:""[^"]*)*"/g;
const WORD = /"([^"]*(?:""[^"]*)*)"(?= |$)|[^ ]+/g;

/**
 * The delimiter that occurs in the most lines and sets the most digits apart as numbers. The first line alone
 * would not do: it may be a title, or hold a comma in a criterion's name.
 */
export function guessDelimiter(text: string, maybeSpaces: boolean): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(QUOTED, '""')
    .replace(/\([^()\r\n]{5,200}\)/g, (text) => (cornersIn(text) ? '0' : text))
    .split(/[\r\n]+/)
    .filter((line) => /[^ ]/.test(line))
    .slice(0, SAMPLE_LINES);
  const scores = DELIMITERS.map((delimiter) => score(lines, delimiter));
  const best = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const [, ...values] = lines.at(-1)?.match(WORD) ?? [];
  const endsInNumbers = values.length > 1 && values.every(isNumeral);
  if ((maybeSpaces || endsInNumbers) && isSpaced(lines, best)) return ' ';
  return Math.max(...scores) > 0 ? best : ',';
}

function score(lines: readonly string[], delimiter: string): number {
  let total = 0;
  for (const line of lines) {
    const cells = line.split(delimiter).map((cell) => cell.trim());
    if (cells.length === 1) continue;
    total += 1;
    // Only a delimiter starts a line.
    if (cells[0] === '') total += 1;
    for (const cell of cells) if (isNumeral(cell)) total += cell.length;
  }
  return total;
}

function isSpaced(lines: readonly string[], rival: string): boolean {
  const widths = lines.map((line) => line.match(WORD)?.length ?? 0);
  const last = widths.at(-1) ?? 0;
  const parted = lines.filter((line) => line.includes(rival));
  if (parted.length === 0) return widths.some((width) => width > 1);
  if (last < 2) return false;
  // The rival may stand in a title, or be a decimal comma.
  const body = lines.slice(widths.findLastIndex((width) => width !== last) + 1);
  const isDecimal = (line: string): boolean =>
    rival === ',' && line.split(' ').every((word) => !word.includes(',') || isNumeral(word));
  if (!body.every((line) => !line.includes(rival) || isDecimal(line))) return false;
  if (!body.some((line) => line.includes(rival))) return body.length * 2 >= lines.length;
  const header = lines[lines.length - body.length - 1];
  const headed = header !== undefined && !header.includes(',');
  return headed || body.some((line) => !line.includes(',')) || score(body, ' ') > score(body, ',') + 2 * body.length;
}

/** A run of spaces is one delimiter, so that columns may be aligned. */
export function splitAtSpaces(lines: readonly string[]): string[][] {
  const records = lines.map((line) =>
    Array.from(line.matchAll(WORD), ([word, quoted]) => quoted?.replaceAll('""', '"') ?? word),
  );
  const width = records.findLast(({ length }) => length > 0)?.length ?? 0;
  const isHeader = (cells: readonly string[]): boolean =>
    cells.length > 0 && !cells.some(isNumeral) && !cells.slice(1).some((cell) => /^m(in|ax)$/i.test(cell));
  const head = records.slice(0, MOST_TITLE_ROWS);
  // A header that starts with spaces and is short of a cell has an empty corner.
  const indented = head.findIndex(
    ({ length }, k) => lines[k][0] === ' ' && length > 0 && records.some((cells, i) => i > k && cells.length > length),
  );
  const header =
    indented >= 0 && isHeader(head[indented]) ? indented : head.findIndex((cells) => cells.length === width);
  if (indented >= 0) records[indented].unshift('');
  // The words of a title are no cells.
  if (header > 0 && isHeader(records[header])) for (let k = 0; k < header; k++) records[k] = [lines[k]];
  return records;
}
