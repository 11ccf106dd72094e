import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ReportPicture } from '../../report/report.js';

/** Below this share of its size, a picture's labels are too small to read, so it scrolls instead. */
const LEAST_SCALE = 0.55;

/** Always an image: the SVG holds users' text, and never becomes part of the page. */
export function Picture({ picture: { title, svg } }: { picture: ReportPicture }): JSX.Element {
  const { source, words, width, height } = useMemo(() => {
    const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
    const [width, height] = ['width', 'height'].map((side) => Number(root.getAttribute(side)));
    const source = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg.toWellFormed())}`;
    return { source, words: root.querySelector('desc')?.textContent ?? '', width, height };
  }, [svg]);
  return (
    <div class="picture scroll" role="group" aria-label={title} tabIndex={0}>
      <img
        src={source}
        alt={`${title}. ${words}`}
        width={width}
        height={height}
        style={{ minWidth: `${width * LEAST_SCALE}px` }}
      />
    </div>
  );
}
