import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { BlockPreview } from '../../formats/table/read.js';
import type { Choice } from '../problem/state.js';

interface Props {
  readonly choice: Choice;
  readonly onChoose: (select: string) => void;
}

function Preview({
  block,
  isChosen,
  onClick,
}: {
  block: BlockPreview;
  isChosen: boolean;
  onClick: () => void;
}): JSX.Element {
  const { select, title, rows, columns, cells } = block;
  return (
    <li class={isChosen ? 'chosen' : undefined}>
      <button type="button" aria-pressed={isChosen} onClick={onClick}>
        <strong>{title ?? select}</strong>{' '}
        <small>
          {title && `${select}, `}
          {rows} × {columns}
        </small>
      </button>
      <table aria-label={`The start of ${select}`}>
        <tbody>
          {cells.map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => (
                <td key={j}>
                  {typeof cell === 'number' && !Number.isInteger(cell) && Math.abs(cell) < 1000
                    ? Number(cell.toPrecision(4))
                    : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </li>
  );
}

/** The tables of the last spreadsheet, to read another one, and a field for any other part of it. */
export function BlockChooser({ choice, onChoose }: Props): JSX.Element {
  const { blocks, select = '', offers, isRefused } = choice;
  const [text, setText] = useState(select);
  useEffect(() => setText(select), [choice]);
  return (
    <details class="blocks" open={isRefused}>
      <summary>{isRefused ? 'Choose what to read' : 'Read another part of this file'}</summary>
      {blocks.length > 1 && (
        <ul>
          {blocks.map((block) => (
            <Preview
              key={block.select}
              block={block}
              isChosen={block.select === select}
              onClick={() => onChoose(block.select)}
            />
          ))}
        </ul>
      )}
      <p>
        {offers.map((offer) => (
          <button key={offer} type="button" onClick={() => onChoose(offer)}>
            {offer}
          </button>
        ))}
        <label>
          Sheet, range or option{' '}
          <input
            value={text}
            placeholder="Data!B3:F9"
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              // Enter would also run the form that this may stand in.
              event.preventDefault();
              onChoose(text);
            }}
          />
        </label>
        <button type="button" onClick={() => onChoose(text)}>
          Read
        </button>
      </p>
    </details>
  );
}
