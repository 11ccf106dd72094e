import type { JSX } from 'preact';
import { count } from '../../model/words.js';

interface Props {
  readonly of: 'rows' | 'columns';
  readonly first: number;
  readonly size: number;
  readonly total: number;
  readonly onMove: (first: number) => void;
}

export const pageStart = (position: number, size: number): number => Math.max(0, Math.floor(position / size) * size);

/** Only a page of a large table is in the document, so that its size does not slow typing. */
export function Pager({ of, first, size, total, onMove }: Props): JSX.Element | null {
  if (total <= size) return null;
  const step = (name: string, sign: string, to: number): JSX.Element => {
    const target = pageStart(Math.min(to, total - 1), size);
    return (
      <button
        type="button"
        aria-label={`${name} ${of}`}
        aria-disabled={target === first}
        onClick={() => onMove(target)}
      >
        {sign}
      </button>
    );
  };
  return (
    <span class="pager">
      {step('First', '«', 0)}
      {step('Previous', '‹', first - size)}
      <span aria-live="polite">
        {of} {count(first + 1)}–{count(Math.min(first + size, total))} of {count(total)}
      </span>
      {step('Next', '›', first + size)}
      {step('Last', '»', total)}
    </span>
  );
}
