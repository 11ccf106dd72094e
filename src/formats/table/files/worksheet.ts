import { columnLetters } from '../cells/cell.js';

/** Stands in a cell whose formula has no saved result. */
export const NOT_CALCULATED = '#NOT_CALCULATED';

const ROW_OR_CELL = /<([^\s<>]*:)?(row|c)(?=[\s/>])([^<>]*)>?/g;
const EMPTY_ROW = /<(?:\w+:)?row>\s*<\/(?:\w+:)?row>/g;
const FORMULA_ALONE =
  /<((?:\w+:)?)c (r="\w+")(?: s="\d+")?(?: t="n")?>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*(?:<\1v ?\/>\s*|<\1v><\/\1v>\s*)?<\/\1c>/g;
/** XlsxWriter and its like calculate nothing: they save 0 for each formula, and ask for a calculation on loading. */
const FORMULA_AND_ZERO =
  /<((?:\w+:)?)c (r="\w+")(?: s="\d+")?(?: t="n")?>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*<\1v>0<\/\1v>\s*<\/\1c>/g;
const BYTES_PER_CELL = 8;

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

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}
