import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Plain, withCorners } from '../../formats/table/cells/notation.js';
import type { ServiceDescription } from '../../engine/describe.js';
import type { Excerpt } from '../../report/report.js';
import { Pager } from '../components/pager.js';
import { Inline } from '../components/prose.js';
import { labelOf } from '../words.js';
import { count, listed } from '../../model/words.js';

const ROWS_SHOWN = 25;

/** Four decimals, so that a column lines up, and an exponent where those would hide the number. */
function formatted(cell: Plain, isWhole: boolean): string {
  if (typeof cell !== 'number')
    return withCorners(String(cell ?? ''), (corner) => formatted(corner, Number.isInteger(corner)));
  if (isWhole) return String(cell);
  return cell !== 0 && Math.abs(cell) < 0.001 ? cell.toExponential(2) : cell.toFixed(4);
}

export function ResultTable({ table, service }: { table: Excerpt; service: ServiceDescription }): JSX.Element {
  const { title, header, rows, rowCount, columnCount } = table;
  const [first, setFirst] = useState(0);
  const names = title.split(', ');
  const outputs = service.outputs.filter(({ name }) => table.ports.includes(name));
  const caption = labelOf(listed(names.map((name) => labelOf(name).replace(/^./, (initial) => initial.toLowerCase()))));
  const isWhole = header.map((_, j) => rows.every((row) => typeof row[j] !== 'number' || Number.isInteger(row[j])));
  const kinds = header.map((_, j) => (rows.some((row) => typeof row[j] === 'number') ? 'number' : undefined));
  const rank = names.includes('ranks') ? header.indexOf('ranks') : -1;

  return (
    <div class="output">
      <h3>{caption}</h3>
      <div class="scroll" role="group" aria-label={caption} tabIndex={0}>
        <table aria-label={caption}>
          <thead>
            <tr>
              {header.map((name, j) => (
                <th scope="col" class={kinds[j]}>
                  {j === 0 ? labelOf(table.rowsAre ?? name) : names.includes(name) ? labelOf(name) : name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(first, first + ROWS_SHOWN).map((row) => (
              <tr class={row[rank] === 1 ? 'best' : undefined}>
                {row.map((cell, j) => {
                  const Cell = j === 0 ? 'th' : 'td';
                  return (
                    <Cell
                      class={kinds[j]}
                      scope={j === 0 ? 'row' : undefined}
                      title={isWhole[j] ? undefined : String(cell ?? '')}
                    >
                      {formatted(cell, isWhole[j])}
                    </Cell>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager of="rows" first={first} size={ROWS_SHOWN} total={rows.length} onMove={setFirst} />
      {rowCount === 0 && <small>None.</small>}
      {rowCount > rows.length && (
        <small>
          Only the first {count(rows.length)} of {count(rowCount)} rows are shown.
        </small>
      )}
      {columnCount > header.length && (
        <small>
          Only the first {count(header.length)} of {count(columnCount)} columns are shown.
        </small>
      )}
      {outputs.map(({ name, description }) => (
        <small>
          {outputs.length > 1 && `${labelOf(name)}: `}
          <Inline text={description} />
        </small>
      ))}
    </div>
  );
}
