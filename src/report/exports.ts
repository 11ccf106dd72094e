// A result for a paper or a spreadsheet. Each of these fits in an `Encoder`.
import { findingOf } from '../engine/answer/findings.js';
import type { Solution } from '../engine/compute.js';
import type { Declaration } from '../engine/service.js';
import type { Sheet } from '../formats/table/writing/xlsx.js';
import { writeLatex } from './latex.js';
import { writeMarkdown } from './markdown.js';
import { captionedTables, tablesOf } from './tables.js';

/** The service is unknown where only another server has it. */
interface Origin {
  readonly service?: Declaration;
}

export async function asMarkdown({ outputs, solved }: Solution, { service }: Origin): Promise<string> {
  return writeMarkdown(await captionedTables(outputs, service), service && findingOf(service, solved));
}

export async function asLatex({ outputs, solved }: Solution, { service }: Origin): Promise<string> {
  return writeLatex(await captionedTables(outputs, service), service && findingOf(service, solved));
}

/** A sheet for each output, under its name and at full precision, and one for the messages if there are any. */
export async function asWorkbook({ outputs, messages }: Solution, { service }: Origin): Promise<Uint8Array> {
  const sheets: Sheet[] = [];
  for (const output of outputs) {
    for (const { title, header, rows, rowsAre } of await tablesOf([output], service?.outputs))
      sheets.push({ name: title, rows: [header.with(0, rowsAre ?? header[0]), ...rows] });
  }
  if (messages.length > 0)
    sheets.push({ name: 'messages', rows: [['level', 'text'], ...messages.map(({ level, text }) => [level, text])] });
  return (await import('../formats/table/writing/xlsx.js')).writeWorkbook(sheets);
}
