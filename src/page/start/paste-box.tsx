import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

const SAMPLE = [
  '\tprice\tdelivery\tquality',
  'Alder\t12400\t21\t7.5',
  'Birch\t10900\t35\t6.8',
  'Cedar\t13800\t14\t8.9',
].join('\n');

/** Pasted text is read at once. It stays in the box, to be mended there if it is refused. */
export function PasteBox({
  onText,
  children,
}: {
  onText: (text: Blob[]) => unknown;
  children?: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const read = (): unknown =>
    box.current?.value.trim() ? onText([new Blob([box.current.value])]) : box.current?.focus();
  return (
    <div class="paste">
      <label for="paste">Paste cells from a spreadsheet</label>
      <p class="muted" id="paste-hint">
        Criteria across the top, an alternative in each row. Or drop an Excel, CSV or XMCDA file, or a workflow.
      </p>
      <textarea
        id="paste"
        aria-describedby="paste-hint"
        rows={5}
        wrap="off"
        spellcheck={false}
        placeholder={SAMPLE}
        ref={box}
        onInput={({ inputType }) => inputType === 'insertFromPaste' && read()}
      />
      <div class="buttons">
        <button type="button" class="primary" onClick={read}>
          Use this table
        </button>
        {children}
      </div>
    </div>
  );
}
