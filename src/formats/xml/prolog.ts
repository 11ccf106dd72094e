import { DECLARATION } from './write.js';

/** `\s` includes the byte order mark. */
const PROLOG = /^\s*(?:<\?xml\s[^<>]*\?>)?/;
/** Such a start can stay, which saves copying a long text. */
const PLAIN = /^<\?xml version="1\.0"(?: encoding="(?:UTF|utf)-8")?\?>/;

/**
 * A decoded document as a parser of UTF-8 takes it: a plain declaration replaces the byte order mark, the leading blanks
 * and the document's own declaration. Lines keep their numbers, and no parser is left to guess another encoding.
 */
export function declareUtf8(text: string): string {
  // libxml2 reads a lone CR as the end of a line, but does not count it.
  const lines = text.replace(/\r(?!\n)/g, '\n');
  return PLAIN.test(lines) ? lines : lines.replace(PROLOG, (prolog) => DECLARATION + prolog.replace(/[^\r\n]+/g, ' '));
}
