import { InvalidInputError, quote } from '../../../model/errors.js';
import { type Grid, gridOf, unescapeFormula } from '../cells/cell.js';
import { cornersIn } from '../cells/numeral.js';
import { guessDelimiter, splitAtSpaces } from './delimiter.js';

interface TextRow {
  readonly number: number;
  readonly cells: string[];
}

const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n])/i;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x1f]/;
const MARKDOWN_RULE = /^:?-{3,}:?$/;

export async function readDelimited(
  source: string,
  options: { readonly delimiter?: string; readonly keepSpaces?: boolean },
): Promise<Grid> {
  // DOS ends a text with Ctrl-Z.
  const whole = source.slice(source[0] === '\uFEFF' ? 1 : 0, source.endsWith('\x1a') ? -1 : undefined);
  checkIsText(whole);
  const text = whole.replace(SEPARATOR_LINE, '');
  const delimiter = options.delimiter || SEPARATOR_LINE.exec(whole)?.[1] || guessDelimiter(text, !options.keepSpaces);
  return gridOf(cleaned(await split(text, delimiter), delimiter), delimiter);
}

/** A fuzzy number that was typed without quotes is cut at the delimiter, but its brackets show where it ends. */
function joinCorners(cells: string[], delimiter: string): void {
  for (let k = 0; k < cells.length; k++) {
    if (cells[k][0] !== '(' || cells[k].endsWith(')')) continue;
    const count = cells[k + 2]?.endsWith(')') ? 3 : 4;
    const joined = cells.slice(k, k + count).join(`${delimiter} `);
    if (cornersIn(joined)) cells.splice(k, count, joined);
  }
}

function* cleaned(records: Iterable<TextRow>, delimiter: string): Iterable<TextRow> {
  for (const row of records) {
    const { cells } = row;
    for (let k = 0; k < cells.length; k++) cells[k] = unescapeFormula(cells[k].trim());
    if (delimiter === ',' || delimiter === ';') joinCorners(cells, delimiter);
    const isRule = delimiter === '|' && cells.every((cell) => cell === '' || MARKDOWN_RULE.test(cell));
    if (!isRule && !(cells.length === 1 && cells[0].startsWith('```'))) yield row;
  }
}

/** One at a time, so that blank lines cost no memory. Each row has its line as its only cell, or is cut at `delimiter`. */
function* linesOf(text: string, delimiter = '\n'): Iterable<TextRow> {
  let number = 0;
  for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number++;
    if (line !== '') yield { number, cells: line.split(delimiter) };
  }
}

/** Whether each quote opens or closes a cell within its line, or is doubled inside one. */
function hasPlainQuotes(text: string, delimiter: string): boolean {
  if (!/^[,;|\t]$/.test(delimiter)) return false;
  const isEnd = (at: number): boolean => `${delimiter}\r\n`.includes(text[at] ?? delimiter);
  const quoted = /"[^"\r\n]*"/y;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', quoted.lastIndex)) {
    const goesOn = at > 0 && at === quoted.lastIndex;
    quoted.lastIndex = at;
    if (!(goesOn || isEnd(at - 1)) || !quoted.test(text)) return false;
    if (text[quoted.lastIndex] !== '"' && !isEnd(quoted.lastIndex)) return false;
  }
  return true;
}

/** Joins again what was cut at a delimiter between quotes. */
function* unquoted(rows: Iterable<TextRow>, delimiter: string): Iterable<TextRow> {
  const isOdd = (piece: string): boolean => piece.split('"').length % 2 === 0;
  for (const row of rows) {
    const { cells } = row;
    let count = 0;
    for (let k = 0; k < cells.length; k++) {
      let cell = cells[k];
      if (cell[0] === '"') {
        for (let isOpen = isOdd(cell); isOpen; isOpen = !isOdd(cells[k])) cell += delimiter + cells[++k];
        cell = cell.slice(1, -1).replaceAll('""', '"');
      }
      cells[count++] = cell;
    }
    cells.length = count;
    yield row;
  }
}

function checkIsText(text: string): void {
  const at = text.search(CONTROL);
  if (at < 0) return;
  let row = 0;
  for (const { number } of linesOf(text.slice(0, at + 1))) row = number;
  throw new InvalidInputError(
    `row ${row} holds the control character ${text.charCodeAt(at)}, so this is no table in text; ` +
      'save it as CSV in UTF-8, or as .xlsx',
  );
}

async function split(text: string, delimiter: string): Promise<Iterable<TextRow>> {
  if (/["\r\n]/.test(delimiter)) throw new InvalidInputError(`${quote(delimiter)} cannot be the delimiter`);
  if (delimiter === ' ') {
    const lines = [...linesOf(text)];
    return splitAtSpaces(lines.map(({ cells }) => cells[0])).map((cells, k) => ({ number: lines[k].number, cells }));
  }
  // Several times faster, and all there is to do for what a program wrote, unless a cell holds a line break.
  if (!text.includes('"')) return linesOf(text, delimiter);
  if (hasPlainQuotes(text, delimiter)) return unquoted(linesOf(text, delimiter), delimiter);
  const { CsvError, parse } = await import('csv-parse/sync');
  const { stackTraceLimit } = Error;
  // The parser makes an error for each row whose length is not the first row's, even when told to accept it.
  Error.stackTraceLimit = 0;
  try {
    const rows: TextRow[] = [];
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      rtrim: true,
      skip_empty_lines: true,
      on_record: (cells, { records, empty_lines }) => void rows.push({ number: records + empty_lines, cells }),
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a quote opens here and is never closed'
        : 'text follows a closing quote; inside a quoted cell, write each quote twice';
    throw new InvalidInputError(
      `row ${Number(error.records) + Number(error.empty_lines) + 1}, column ${Number(error.index) + 1}: ${cause}`,
    );
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
