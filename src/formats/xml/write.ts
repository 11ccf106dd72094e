import { InvalidInputError, quote } from '../../model/errors.js';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** What XML 1.0 cannot hold, even as a character reference. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const PLAIN = /^[\w .-]*$/;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  if (PLAIN.test(text)) return text;
  const [forbidden] = text.match(FORBIDDEN) ?? [];
  if (forbidden) {
    const code = forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw new InvalidInputError(`${quote(printable(text))} has the character U+${code}, which XML cannot hold.`);
  }
  return text.replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function printable(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD');
}

export function escapeText(text: string): string {
  return escape(text, /[&<>\r]/g);
}

export function attribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${escape(value, /[&<>"\t\n\r]/g)}"`;
}

export type Attributes = Readonly<Record<string, string | undefined>>;

export function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => attribute(name, value))
    .join('');
}

export function element(name: string, content: string, attributes = ''): string {
  return content === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;
}
