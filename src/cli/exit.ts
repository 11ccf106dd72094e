import type { Message } from '../model/message.js';
import { wrapped } from './output/wrap.js';

export const EXIT = { refused: 1, wrongCall: 2, interrupted: 130 } as const;

/** The command was called wrongly, as opposed to a problem that is refused. */
export class UsageError extends Error {}

/** What moves the cursor, recolours a terminal, or turns the direction of what follows. */
const UNSAFE = /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

function escaped(character: string): string {
  const json = JSON.stringify(character).slice(1, -1);
  return json === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : json;
}

/** Users' text on one line, with what is unsafe shown as in JSON. */
export function forTerminal(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** Writes a result in any format: as it is to a file or a pipe, and made safe for a terminal. */
export function printResult(result: string | Uint8Array, out: NodeJS.WriteStream = process.stdout): void {
  const isShown = out.isTTY && typeof result === 'string';
  out.write(isShown ? result.replace(/[^\t\n]+/g, (line) => forTerminal(line.replace(/\r$/, ''))) : result);
}

export function tell(messages: readonly Message[]): void {
  for (const { level, text } of messages) {
    const [lead, words] = [level === 'info' ? '' : `${level}: `, forTerminal(text)];
    const { isTTY, columns } = process.stderr;
    process.stderr.write(`${isTTY ? wrapped(lead, words, columns || 80) : lead + words}\n`);
  }
}
