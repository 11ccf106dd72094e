import { type CellObject, read, utils, type WorkSheet } from '@e965/xlsx';
import { strToU8 } from 'fflate';
import { InvalidInputError } from '../../../model/errors.js';
import { type Cell, columnLetters, gridOf } from '../cells/cell.js';
import { tooLarge } from '../../archive.js';
import { prepareOds } from './ods.js';
import { BYTES_PER_CELL, cellOf, namesCell, NOT_CALCULATED, type Worksheet } from './worksheet.js';

export function readXlsSheets(bytes: Uint8Array, maxBytes: number): Worksheet[] {
  return readSheets(bytes, maxBytes, []);
}

/** From the `content.xml` of the archive. */
export function readOdsSheets(content: string, maxBytes: number): Worksheet[] {
  const { xml, hidden } = prepareOds(content, maxBytes);
  if (xml === undefined) throw new InvalidInputError('this OpenDocument file is no spreadsheet, or has a password');
  return readSheets(strToU8(xml), maxBytes, hidden);
}

function readSheets(bytes: Uint8Array, maxBytes: number, hidden: readonly boolean[]): Worksheet[] {
  const book = quietly(() => read(bytes, { cellDates: true, cellText: false, cellHTML: false, UTC: true }));
  let size = 0;
  return book.SheetNames.flatMap((name, k) => {
    const sheet = book.Sheets[name];
    if (hidden[k] || book.Workbook?.Sheets?.[k]?.Hidden || !sheet || sheet['!type'] === 'chart') return [];
    const cells = filledCells(sheet);
    const [height, width] = cells.reduce(([h, w], { r, c }) => [Math.max(h, r + 1), Math.max(w, c + 1)], [0, 0]);
    if ((size += height * width * BYTES_PER_CELL) > maxBytes)
      throw tooLarge(`a sheet that reaches as far as ${columnLetters(width)}${height}`, maxBytes);
    const rows = new Map<number, { number: number; cells: Cell[]; formulas?: Set<number> }>();
    for (const { r, c, value, isFormula } of cells) {
      const row = rows.get(r) ?? { number: r + 1, cells: new Array<Cell>(width).fill('') };
      rows.set(r, row);
      row.cells[c] = value;
      if (isFormula) (row.formulas ??= new Set()).add(c);
    }
    return { name, grid: gridOf([...rows.values()].sort((one, other) => one.number - other.number)) };
  });
}

/** SheetJS prints what it makes of odd records, and has no option against that. The server's log must stay JSON. */
function quietly<T>(work: () => T): T {
  const { error } = console;
  console.error = () => undefined;
  try {
    return work();
  } finally {
    console.error = error;
  }
}

function filledCells(sheet: WorkSheet): { r: number; c: number; value: Cell; isFormula: boolean }[] {
  return Object.keys(sheet).flatMap((address) => {
    const cell = sheet[address] as CellObject;
    const value = address.startsWith('!') ? '' : valueOf(cell);
    return value === '' ? [] : { ...utils.decode_cell(address), value, isFormula: namesCell(cell.f ?? '') };
  });
}

function valueOf(cell: CellObject): Cell {
  if (cell.t === 'e') return utils.format_cell(cell) || '#VALUE!';
  return cell.f !== undefined && cell.v === undefined ? NOT_CALCULATED : cellOf(cell.v);
}
