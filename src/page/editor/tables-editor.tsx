import type { JSX } from 'preact';
import { type Field, knownIds } from '../problem/fields.js';
import {
  addColumn,
  addRow,
  blankGrid,
  type Grid,
  IDS,
  removeColumn,
  removeRow,
  rowIdsOf,
  withText,
} from '../problem/grid.js';
import { parentsOf } from '../problem/groups.js';
import type { Layout } from '../problem/layouts.js';
import { withContent, withRenamed } from '../problem/problem.js';
import type { Fault } from '../problem/request.js';
import type { Store } from '../problem/store.js';
import { GridEditor } from './grid-editor.js';
import { NameList } from './name-list.js';
import { PairwiseEditor } from './pairwise-editor.js';

/** Beyond this many, the pairs are too many to ask in words, or to check at every key. */
export const MOST_COMPARED = 15;

interface Props {
  readonly field: Field;
  readonly layout: Layout<unknown>;
  readonly grids: readonly Grid[];
  /** Ratios are asked for pair by pair. */
  readonly inWords: boolean;
  readonly store: Store;
  readonly fault?: Fault;
}

/** The ids of square matrices, which all of them share. */
function ComparedNames({ field, layout: { rows: noun }, grids, store: { problem, edit } }: Props): JSX.Element {
  const names = grids[0].columns;
  const changed = (change: (grid: Grid) => Grid, base = problem): typeof problem =>
    withContent(base, field.key, grids.map(change));
  const named = (grid: Grid, k: number, text: string): Grid =>
    withText(withText(grid, { row: IDS, column: k }, text), { row: k, column: IDS }, text);
  return (
    <NameList
      label="Compared:"
      noun={noun}
      names={names}
      onAdd={() => edit(changed((grid) => addRow(addColumn(grid))))}
      onRemove={(k) =>
        edit(
          changed((grid) => removeRow(removeColumn(grid, k), k)),
          `Removed ${names[k]}.`,
        )
      }
      onRename={(k, text) => edit(changed((grid) => named(grid, k, text), withRenamed(problem, noun, names, k, text)))}
    />
  );
}

/** The table of an input, or its tables, one for each criterion or member. */
export function TablesEditor(props: Props): JSX.Element {
  const { field, layout, grids, inWords, store, fault } = props;
  const { key, tag, label, ratios } = field;
  const each = field.each ?? (grids[0].id === undefined || tag !== 'alternativesMatrix' ? undefined : 'criterion');
  const change = (next: readonly Grid[], loss?: string): void =>
    store.edit(withContent(store.problem, key, next), loss);
  const nouns = {
    rows: field.rows ?? layout.rows,
    columns: typeof layout.columns === 'string' ? (field.columns ?? layout.columns) : layout.columns,
  };

  function addTable(owner: 'criterion' | 'member'): void {
    const id = knownIds(store.problem, owner).find((one) => grids.every((grid) => grid.id !== one)) ?? '';
    const last = grids[grids.length - 1];
    change([...grids, { ...blankGrid(rowIdsOf(last), last.columns), id }]);
  }

  function table(grid: Grid, k: number): JSX.Element {
    const own = fault?.at.grid === k ? fault : undefined;
    const onChange = (next: Grid, loss?: string): void => change(grids.with(k, next), loss);
    return (
      <div>
        {each && (
          <div class="matrix buttons small">
            <label>
              {each === 'member' ? 'Member' : 'On the criterion'}{' '}
              <input value={grid.id ?? ''} onInput={(event) => onChange({ ...grid, id: event.currentTarget.value })} />
            </label>
            {grids.length > 1 && (
              <button type="button" class="link" onClick={() => change(grids.toSpliced(k, 1), 'Removed a table.')}>
                Remove
              </button>
            )}
          </div>
        )}
        {!inWords && (
          <GridEditor
            label={grid.id ? `${label}: ${grid.id}` : label}
            grid={grid}
            nouns={nouns}
            hasFixedIds={ratios}
            fault={own}
            onChange={onChange}
          />
        )}
        {ratios && grid.columns.length <= MOST_COMPARED && (
          <PairwiseEditor
            grid={grid}
            noun={layout.rows}
            parents={each ? undefined : parentsOf(store.problem)}
            takesWords={store.service?.inputs.some(({ takesWords }) => takesWords) ?? false}
            hidesPairs={!inWords}
            fault={inWords ? own : undefined}
            onChange={onChange}
          />
        )}
      </div>
    );
  }

  return (
    <>
      {ratios && <ComparedNames {...props} />}
      {grids.map(table)}
      {each && (
        <div class="matrix buttons small">
          <button type="button" onClick={() => addTable(each)}>
            {each === 'member' ? '+ Member' : '+ On another criterion'}
          </button>
        </div>
      )}
    </>
  );
}
