import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServiceDescription } from '../../service/describe.js';
import type { Excerpt } from '../../service/report.js';
import { ResultTable } from './result-table.js';

interface Props {
  readonly summary: string;
  readonly tables: readonly Excerpt[];
  readonly service: ServiceDescription;
  readonly children?: ComponentChildren;
}

/** Tables that are laid out only once they are asked for. */
export function Fold({ summary, tables, service, children }: Props): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  if (tables.length === 0) return null;
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      <div class="outputs">{isOpen && tables.map((table) => <ResultTable table={table} service={service} />)}</div>
      {isOpen && children}
    </details>
  );
}
