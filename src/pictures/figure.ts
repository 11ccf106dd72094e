import { count } from '../model/words.js';
import { FONT_SIZE, FONT_STACK, LINE_HEIGHT, type Type } from './font.js';
import { plain, wrap } from './labels.js';
import { INK, MUTED } from './palette.js';

/** SVG elements, and the room that they take. */
export interface Drawing {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
}

/** What a chart builder gives. */
export interface Figure {
  readonly drawing: Drawing;
  /** How to read it, and what is left out. */
  readonly notes: readonly string[];
  /** The same content in sentences, with whole ids, for those who cannot see it. */
  readonly sentences: readonly string[];
}

export function withNote(figure: Figure, note: string): Figure {
  return { ...figure, notes: [note, ...figure.notes] };
}

/** The whole drawing grows or shrinks with its labels. */
export function withFontSize(figure: Figure, size = FONT_SIZE): Figure {
  const { markup, width, height } = figure.drawing;
  const scale = size / FONT_SIZE;
  const drawing = {
    markup: `<g transform="scale(${scale})">${markup}</g>`,
    width: width * scale,
    height: height * scale,
  };
  return { ...figure, drawing };
}

export const MOST_ALTERNATIVES = 100;
export const MOST_CRITERIA = 30;

/** The first items, and a note if there are more. */
export function firstOf<T>(items: readonly T[], kind = 'alternatives', most = MOST_ALTERNATIVES): [T[], string[]] {
  const note = `Only the first ${most} of ${count(items.length)} ${kind} are shown.`;
  return [items.slice(0, most), items.length > most ? [note] : []];
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** One plain line of text. */
export function textAt(x: number, y: number, text: string, { size = FONT_SIZE, bold }: Type = {}, fill = INK): string {
  const weight = bold ? ' font-weight="bold"' : '';
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" font-size="${size}"${weight} fill="${fill}">${escape(text)}</text>`;
}

const MARGIN = 16;
const HEADING = { size: 16, bold: true };

/** A whole SVG document. The notes stand under the title, where the reader of a tall picture meets them first. */
export function frame(title: string, { drawing, notes, sentences }: Figure, lead: readonly string[] = []): string {
  const inner = Math.max(drawing.width, 480);
  const measure = Math.min(inner, 900);
  const remarks = [...lead, ...notes].map(plain);
  let y = MARGIN - 6;
  const texts = [
    ...wrap(plain(title), measure, HEADING).map((line) => textAt(MARGIN, (y += 21), line, HEADING)),
    ...remarks
      .flatMap((note) => wrap(note, measure))
      .map((line) => textAt(MARGIN, (y += LINE_HEIGHT) + 4, line, {}, MUTED)),
  ];
  const top = y + 20;
  const [width, height] = [inner + 2 * MARGIN, top + drawing.height + MARGIN].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT_STACK}">`,
    `<title>${escape(plain(title))}</title>`,
    `<desc>${escape([...remarks, ...sentences.map(plain)].join('\n'))}</desc>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...texts,
    `<g transform="translate(${MARGIN + Math.floor((inner - drawing.width) / 2)},${top})">${drawing.markup}</g>`,
    '</svg>\n',
  ].join('\n');
}
