import { type Font, openSync } from 'fontkit';
import { createRequire } from 'node:module';
import { once } from '../model/lazy.js';

export const FONT = 'DejaVu Sans';

/** For an SVG's reader who lacks our font: Verdana has nearly its widths, and most others are narrower. */
export const FONT_STACK = `${FONT}, Verdana, sans-serif`;

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 16;

export const fontFiles = ['DejaVuSans', 'DejaVuSans-Bold'].map((name) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);

const [regular, heavy] = fontFiles.map((file) => once(() => openSync(file) as Font));

export interface Type {
  readonly size?: number;
  readonly bold?: boolean;
}

/** In pixels. A character that the font lacks counts as a square, as most ideographs are. */
export function widthOf(text: string, { size = FONT_SIZE, bold }: Type = {}): number {
  const font = bold ? heavy() : regular();
  let units = 0;
  for (const character of text) {
    const glyph = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
    units += glyph.id === 0 ? font.unitsPerEm : glyph.advanceWidth;
  }
  return (units * size) / font.unitsPerEm;
}

export function widest(texts: readonly string[], type?: Type): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text, type)), 0);
}

export function fontCovers(text: string): boolean {
  return (text.match(/\P{ASCII}/gu) ?? []).every((one) => regular().hasGlyphForCodePoint(one.codePointAt(0) ?? 0));
}
