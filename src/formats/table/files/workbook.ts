import { InvalidInputError } from '../../../model/errors.js';
import { isCompoundFile } from '../../text.js';
import { textOf, unpack } from '../../archive.js';
import type { Worksheet } from './worksheet.js';

const SAVE_AS = 'save it as .xlsx or CSV';

/** The visible sheets of an .xlsx, .xls or .ods workbook. Each library loads only for its own formats. */
export async function readWorkbook(bytes: Uint8Array, maxBytes: number): Promise<Worksheet[]> {
  try {
    if (isCompoundFile(bytes)) return (await import('./xls-ods.js')).readXlsSheets(bytes, maxBytes);
    const parts = unpack(bytes, maxBytes, { kind: 'workbook', wanted: /^(xl\/.*\.xml(\.rels)?|content\.xml)$/ });
    if (parts.has('xl/workbook.xml')) return await (await import('./xlsx.js')).readXlsxSheets(parts, maxBytes);
    const content = parts.get('content.xml');
    if (!content) throw new InvalidInputError(`this archive is no .xlsx or .ods workbook; ${SAVE_AS}`);
    return (await import('./xls-ods.js')).readOdsSheets(textOf(content), maxBytes);
  } catch (error) {
    if (error instanceof InvalidInputError) throw error;
    throw new InvalidInputError(
      `the workbook is damaged, cut short or has a password; open it in a spreadsheet and ${SAVE_AS}, without a password`,
    );
  }
}
