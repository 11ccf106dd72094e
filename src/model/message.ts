import type { Place } from './errors.js';

export interface Message extends Place {
  readonly level: 'info' | 'warning' | 'error';
  readonly text: string;
}

export function info(text: string): Message {
  return { level: 'info', text };
}

export function warning(text: string): Message {
  return { level: 'warning', text };
}
