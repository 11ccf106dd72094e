import type { JSX } from 'preact';

export function RemoveButton({ name, onClick }: { name: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="remove" aria-label={`Remove ${name}`} title={`Remove ${name}`} onClick={onClick}>
      ×
    </button>
  );
}
