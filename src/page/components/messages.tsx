import type { JSX } from 'preact';
import type { Message } from '../../model/message.js';
import { counted } from '../../model/words.js';

/** Beyond `most`, they are folded away. */
export function Messages({ messages, most = 5 }: { messages: readonly Message[]; most?: number }): JSX.Element {
  const lines = messages.map(({ level, text }) => (
    <p class={`message ${level}`} role={level === 'error' ? 'alert' : undefined}>
      {text}
    </p>
  ));
  return (
    <>
      {lines.slice(0, most)}
      {lines.length > most && (
        <details>
          <summary>{counted(lines.length - most, most > 0 ? 'more note' : 'note')}</summary>
          {lines.slice(most)}
        </details>
      )}
    </>
  );
}
