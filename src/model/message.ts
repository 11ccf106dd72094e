import type { Place } from './errors.js';

export interface Message extends Place {
  readonly level: 'info' | 'warning' | 'error';
  readonly text: string;
  /** What an XMCDA 2 `logMessage` is called, where old clients look for it by name. */
  readonly name?: string;
}

export function info(text: string): Message {
  return { level: 'info', text };
}

export function warning(text: string): Message {
  return { level: 'warning', text };
}
