// The tables, pictures, prose and notes that a report is made of.
import type { Message } from '../../model/message.js';
import { count, counted } from '../../model/words.js';
import { blocksOf, type Column, columnsOf, rowsOf, widestIn, widthOf } from '../layout.js';
import { blocksIn, spansIn } from '../prose.js';
import type { ReportPicture } from '../report.js';
import { type CaptionedTable, turnedIfNarrower } from '../tables.js';
import { type Content, markup, type Markup } from './markup.js';

export function inline(text: string): Content {
  return spansIn(text).map(({ kind, text }) =>
    kind === 'code' ? markup`<code>${text}</code>` : kind === 'bold' ? markup`<b>${text}</b>` : text,
  );
}

export function prose(markdown: string): Content {
  return blocksIn(markdown).map((block) => {
    if (block.kind === 'paragraph') return markup`<p>${inline(block.text)}</p>`;
    if (block.kind === 'list') return markup`<ul>${block.items.map((item) => markup`<li>${inline(item)}</li>`)}</ul>`;
    return wordTable(
      block.rows[0].map(inline),
      block.rows.slice(1).map((row) => row.map(inline)),
    );
  });
}

/** A table whose cells are sentences, and may wrap. */
export function wordTable(header: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  return markup`<table class="words">
    <thead><tr>${header.map((cell) => markup`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table>`;
}

/** The characters that fit across an A4 page. */
const WIDTH = 92;
/** Text that is longer wraps. */
const WIDEST_CELL = 28;
/** Rows or columns. */
export const MOST_IN_FULL = 40;
const CORNER = 10;
/** Of a table with more rows than the first, nobody reads more on paper than the second. */
const [MOST_ROWS, FIRST_ROWS] = [100, 20];
/** A table of no more rows is kept on one page. */
const SHORT = 20;

function measure(column: Column): number {
  const longestWord = column.heading.split(' ').reduce((most, word) => Math.max(most, widthOf(word)), 0);
  return Math.min(WIDEST_CELL, Math.max(longestWord, widestIn({ ...column, heading: '' })));
}

export interface TableOptions {
  /** If it is too large, a corner is enough to show what it is like. */
  readonly isDetail?: boolean;
  /** For data that must stand as it was given. */
  readonly decimals?: number;
}

function grid(columns: readonly Column[], isBest: (row: number) => boolean): Markup {
  const kindOf = (j: number): string => (columns[j].isNumeric ? 'number' : 'text');
  const cell = (text: string, j: number): Markup =>
    j === 0 ? markup`<th scope="row">${text}</th>` : markup`<td class="${kindOf(j)}">${text}</td>`;
  const rows = rowsOf(columns);
  return markup`<table class="${rows.length <= SHORT ? 'short' : 'long'}">
    <thead><tr>${columns.map(({ heading }, j) => markup`<th scope="col" class="${kindOf(j)}">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((row, i) => (isBest(i) ? markup`<tr class="best">${row.map(cell)}</tr>` : markup`<tr>${row.map(cell)}</tr>`))}</tbody>
  </table>`;
}

/** One that is too wide for the page comes in blocks, and one that is far too large only in part. */
export function table(whole: CaptionedTable, { isDetail, decimals }: TableOptions = {}): Markup {
  const isCorner = isDetail && Math.max(whole.rows.length, whole.header.length - 1) > MOST_IN_FULL;
  const [mostRows, mostColumns] = isCorner
    ? [CORNER, CORNER]
    : [whole.rows.length > MOST_ROWS ? FIRST_ROWS : MOST_ROWS, MOST_IN_FULL];
  const blocksFor = ({ header, rows }: CaptionedTable): Column[][] =>
    blocksOf(
      columnsOf({ header: header.slice(0, mostColumns + 1), rows: rows.slice(0, mostRows) }, decimals),
      WIDTH,
      measure,
    );
  const shown = blocksFor(whole).length > 1 ? turnedIfNarrower(whole) : whole;
  const { caption, header, rows, ports, legend } = shown;
  const rank = ports.includes('ranks') ? header.indexOf('Ranks') : -1;
  const blocks = blocksFor(shown);
  const cuts = [
    rows.length > mostRows && `The first ${mostRows} of ${count(rows.length)} rows are shown.`,
    header.length - 1 > mostColumns && `The first ${mostColumns} of ${count(header.length - 1)} columns are shown.`,
  ];
  return markup`<figure class="${blocks.length * Math.min(rows.length, mostRows) <= SHORT ? 'short' : 'long'}">
    <figcaption><b>${caption}</b>${[...legend, ...cuts].map((note) => note && markup`<small>${inline(note)}</small>`)}</figcaption>
    ${rows.length > 0 ? blocks.map((block) => grid(block, (i) => rows[i][rank] === 1)) : markup`<p>None.</p>`}
  </figure>`;
}

/** The labels of a picture are drawn for a screen, and would outgrow the text on paper. */
const PICTURE_SCALE = 0.85;
/** The room for a picture on A4, in pixels. */
const PAGE = { width: 660, height: 810 };

/** Always an image, in which nothing can run. Its text alternative is the SVG's description. */
export function picture({ title, svg }: ReportPicture, { isDetail = false } = {}): Markup {
  const [width, height] = ['width', 'height'].map((side) =>
    Math.round(Number(new RegExp(`${side}="([\\d.]+)"`).exec(svg)?.[1]) * PICTURE_SCALE),
  );
  // Shrunk to one page it could not be read, so it runs over several.
  const isTall = height * Math.min(1, PAGE.width / width) > 1.25 * PAGE.height;
  if (isTall && isDetail) return markup`<p class="note">The picture "${title}" is left out for its size.</p>`;
  const words = (/<desc>(.*?)<\/desc>/s.exec(svg)?.[1] ?? '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
  const source = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
  return markup`<figure class="${isTall ? 'long' : 'short'}"><img src="${source}" alt="${title}. ${words}" width="${width}" /></figure>`;
}

const MOST_NOTES = 12;

export function notes(messages: readonly Message[]): Content {
  const lines = messages
    .toSorted((a, b) => Number(a.level === 'info') - Number(b.level === 'info'))
    .slice(0, MOST_NOTES);
  return [
    lines.map(
      ({ level, text }) => markup`<p class="note ${level}">${level !== 'info' && markup`<b>Warning:</b> `}${text}</p>`,
    ),
    messages.length > lines.length &&
      markup`<p class="note">${counted(messages.length - lines.length, 'further note is', 'further notes are')} not shown.</p>`,
  ];
}
