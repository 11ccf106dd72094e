import { renderAsync } from '@resvg/resvg-js';
import { FONT, fontCovers, fontFiles } from './font.js';

const MOST_PIXELS = 12e6;

/** At twice the SVG's size, or less for a large one. The machine's fonts serve only for scripts that ours lacks. */
export async function toPng(svg: string): Promise<Uint8Array> {
  const [, width, height] = (/viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? []).map(Number);
  const image = await renderAsync(svg, {
    fitTo: { mode: 'zoom', value: Math.min(2, Math.sqrt(MOST_PIXELS / (width * height))) },
    font: { fontFiles, defaultFontFamily: FONT, loadSystemFonts: !fontCovers(svg) },
    logLevel: 'off',
  });
  return image.asPng();
}
