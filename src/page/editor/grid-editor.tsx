import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { quote } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import { messagesOf } from '../api/client.js';
import {
  addColumn,
  addRow,
  type Grid,
  IDS,
  removeColumn,
  removeRow,
  type Spot,
  textAt,
  withBlock,
  withText,
} from '../problem/grid.js';
import { numbersCopied, settled } from '../problem/cells.js';
import type { Fault } from '../problem/request.js';
import { Pager } from '../components/pager.js';
import { RemoveButton } from '../components/remove-button.js';
import { Messages } from '../components/messages.js';
import { AT_FAULT, FaultNote } from './fault-note.js';
import { COLUMNS_SHOWN, moveByArrow, ROWS_SHOWN, spotKey, useWindow } from './use-window.js';

/** A row above the alternatives that says something about each criterion. */
export interface Line {
  readonly key: string;
  readonly label: string;
  readonly hint: string;
  /** By value, the words of each option, where the cell is a choice. */
  readonly choices?: ReadonlyMap<string, string>;
  readonly required: boolean;
  /** The id of a list of words for its cells. */
  readonly suggestions?: string;
}

interface Props {
  readonly label: string;
  readonly grid: Grid;
  /** What a row is, and what a column is unless the columns are fixed. */
  readonly nouns: { readonly rows: string; readonly columns: string | readonly string[] };
  /** Its ids are edited elsewhere. */
  readonly hasFixedIds?: boolean;
  /** The id of a list of words for its cells. */
  readonly suggestions?: string;
  readonly lines?: readonly Line[];
  readonly hidesRows?: boolean;
  readonly fault?: Fault;
  /** `loss` says what was removed. */
  readonly onChange: (grid: Grid, loss?: string) => void;
  readonly onText?: (spot: Spot, text: string) => void;
  /** Further buttons for the bar beneath. */
  readonly children?: ComponentChildren;
}

