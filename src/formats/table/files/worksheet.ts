import { type Cell, columnLetters, columnNumber, type Grid } from '../cells/cell.js';

export interface Worksheet {
  /** Empty for a text file. */
  readonly name: string;
  readonly grid: Grid;
}

/** A value that a workbook library gives. A date is text, so that it is never taken for a number. */
export function cellOf(value: unknown): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (value instanceof Date) return value.toJSON()?.replace(/(T00:00:00)?\.\d+Z$/, '') ?? '#NUM!';
  return String(value ?? '').trim();
}

/** Stands in a cell whose formula has no saved result. */
export const NOT_CALCULATED = '#NOT_CALCULATED';

const ROW_OR_CELL = /<([^\s<>]*:)?(row|c)(?=[\s/>])([^<>]*)>?/g;
const EMPTY_ROW = /<(?:\w+:)?row>\s*<\/(?:\w+:)?row>/g;
const FORMULA_ALONE =
  /<((?:\w+:)?)c (r="\w+")(?: s="\d+")?(?: t="n")?>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*(?:<\1v ?\/>\s*|<\1v><\/\1v>\s*)?<\/\1c>/g;
/** XlsxWriter and its like calculate nothing: they save 0 for each formula, and ask for a calculation on loading. */
const FORMULA_AND_ZERO =
  /<((?:\w+:)?)c (r="\w+")(?: s="\d+")?(?: t="n")?>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*<\1v>0<\/\1v>\s*<\/\1c>/g;
const FORMULA = /c r="([A-Z]+)(\d+)"[^<>]*>\s*<(?:\w+:)?f\b([^<>]*)>([^<]*)/g;
export const BYTES_PER_CELL = 8;

/**
 * A worksheet that the workbook library can be trusted with, and the memory that it will take there, where every cell up
 * to the farthest one exists. Left to itself the library reads a failed formula as an empty cell, which for a veto would
 * mean "none"; here it becomes text. Each cell also gets the address that the format lets it omit.
 */
export function prepareWorksheet(source: string, isStale: boolean): { xml: string; bytes: number; corner: string } {
  let [row, column, lastRow, lastColumn] = [0, 0, 0, 0];
  const rewrite = (_: string, prefix: string | undefined, name: string, attributes: string): string => {
    const [, letters, digits] = /\sr\s*=\s*["']([A-Z]{0,3})(\d{1,9})["']/.exec(attributes) ?? [];
    const isEmpty = attributes.endsWith('/');
    if (name === 'row') {
      [row, column] = [digits ? Number(digits) : row + 1, 0];
      return isEmpty ? '' : `<${prefix ?? ''}row>`;
    }
    [row, column] = letters ? [Number(digits), columnNumber(letters)] : [row, column + 1];
    if (isEmpty) return '';
    [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
    const style = /\ss\s*=\s*["'](\d+)/.exec(attributes)?.[1];
    const type = /\st\s*=\s*["'](\w+)/.exec(attributes)?.[1];
    const kept = (style ? ` s="${style}"` : '') + (type ? ` t="${type === 'e' ? 'str' : type}"` : '');
    return `<${prefix ?? ''}c r="${letters || columnLetters(column)}${row}"${kept}>`;
  };
  const marked = `<$1c $2 t="str"><$1v>${NOT_CALCULATED}</$1v></$1c>`;
  const tidy = source.replace(ROW_OR_CELL, rewrite).replace(EMPTY_ROW, '').replace(FORMULA_ALONE, marked);
  const xml = isStale ? tidy.replace(FORMULA_AND_ZERO, marked) : tidy;
  const rows = Math.max(lastRow, (xml.match(/row>/g)?.length ?? 0) / 2);
  return { xml, bytes: rows * lastColumn * BYTES_PER_CELL, corner: `${columnLetters(lastColumn)}${lastRow}` };
}

/** `=1/3` is a number that was typed; only a formula that names a cell is working. */
export function namesCell(formula: string): boolean {
  return /[A-Z]\$?\d|\[/.test(formula);
}

/** For each row of a prepared worksheet, the columns that it computes from other cells. */
export function formulasIn(xml: string): Map<number, Set<number>> {
  const rows = new Map<number, Set<number>>();
  for (const [, letters, digits, attributes, formula] of xml.matchAll(FORMULA)) {
    // A cell that shares another one's formula has no text of its own.
    if (!attributes.endsWith('/') && !namesCell(formula)) continue;
    rows.set(Number(digits), (rows.get(Number(digits)) ?? new Set<number>()).add(columnNumber(letters) - 1));
  }
  return rows;
}
