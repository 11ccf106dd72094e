import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { capitalised } from '../../model/words.js';
import { RemoveButton } from '../components/remove-button.js';

interface Props {
  readonly label: string;
  /** What one of them is. */
  readonly noun: string;
  readonly names: readonly string[];
  readonly onRename: (position: number, text: string) => void;
  readonly onRemove: (position: number) => void;
  readonly onAdd: () => void;
}

export function NameList({ label, noun, names, onRename, onRemove, onAdd }: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const isResized = useRef(false);
  useLayoutEffect(() => {
    if (isResized.current) [...(list.current?.querySelectorAll('input') ?? [])].at(-1)?.focus();
    isResized.current = false;
  }, [names.length]);
  const resizing = (change: () => void) => (): void => {
    isResized.current = true;
    change();
  };
  return (
    <div class="names buttons small" role="group" aria-label={label} ref={list}>
      <span class="muted">{label}</span>
      {names.map((name, k) => (
        <span class="name">
          <input
            aria-label={`Name of ${noun} ${k + 1}`}
            placeholder={noun}
            autocomplete="off"
            size={10}
            value={name}
            onInput={(event) => onRename(k, event.currentTarget.value)}
          />
          {names.length > 2 && <RemoveButton name={name || `${noun} ${k + 1}`} onClick={resizing(() => onRemove(k))} />}
        </span>
      ))}
      <button type="button" onClick={resizing(onAdd)}>
        + {capitalised(noun)}
      </button>
    </div>
  );
}