export function GridEditor(props: Props): JSX.Element {
  const { label, grid, nouns, lines = [], hidesRows, hasFixedIds, fault, onChange, children } = props;
  const { onText = (spot, text) => onChange(withText(grid, spot, text)) } = props;
  const [badPaste, setBadPaste] = useState<{ grid: Grid; messages: readonly Message[] }>();
  const faulty = fault?.at.spot;
  const { table, rows, columns, goTo, setFirst } = useWindow(grid, faulty);
  const across = typeof nouns.columns === 'string' ? nouns.columns : undefined;
  const rowName = (row: number): string => grid.rows[row].id || `row ${row + 1}`;
  const columnName = (column: number): string => grid.columns[column] || `column ${column + 1}`;

  function pasteAt(spot: Spot, event: ClipboardEvent): void {
    const block = numbersCopied(event.clipboardData?.getData('text/plain') ?? '');
    if (!block || !across || spot.row === IDS || spot.column === IDS) return;
    // Weights are as often kept in a column as in a row.
    const isTurned = typeof spot.row === 'string' && block.length > 1;
    if (isTurned && block.some(({ length }) => length > 1)) return;
    event.preventDefault();
    event.stopPropagation();
    try {
      const numbers = isTurned ? [settled(block).flat()] : settled(block);
      onChange(withBlock(grid, spot, numbers), 'Pasted the numbers.');
    } catch (error) {
      setBadPaste({ grid, messages: messagesOf(error) });
    }
  }

  function cell(spot: Spot, name: string, line?: Line, placeholder?: string): JSX.Element {
    const value = textAt(grid, spot);
    const common = {
      value,
      'aria-label': name,
      'data-spot': spotKey(spot),
      class: line?.required && value === '' ? 'wanted' : undefined,
      ...(faulty && spotKey(faulty) === spotKey(spot) && AT_FAULT),
    };
    const take = ({ currentTarget }: { currentTarget: { value: string } }): void => onText(spot, currentTarget.value);
    if (!line?.choices)
      return (
        <input
          {...common}
          size={1}
          placeholder={placeholder}
          list={line ? line.suggestions : placeholder ? undefined : props.suggestions}
          autocomplete="off"
          spellcheck={false}
          onInput={take}
          onPaste={(event) => pasteAt(spot, event)}
        />
      );
    return (
      <select {...common} onChange={take}>
        {Array.from(line.choices, ([choice, words]) => (
          <option value={choice}>{words}</option>
        ))}
      </select>
    );
  }

  function remover(name: string, remove: () => Grid, next: Spot): JSX.Element {
    const onClick = (): void => {
      onChange(remove(), `Removed ${quote(name)}.`);
      goTo(next);
    };
    return <RemoveButton name={name} onClick={onClick} />;
  }

  /** Beneath the row at fault. */
  const noteFor = (row: Spot['row']): JSX.Element | false =>
    fault !== undefined &&
    faulty?.row === row && (
      <tr class="note">
        <td colSpan={columns.length + 2}>
          <FaultNote fault={fault} />
        </td>
      </tr>
    );
  const isPlaced =
    faulty &&
    (faulty.row === IDS ||
      lines.some(({ key }) => key === faulty.row) ||
      (!hidesRows && rows.includes(faulty.row as number)));

  const add = (next: Grid, spot: Spot): void => {
    onChange(next);
    goTo(spot);
  };

  return (
    <div class="grid">
      <div class="scroll">
        <table aria-label={label} ref={table} onKeyDown={moveByArrow}>
          <thead>
            <tr>
              <th scope="col" class="corner">
                {hidesRows ? across : nouns.rows}
              </th>
              {columns.map((column) => (
                <th scope="col" class={hasFixedIds ? 'fixed id' : across ? undefined : 'fixed'}>
                  {across && !hasFixedIds ? (
                    <span class="named">
                      {cell({ row: IDS, column }, `Name of column ${column + 1}`, undefined, across)}
                      {grid.columns.length > 1 &&
                        remover(columnName(column), () => removeColumn(grid, column), {
                          row: IDS,
                          column: Math.max(0, column - 1),
                        })}
                    </span>
                  ) : (
                    grid.columns[column]
                  )}
                </th>
              ))}
              <td class="end" />
            </tr>
            {noteFor(IDS)}
            {lines.map((line) => (
              <Fragment key={line.key}>
                <tr class="line">
                  <th scope="row" title={line.hint}>
                    {line.label}
                  </th>
                  {columns.map((column) => (
                    <td>{cell({ row: line.key, column }, `${line.label} of ${columnName(column)}`, line)}</td>
                  ))}
                  <td class="end" />
                </tr>
                {noteFor(line.key)}
              </Fragment>
            ))}
          </thead>
          <tbody>
            {!hidesRows &&
              rows.map((row) => (
                <Fragment key={row}>
                  <tr>
                    <th scope="row" class={hasFixedIds ? 'corner id' : undefined}>
                      {hasFixedIds
                        ? rowName(row)
                        : cell({ row, column: IDS }, `Name of row ${row + 1}`, undefined, nouns.rows)}
                    </th>
                    {columns.map((column) => (
                      <td>{cell({ row, column }, `${rowName(row)}, ${columnName(column)}`)}</td>
                    ))}
                    <td class="end">
                      {grid.rows.length > 1 &&
                        !hasFixedIds &&
                        remover(rowName(row), () => removeRow(grid, row), { row: Math.max(0, row - 1), column: IDS })}
                    </td>
                  </tr>
                  {noteFor(row)}
                </Fragment>
              ))}
          </tbody>
        </table>
      </div>
      {badPaste?.grid === grid && <Messages messages={badPaste.messages} />}
      {fault && !isPlaced && <FaultNote fault={fault} />}
      <div class="buttons small">
        {!hidesRows && !hasFixedIds && (
          <button type="button" onClick={() => add(addRow(grid), { row: grid.rows.length, column: IDS })}>
            + {nouns.rows === 'member' ? 'Member' : 'Row'}
          </button>
        )}
        {across && !hasFixedIds && (
          <button type="button" onClick={() => add(addColumn(grid), { row: IDS, column: grid.columns.length })}>
            + Column
          </button>
        )}
        {children}
        {!hidesRows && (
          <Pager
            of="rows"
            first={rows[0]}
            size={ROWS_SHOWN}
            total={grid.rows.length}
            onMove={(row) => setFirst({ row })}
          />
        )}
        <Pager
          of="columns"
          first={columns[0]}
          size={COLUMNS_SHOWN}
          total={grid.columns.length}
          onMove={(column) => setFirst({ column })}
        />
      </div>
    </div>
  );
}
