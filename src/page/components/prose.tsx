import type { JSX } from 'preact';

/** Text whose only markup is `code` and **emphasis**. */
export function Inline({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(`[^`]+`|\*\*[^*]+\*\*)/);
  return (
    <>
      {parts.map((part, k) =>
        k % 2 === 0 ? part : part[0] === '`' ? <code>{part.slice(1, -1)}</code> : <b>{part.slice(2, -2)}</b>,
      )}
    </>
  );
}

function Block({ text }: { text: string }): JSX.Element {
  if (text.startsWith('- ')) {
    return (
      <ul>
        {text
          .slice(2)
          .split('\n- ')
          .map((item) => (
            <li>
              <Inline text={item} />
            </li>
          ))}
      </ul>
    );
  }
  if (!text.startsWith('|'))
    return (
      <p>
        <Inline text={text} />
      </p>
    );
  const rows = text.split('\n').filter((line) => !/^[|\s:-]+$/.test(line));
  const cellsOf = (line: string): string[] => line.split(/(?<!\\)\|/).slice(1, -1);
  return (
    <div class="scroll">
      <table>
        <tbody>
          {rows.map((line) => (
            <tr>
              {cellsOf(line).map((cell) => (
                <td>
                  <Inline text={cell.replaceAll('\\|', '|')} />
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
  return (
    <div class="prose">
      {text.split(/\n{2,}/).map((block) => (
        <Block text={block.trim()} />
      ))}
    </div>
  );
}
