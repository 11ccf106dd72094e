import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

/** Its content is laid out only once it is asked for. */
export function Fold({ summary, children }: { summary: string; children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
