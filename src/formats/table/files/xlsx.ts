import { strToU8, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { gridOf } from '../cells/cell.js';
import { type Parts, textOf, tooLarge } from '../../archive.js';
import { cellOf, formulasIn, prepareWorksheet, type Worksheet } from './worksheet.js';

const SHEET = /<(?:\w+:)?sheet\s[^<>]*\/>/g;
const RELATIONSHIP = /<(?:\w+:)?Relationship\s[^<>]*>/g;

const idOf = (tag: string): string | undefined => /[\s:]id=["']([^"']*)/i.exec(tag)?.[1];

/** The visible sheets. The library trusts an archive's sizes and a sheet's addresses, so it gets a checked copy. */
export async function readXlsxSheets(parts: Parts, maxBytes: number): Promise<Worksheet[]> {
  const [whole, links] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'].map((name) => textOf(parts.get(name) ?? []));
  const relationships = new Map((links.match(RELATIONSHIP) ?? []).map((tag) => [idOf(tag), tag]));
  const linkOf = (sheet: string): string => relationships.get(idOf(sheet)) ?? '';
  // The library fails on a sheet that is a chart.
  const isTable = (tag: string): boolean =>
    !/\sstate=["'](veryH|h)idden/.test(tag) && !/\/chartsheet["']/.test(linkOf(tag));
  const workbook = whole.replace(SHEET, (tag) => (isTable(tag) ? tag : ''));
  const paths = (workbook.match(SHEET) ?? []).map(
    (tag) => `xl/${/Target=["'](?:\/xl\/)?([^"']*)/.exec(linkOf(tag))?.[1]}`,
  );
  const isStale = /\sfullCalcOnLoad=["'](1|true)/.test(workbook);

  const prepared: Record<string, Uint8Array> = {};
  const formulas = new Map<string, ReturnType<typeof formulasIn>>();
  let size = 0;
  for (const [name, chunks] of parts) {
    let xml = name === 'xl/workbook.xml' ? workbook : textOf(chunks.splice(0));
    if (xml.includes('sheetData')) {
      const sheet = prepareWorksheet(xml, isStale);
      if ((size += sheet.bytes) > maxBytes) throw tooLarge(`a sheet that reaches as far as ${sheet.corner}`, maxBytes);
      xml = sheet.xml;
      formulas.set(name, formulasIn(xml));
    }
    prepared[name] = strToU8(xml);
  }
  const sheets = await readXlsx(zipSync(prepared, { level: 0 }).buffer as ArrayBuffer);
  return sheets.map(({ sheet, data }, k) => {
    const rows = data.map((row, i) => {
      const computed = formulas.get(paths[k])?.get(i + 1);
      return { number: i + 1, cells: row.map(cellOf), ...(computed && { formulas: computed }) };
    });
    return { name: sheet, grid: gridOf(rows) };
  });
}
