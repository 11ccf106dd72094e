import { columnsOf, rowsOf, widestIn, widthOf } from './layout.js';
import type { CaptionedTable } from './tables.js';

/** Users' text stays text: it starts no markup, no HTML and no new cell. */
function escape(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').replace(/[\\`*_[\]<>|~&$#]/g, '\\$&');
}

/** Nor does it start a list or a block of code. */
const paragraph = (text: string): string =>
  escape(text)
    .trimStart()
    .replace(/^(\d*)([-+.)])/, '$1\\$2');

function tableOf(table: CaptionedTable): string {
  const columns = columnsOf(table).map((one) => ({
    ...one,
    heading: escape(one.heading),
    cells: one.cells.map(escape),
  }));
  const widths = columns.map((column) => Math.max(3, widestIn(column)));
  const line = (cells: readonly string[]): string => {
    const padded = cells.map((cell, j) => {
      const space = ' '.repeat(widths[j] - widthOf(cell));
      return columns[j].isNumeric ? space + cell : cell + space;
    });
    return `| ${padded.join(' | ')} |`;
  };
  const rule = columns.map(({ isNumeric }, j) => '-'.repeat(widths[j] - 1) + (isNumeric ? ':' : '-'));
  return [columns.map(({ heading }) => heading), rule, ...rowsOf(columns)].map(line).join('\n');
}

/** The finding, then each table under its caption, in GitHub's Markdown. */
export function writeMarkdown(tables: readonly CaptionedTable[], finding?: string): string {
  const parts = tables.flatMap((table) => [`### ${escape(table.caption)}`, tableOf(table)]);
  return `${[...(finding ? [paragraph(finding)] : []), ...parts].join('\n\n')}\n`;
}
