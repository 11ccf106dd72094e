import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  readonly label: string;
  /** The input that the file is for, if not the whole problem. */
  readonly of?: string;
  readonly onFiles: (files: File[]) => unknown;
}

export function FileButton({ label, of, onFiles }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.length) onFiles([...input.files]);
    // The same file may be opened again once it is mended.
    input.value = '';
  };
  return (
    <>
      <button
        type="button"
        class={of && 'link'}
        aria-label={of && `${label} for ${of}`}
        onClick={() => picker.current?.click()}
      >
        {label}
      </button>
      <input type="file" hidden multiple={!of} ref={picker} onChange={take} />
    </>
  );
}
