import { columnLetters } from '../cells/cell.js';
import { tooLarge } from '../../archive.js';
import { BYTES_PER_CELL, NOT_CALCULATED } from './worksheet.js';

const ROOT =
  '<?xml version="1.0" encoding="UTF-8"?><office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0">';
const PIECE = /<(\/?)([\w:-]+)([^<>]*)>|([^<]+)/g;
/** What the library spends on a cell that a repetition makes, beyond its place in the grid. */
const BYTES_PER_COPY = 64;

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`)
    .exec(attributes)
    ?.slice(1)
    .join('')
    .replaceAll('"', '&quot;');
}

const repeats = (attributes: string, name: string): number =>
  Math.max(1, Math.floor(Number(attribute(attributes, name))) || 1);

/**
 * The tables of an OpenDocument spreadsheet with nothing but their values and formulas, and which of them are hidden.
 * A few bytes can repeat a cell a billion times, and the library would make every copy, so they are counted first.
 */
export function prepareOds(content: string, maxBytes: number): { xml?: string; hidden: boolean[] } {
  const [hiddenStyles, hidden, out] = [new Set<string | undefined>(), [] as boolean[], [] as string[]];
  let [style, row, column, copies, width, height, size, asides] = ['', 0, 0, 1, 0, 0, 0, 0];
  let [cells, blankRows, blankCells] = [[] as string[], 0, 0];
  let cell: { attributes: string; text: string } | undefined;

  const endCell = ({ attributes, text }: NonNullable<typeof cell>): void => {
    const [count, xml] = [repeats(attributes, 'number-columns-repeated'), cellXml(attributes, text.trim())];
    column += count;
    if (!xml) return void (blankCells += count);
    const before = width * height;
    [width, height] = [Math.max(width, column), row + copies];
    size += (width * height - before) * BYTES_PER_CELL + (count * copies - 1) * BYTES_PER_COPY;
    if (!(size <= maxBytes))
      throw tooLarge(`a sheet that reaches as far as ${columnLetters(Math.min(width, 2 ** 31))}${height}`, maxBytes);
    if (blankCells > 0) cells.push(`<table:table-cell table:number-columns-repeated="${blankCells}"/>`);
    cells.push(`<table:table-cell table:number-columns-repeated="${count}"${xml}</table:table-cell>`);
    blankCells = 0;
  };
  const endRow = (): void => {
    const rowXml = (count: number, inner: string): string =>
      `<table:table-row table:number-rows-repeated="${count}">${inner}</table:table-row>`;
    if (cells.length > 0 && blankRows > 0) out.push(rowXml(blankRows, '<table:table-cell/>'));
    if (cells.length > 0) out.push(rowXml(copies, cells.join('')));
    [row, blankRows] = [row + copies, cells.length > 0 ? 0 : blankRows + copies];
    [cells, column, blankCells] = [[], 0, 0];
  };

  for (const [, slash, name, attributes, text] of content.matchAll(PIECE)) {
    const [opens, closes] = [slash === '', slash === '/' || attributes?.endsWith('/')];
    // A comment or a drawing has paragraphs of its own.
    if (/^(office:annotation|draw:)/.test(name ?? '')) asides += Number(opens) - Number(closes);
    else if (asides > 0) continue;
    else if (text !== undefined || name.startsWith('text:')) {
      if (cell) cell.text += text ?? (opens && /^text:(s|tab|p|line-break)$/.test(name) ? ' ' : '');
    } else if (name === 'table:table-cell' || name === 'table:covered-table-cell') {
      if (opens) cell = { attributes, text: '' };
      if (closes && cell) endCell(cell);
      if (closes) cell = undefined;
    } else if (name === 'table:table-row') {
      if (opens) copies = repeats(attributes, 'number-rows-repeated');
      if (closes) endRow();
    } else if (name === 'table:table') {
      if (opens) {
        hidden.push(hiddenStyles.has(attribute(attributes, 'style-name')));
        out.push(`<table:table table:name="${attribute(attributes, 'name') ?? hidden.length}">`);
        [row, width, height, blankRows] = [0, 0, 0, 0];
      }
      if (closes) out.push('</table:table>');
    } else if (name === 'style:style' && opens) style = attribute(attributes, 'name') ?? '';
    else if (name === 'style:table-properties' && attribute(attributes, 'display') === 'false') hiddenStyles.add(style);
  }
  if (!content.includes('<office:spreadsheet')) return { hidden };
  return {
    xml: `${ROOT}<office:body><office:spreadsheet>${out.join('')}</office:spreadsheet></office:body></office:document>`,
    hidden,
  };
}

/** The rest of a cell's start tag and its content, or nothing for an empty cell. All but a number goes as its text. */
function cellXml(attributes: string, text: string): string {
  const [type, formula] = [attribute(attributes, 'value-type'), attribute(attributes, 'formula')];
  const computed = formula === undefined ? '' : ` table:formula="of:=${formula.includes('[') ? '[.A1]' : '1'}"`;
  const number =
    /^(float|percentage|currency)$/.test(type ?? '') && !/value-type=["']error/.test(attributes)
      ? attribute(attributes, 'value')
      : undefined;
  if (number !== undefined && Number.isFinite(Number(number)))
    return `${computed} office:value-type="float" office:value="${number}">`;
  const unsaved = formula !== undefined && type === undefined ? NOT_CALCULATED : '';
  const shown =
    attribute(attributes, 'date-value') ??
    attribute(attributes, 'boolean-value') ??
    (text || attribute(attributes, 'string-value') || unsaved);
  return shown && `${computed} office:value-type="string"><text:p>${shown}</text:p>`;
}
