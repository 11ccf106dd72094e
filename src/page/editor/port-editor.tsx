import type { JSX } from 'preact';
import { FileButton } from '../components/file-button.js';
import { contentIn, type Field, holdsData } from '../problem/fields.js';
import { blankGrid, type Grid } from '../problem/grid.js';
import { layoutOf } from '../problem/layouts.js';
import { type Content, withContent } from '../problem/problem.js';
import type { Fault } from '../problem/request.js';
import { Inline } from '../components/prose.js';
import type { Store } from '../problem/store.js';
import { AT_FAULT, FaultNote } from './fault-note.js';
import { GridEditor } from './grid-editor.js';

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
  // Only such an input takes several matrices, one for each criterion.
  const takesSeveral =
    tag === 'alternativesMatrix' &&
    (/each criterion/.test(description) || (typeof content !== 'string' && content[0].id !== undefined));

  const gridEditor = (grid: Grid, k: number, grids: readonly Grid[]): JSX.Element | undefined =>
    layout && (
      <div>
        {takesSeveral && (
          <label class="matrix">
            On the criterion{' '}
            <input
              value={grid.id ?? ''}
              onInput={(event) => change(grids.with(k, { ...grid, id: event.currentTarget.value }))}
            />
          </label>
        )}
        <GridEditor
          label={grid.id ? `${label}: ${grid.id}` : label}
          grid={grid}
          layout={tag === 'performanceTable' && /profiles/i.test(name) ? { ...layout, rows: 'profile' } : layout}
          fault={fault?.at.grid === k ? fault : undefined}
          onChange={(next, loss) => change(grids.with(k, next), loss)}
        >
          {takesSeveral && k === grids.length - 1 && (
            <button
              type="button"
              onClick={() =>
                change([
                  ...grids,
                  {
                    ...blankGrid(
                      grid.rows.map(({ id }) => id),
                      grid.columns,
                    ),
                    id: '',
                  },
                ])
              }
            >
              + Matrix
            </button>
          )}
          {grids.length > 1 && (
            <button type="button" class="link" onClick={() => change(grids.toSpliced(k, 1), 'Removed a matrix.')}>
              Remove this matrix
            </button>
          )}
        </GridEditor>
      </div>
    );

  return (
    <section class="port" aria-label={label} data-port={name}>
      <div class="heading">
        <h3>
          {label} {!required && <small>optional</small>}
        </h3>
        <span class="buttons small">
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
        <Inline text={description} />
      </p>
      {typeof content === 'string' ? (
        <TextEditor label={label} text={content} fault={fault} onChange={change} />
      ) : (
        content.map(gridEditor)
      )}
    </section>
  );
}
