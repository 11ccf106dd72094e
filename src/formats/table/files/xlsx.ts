import { strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { InvalidInputError, LimitError, quoteAll } from '../../../model/errors.js';
import { decodeText, isCompoundFile } from '../../text.js';
import { type Cell, type Grid, gridOf, isFilled } from '../cells/cell.js';
import { keyOf } from '../cells/words.js';
import { prepareWorksheet } from './worksheet.js';

const SAVE_AS = 'save it as .xlsx or CSV';
/** Deflate expands a thousandfold at most, so one chunk adds about 4 MB before it is counted. */
const CHUNK = 4096;
const MOST_PARTS = 10_000;
const SHEET = /<(?:\w+:)?sheet\s[^<>]*\/>/g;
const RELATIONSHIP = /<(?:\w+:)?Relationship\s[^<>]*>/g;

/** The one visible sheet that holds a table, or the one named `preferred`. */
export async function readWorkbook(bytes: Uint8Array, maxBytes: number, preferred?: string): Promise<Grid> {
  if (isCompoundFile(bytes)) {
    throw new InvalidInputError(`this is an old .xls workbook, or one with a password; ${SAVE_AS}, without a password`);
  }
  const sheets = (await readSheets(bytes, maxBytes)).filter(({ grid }) => grid.rows.length > 0);
  if (sheets.length <= 1) return sheets[0]?.grid ?? gridOf([]);
  const named = sheets.find(({ name }) => preferred !== undefined && keyOf(name) === keyOf(preferred));
  if (named) return named.grid;
  // A sheet of notes has one cell a row.
  const tables = sheets.filter(({ grid }) => grid.rows.some(({ cells }) => cells.filter(isFilled).length > 1));
  if (tables.length === 1) return tables[0].grid;
  const fix = preferred === undefined ? '' : `name the one to read "${preferred}", or `;
  throw new InvalidInputError(
    `the workbook has several sheets with data (${quoteAll(sheets.map(({ name }) => name))}); ${fix}hide the others`,
  );
}

async function readSheets(bytes: Uint8Array, maxBytes: number): Promise<{ name: string; grid: Grid }[]> {
  try {
    // The library trusts an archive's sizes and a sheet's addresses, so it gets a copy in which we checked both.
    const archive = zipSync(prepare(unpack(bytes, maxBytes), maxBytes), { level: 0 });
    const sheets = await readXlsx(archive.buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      grid: gridOf(data.map((row, k) => ({ number: k + 1, cells: row.map(cellOf) }))),
    }));
  } catch (error) {
    if (error instanceof InvalidInputError) throw error;
    throw new InvalidInputError(`the workbook is damaged or cut short; open it in a spreadsheet and ${SAVE_AS}`);
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (value instanceof Date) return value.toJSON()?.replace(/(T00:00:00)?\.\d+Z$/, '') ?? '#NUM!';
  return String(value ?? '');
}

/** The XML parts of an archive. Their size is counted as they come out, whatever the archive says that it is. */
function unpack(bytes: Uint8Array, maxBytes: number): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count, unfinished] = [0, 0, 0];
  const unzip = new Unzip((file) => {
    if (++count > MOST_PARTS) throw new InvalidInputError(`the workbook has more than ${MOST_PARTS} parts`);
    if (file.name === 'content.xml') throw new InvalidInputError(`this is an OpenDocument (.ods) file; ${SAVE_AS}`);
    if (!/^xl\/.*\.xml(\.rels)?$/.test(file.name)) return;
    if ((file.originalSize ?? 0) > maxBytes) throw tooLarge('the unpacked workbook', maxBytes);
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    unfinished++;
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      if ((size += chunk.length) > maxBytes) throw tooLarge('the unpacked workbook', maxBytes);
      chunks.push(chunk);
      if (last) unfinished--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  if (unfinished > 0) throw new Error('a part is cut short');
  if (!parts.has('xl/workbook.xml')) throw new InvalidInputError(`this archive is no .xlsx workbook; ${SAVE_AS}`);
  return parts;
}

function prepare(parts: Map<string, Uint8Array[]>, maxBytes: number): Record<string, Uint8Array> {
  const prepared: Record<string, Uint8Array> = {};
  let size = 0;
  const [workbook, links] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'].map((name) =>
    textOf(parts.get(name) ?? []),
  );
  const isStale = /\sfullCalcOnLoad=["'](1|true)/.test(workbook);
  for (const [name, chunks] of parts) {
    let xml = name === 'xl/workbook.xml' ? withVisibleTables(workbook, links) : textOf(chunks.splice(0));
    if (xml.includes('sheetData')) {
      const sheet = prepareWorksheet(xml, isStale);
      if ((size += sheet.bytes) > maxBytes) throw tooLarge(`a sheet that reaches as far as ${sheet.corner}`, maxBytes);
      xml = sheet.xml;
    }
    prepared[name] = strToU8(xml);
  }
  return prepared;
}

/** The list of sheets without the hidden ones, and without those that are a chart, on which the library fails. */
function withVisibleTables(workbook: string, links: string): string {
  const idOf = (tag: string): string | undefined => /[\s:]id=["']([^"']*)/i.exec(tag)?.[1];
  const charts = new Set((links.match(RELATIONSHIP) ?? []).filter((tag) => /\/chartsheet["']/.test(tag)).map(idOf));
  return workbook.replace(SHEET, (tag) => (/\sstate=["'](veryH|h)idden/.test(tag) || charts.has(idOf(tag)) ? '' : tag));
}

function textOf(chunks: readonly Uint8Array[]): string {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return decodeText(bytes);
}

function tooLarge(subject: string, maxBytes: number): LimitError {
  return new LimitError(`${subject} takes more than the limit of ${maxBytes} bytes (--max-bytes)`);
}
