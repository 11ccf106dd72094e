import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Plain, withCorners } from '../../formats/table/cells/notation.js';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Excerpt } from '../../report/report.js';
import { Pager } from '../components/pager.js';
import { Inline } from '../components/prose.js';
import { count } from '../../model/words.js';
import { captioned } from '../../report/tables.js';

const ROWS_SHOWN = 25;

/** Four decimals, so that a column lines up, and an exponent where those would hide the number. */
function formatted(cell: Plain, isWhole: boolean): string {
  if (typeof cell !== 'number')
    return withCorners(String(cell ?? ''), (corner) => formatted(corner, Number.isInteger(corner)));
  if (isWhole) return String(cell);
  return cell !== 0 && Math.abs(cell) < 0.001 ? cell.toExponential(2) : cell.toFixed(4);
}

interface Props {
  readonly table: Excerpt;
  readonly service: ServiceForm;
  readonly onChoose?: (id: string) => void;
}

export function ResultTable({ table, service, onChoose }: Props): JSX.Element {
  const { rows, rowCount, columnCount } = table;
  const [first, setFirst] = useState(0);
  const outputs = Object.fromEntries(
    service.outputs.map(({ name, description }) => [name, { traits: { description } }]),
  );
  const { caption, header, legend } = captioned(table, outputs);
  const isWhole = header.map((_, j) => rows.every((row) => typeof row[j] !== 'number' || Number.isInteger(row[j])));
  const kinds = header.map((_, j) => (rows.some((row) => typeof row[j] === 'number') ? 'number' : undefined));
  const rank = table.ports.includes('ranks') ? table.header.indexOf('ranks') : -1;

  return (
    <div class="output">
      <h3>{caption}</h3>
      <div class="scroll" role="group" aria-label={caption} tabIndex={0}>
        <table aria-label={caption}>
          <thead>
            <tr>
              {header.map((name, j) => (
                <th scope="col" class={kinds[j]}>
                  {name}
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
                      {j === 0 && onChoose ? (
                        <button type="button" class="link" onClick={() => onChoose(String(cell))}>
                          {String(cell)}
                        </button>
                      ) : (
                        formatted(cell, isWhole[j])
                      )}
                    </Cell>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager of="rows" first={first} size={ROWS_SHOWN} total={rows.length} onMove={setFirst} />
      {onChoose && <small class="prompt">Choose a name to see why it stands there, and what would change that.</small>}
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
      {legend.map((text) => (
        <small>
          <Inline text={text} />
        </small>
      ))}
    </div>
  );
}
