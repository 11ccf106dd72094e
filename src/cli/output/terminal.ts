// A result for someone who reads it on a terminal. A pipe gets the plain tables of formats.ts.
import { count, counted } from '../../model/words.js';
import { blocksOf, type Column, columnsOf, GAP, rowsOf, widestIn, widthOf } from '../../report/layout.js';
import { type CaptionedTable, turnedIfNarrower } from '../../report/tables.js';
import { padded } from './columns.js';
import { forTerminal } from '../exit.js';
import { wrapped } from './wrap.js';

export interface Screen {
  readonly width: number;
  readonly hasColours?: boolean;
  /** The outputs that the user named, and so gets in full. */
  readonly named: readonly string[];
}

/** Beyond these, the finding would scroll out of sight. */
const MOST_ROWS = 40;
const MOST_LINES_IF_SPLIT = 30;

/** Both ends stay, since ids often differ only in their last characters. */
function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text];
  const cut = (kept: number): string =>
    [
      ...characters.slice(0, Math.ceil(kept / 2)),
      '…',
      ...characters.slice(characters.length - Math.floor(kept / 2)),
    ].join('');
  let kept = Math.min(width - 1, characters.length);
  while (kept > 0 && widthOf(cut(kept)) > width) kept--;
  return cut(kept);
}

function mapped(column: Column, change: (text: string) => string): Column {
  return { ...column, heading: change(column.heading), cells: column.cells.map(change) };
}

/** Ids give way to the other columns, down to half the width. */
function blocksFor(table: CaptionedTable, width: number): Column[][] {
  const [first, ...others] = columnsOf(table).map((column) => mapped(column, forTerminal));
  const taken = others.reduce((sum, column) => sum + GAP + widestIn(column), 0);
  const ids = mapped(first, (text) => shortened(text, Math.max(width - taken, Math.floor(width / 2))));
  const room = width - widestIn(ids) - GAP;
  return blocksOf([ids, ...others.map((column) => mapped(column, (text) => shortened(text, room)))], width);
}

function linesOf(block: readonly Column[]): string[] {
  const widths = block.map(widestIn);
  return [block.map(({ heading }) => heading), ...rowsOf(block)].map((row) =>
    row
      .map((cell, j) => padded(cell, widths[j], block[j].isNumeric))
      .join(' '.repeat(GAP))
      .trimEnd(),
  );
}

/** The finding, then the tables that fit, then how to get the others. */
export function forScreen(finding: string | undefined, tables: readonly CaptionedTable[], screen: Screen): string {
  const { width, hasColours, named } = screen;
  const styled = (code: number) => (text: string) => (hasColours ? `\x1b[${code}m${text}\x1b[22m` : text);
  const [bold, faint] = [styled(1), styled(2)];
  const prose = (text: string): string => wrapped('', forTerminal(text), width);
  const paragraphs = finding ? [bold(prose(finding))] : [];
  const leftOut: string[] = [];

  for (const whole of tables) {
    const { ports, header } = whole;
    const isWanted = ports.some((port) => named.includes(port));
    const ask = `--outputs ${ports.join(',')}`;
    const turned =
      blocksFor({ ...whole, rows: whole.rows.slice(0, MOST_ROWS) }, width).length > 1 ? turnedIfNarrower(whole) : whole;
    const rows = isWanted ? turned.rows : turned.rows.slice(0, MOST_ROWS);
    const blocks = blocksFor({ ...turned, rows }, width);
    if (!isWanted && whole !== tables[0] && blocks.length > 1 && blocks.length * rows.length > MOST_LINES_IF_SPLIT) {
      leftOut.push(
        `${whole.caption}: ${count(whole.rows.length)} × ${count(header.length - 1)} is too large here; ${ask} shows it.`,
      );
      continue;
    }
    const hidden = turned.rows.length - rows.length;
    const notes = [
      ...(hidden > 0 ? [`… and ${counted(hidden, 'more row')}; ${ask} shows all.`] : []),
      ...turned.legend,
    ];
    const body = rows.length > 0 ? blocks.map((block) => linesOf(block).join('\n')).join('\n\n') : 'None.';
    paragraphs.push(
      [bold(prose(turned.caption)), body, ...notes.map((note) => faint(prose(note.replaceAll('`', ''))))].join('\n'),
    );
  }
  if (leftOut.length > 0) paragraphs.push(leftOut.map(prose).join('\n'));
  return `${paragraphs.join('\n\n')}\n`;
}
