import { InvalidInputError, quote } from '../../model/errors.js';
import { type Grid, gridOf, unescapeFormula } from './cell.js';
import { guessDelimiter, splitAtSpaces } from './delimiter.js';

const LINE_END = /\r\n|\n|\r/;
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
  const records = await split(text, delimiter);
  for (const cells of records) {
    for (let k = 0; k < cells.length; k++) cells[k] = unescapeFormula(cells[k].trim());
    const isRule = delimiter === '|' && cells.every((cell) => cell === '' || MARKDOWN_RULE.test(cell));
    if (isRule || (cells.length === 1 && cells[0].startsWith('```'))) cells.length = 0;
  }
  return gridOf(records, delimiter);
}

function checkIsText(text: string): void {
  const at = text.search(CONTROL);
  if (at < 0) return;
  const row = text.slice(0, at).split(LINE_END).length;
  throw new InvalidInputError(
    `row ${row} holds the control character ${text.charCodeAt(at)}, so this is no table in text; ` +
      'save it as CSV in UTF-8, or as .xlsx',
  );
}

async function split(text: string, delimiter: string): Promise<string[][]> {
  if (/["\r\n]/.test(delimiter)) throw new InvalidInputError(`${quote(delimiter)} cannot be the delimiter`);
  if (delimiter === ' ') return splitAtSpaces(text.split(LINE_END));
  // Several times faster, and all there is to do where nothing is quoted.
  if (!text.includes('"')) return text.split(LINE_END).map((line) => line.split(delimiter));
  const { CsvError, parse } = await import('csv-parse/sync');
  const { stackTraceLimit } = Error;
  // The parser makes an error for each row whose length is not the first row's, even when told to accept it.
  Error.stackTraceLimit = 0;
  try {
    return parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      rtrim: true,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a quote opens here and is never closed'
        : 'text follows a closing quote; inside a quoted cell, write each quote twice';
    throw new InvalidInputError(`row ${Number(error.records) + 1}, column ${Number(error.index) + 1}: ${cause}`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
