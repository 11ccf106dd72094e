const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const GREATER = 0x3e;
const BANG = 0x21;
const QUESTION = 0x3f;

export type TagKind = 'start' | 'end' | 'empty' | 'doctype';

function after(text: string, mark: string, from: number): number {
  const found = text.indexOf(mark, from);
  return found < 0 ? text.length : found + mark.length;
}

/** An attribute's value may hold `>`. */
function endOfTag(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at++);
    if (code === GREATER) break;
    if (code === QUOTE || code === APOSTROPHE) at = after(text, String.fromCharCode(code), at);
  }
  return at;
}

/**
 * Visits each tag, in linear time and with no memory, until `visit` returns true. It passes over comments, CDATA and
 * instructions, and leaves it to a parser to tell whether the text is well-formed.
 */
export function scanTags(text: string, visit: (kind: TagKind, offset: number) => boolean | undefined): void {
  for (let at = text.indexOf('<'), next: number; at >= 0; at = text.indexOf('<', next)) {
    const second = text.charCodeAt(at + 1);
    if (second === QUESTION) next = after(text, '?>', at + 2);
    else if (second !== BANG) {
      next = endOfTag(text, at + 1);
      if (visit(second === SLASH ? 'end' : text.charCodeAt(next - 2) === SLASH ? 'empty' : 'start', at)) return;
    } else if (text.startsWith('<!--', at)) next = after(text, '-->', at + 4);
    else if (text.startsWith('<![CDATA[', at)) next = after(text, ']]>', at);
    else {
      next = at + 2;
      if (text.slice(next, next + 'DOCTYPE'.length).toUpperCase() === 'DOCTYPE' && visit('doctype', at)) return;
    }
  }
}

/** The namespace that a root's start tag declares for itself, read without a parser. */
export function namespaceOfRoot(startTag: string): string | undefined {
  const prefix = /^<([^\s:]+):/.exec(startTag)?.[1];
  const declarations = [...startTag.matchAll(/\sxmlns(?::([^\s=]+))?\s*=\s*["']([^"']*)/g)];
  return declarations.find(([, declared]) => declared === prefix)?.[2];
}

/** The line of an offset, from 1. A line ends with LF, CRLF or CR. */
export function lineAt(text: string, offset: number): number {
  const ends = /\r\n?|\n/g;
  let line = 1;
  while (ends.test(text) && ends.lastIndex <= offset) line++;
  return line;
}
