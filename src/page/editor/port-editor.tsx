import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FileButton } from '../components/file-button.js';
import { contentIn, type Field, holdsData } from '../problem/fields.js';
import { layoutOf } from '../problem/layouts.js';
import { type Content, withContent } from '../problem/problem.js';
import type { Fault } from '../problem/request.js';
import { Inline } from '../components/prose.js';
import type { Store } from '../problem/store.js';
import { AT_FAULT, FaultNote } from './fault-note.js';
import { MOST_COMPARED, TablesEditor } from './tables-editor.js';

/** A browser takes seconds to lay out much more than this in a text area. */
const LONGEST_SHOWN = 200_000;

function TextEditor({
  label,
  text,
  fault,
  onChange,
}: {
  label: string;
  text: string;
  fault?: Fault;
  onChange: (text: string) => void;
}): JSX.Element {
  const isLong = text.length > LONGEST_SHOWN;
  return (
    <>
      <textarea
        aria-label={label}
        rows={8}
        wrap="off"
        spellcheck={false}
        readOnly={isLong}
        value={isLong ? `${text.slice(0, 2000)}…` : text}
        {...(fault && AT_FAULT)}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {isLong && <p class="muted">This is too long to edit here. All of it is sent.</p>}
      {fault && <FaultNote fault={fault} />}
    </>
  );
}

/** An input that is not part of the sheet. A file that is dropped or pasted on it goes to it alone. */
export function PortEditor({ field, store, fault }: { field: Field; store: Store; fault?: Fault }): JSX.Element {
  const { name, key, tag, label, description, required } = field;
  const content = contentIn(store.problem, field);
  const layout = layoutOf(tag);
  const change = (next?: Content, loss?: string): void => store.edit(withContent(store.problem, key, next), loss);
  const [wantsTable, setWantsTable] = useState(false);
  const fitsWords = field.ratios === true && typeof content !== 'string' && content[0].columns.length <= MOST_COMPARED;
  const inWords = fitsWords && !wantsTable;

  return (
    <section class="port" aria-label={label} data-port={name}>
      <div class="heading">
        <h3>
          {label} {!required && <small>optional</small>}
        </h3>
        <span class="buttons small">
          {fitsWords && (
            <button type="button" class="link" onClick={() => setWantsTable(!wantsTable)}>
              {inWords ? 'Show as a table' : 'Ask in words'}
            </button>
          )}
          <FileButton label="Open a file" of={label} onFiles={(files) => store.open(files, name)} />
          {holdsData(content) && (
            <button
              type="button"
              class="link"
              aria-label={`Clear ${label}`}
              onClick={() => change(undefined, `Cleared the ${label.toLowerCase()}.`)}
            >
              Clear
            </button>
          )}
        </span>
      </div>
      <p class="muted">
        <Inline text={inWords ? 'For each pair, say which one comes first, and by how much.' : description} />
      </p>
      {typeof content === 'string' ? (
        <TextEditor label={label} text={content} fault={fault} onChange={change} />
      ) : (
        layout && (
          <TablesEditor field={field} layout={layout} grids={content} inWords={inWords} store={store} fault={fault} />
        )
      )}
    </section>
  );
}
