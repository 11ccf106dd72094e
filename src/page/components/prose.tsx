import type { JSX } from 'preact';
import { type Block, blocksIn, spansIn } from '../../report/prose.js';

/** Text whose only markup is `code` and **emphasis**. */
export function Inline({ text }: { text: string }): JSX.Element {
  return (
    <>
      {spansIn(text).map(({ kind, text }) =>
        kind === 'code' ? <code>{text}</code> : kind === 'bold' ? <b>{text}</b> : text,
      )}
    </>
  );
}

function elementOf(block: Block): JSX.Element {
  if (block.kind === 'paragraph')
    return (
      <p>
        <Inline text={block.text} />
      </p>
    );
  if (block.kind === 'list')
    return (
      <ul>
        {block.items.map((item) => (
          <li>
            <Inline text={item} />
          </li>
        ))}
      </ul>
    );
  return (
    <div class="scroll">
      <table>
        <tbody>
          {block.rows.map((row) => (
            <tr>
              {row.map((cell) => (
                <td>
                  <Inline text={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The little Markdown that the declarations use, as elements: nothing on the page is ever parsed as HTML. */
export function Prose({ text }: { text: string }): JSX.Element {
  return <div class="prose">{blocksIn(text).map(elementOf)}</div>;
}
