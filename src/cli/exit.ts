import type { Message } from '../model/message.js';
import { wrapped } from './wrap.js';

export const EXIT = { refused: 1, wrongCall: 2, interrupted: 130 } as const;

/** The command was called wrongly, as opposed to a problem that is refused. */
export class UsageError extends Error {}

/** Users' text must not move the cursor or recolour the terminal. */
export function forTerminal(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1).replace(control, '\uFFFD'));
}

export function tell(messages: readonly Message[]): void {
  for (const { level, text } of messages) {
    const [lead, words] = [level === 'info' ? '' : `${level}: `, forTerminal(text)];
    console.error(process.stderr.isTTY ? wrapped(lead, words, process.stderr.columns || 80) : lead + words);
  }
}
