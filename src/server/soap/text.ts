// Documents travel as escaped text of many megabytes. Loops over bytes take a fraction of what string replacement does.

const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const CR = 0x0d;
const LF = 0x0a;

const ESCAPES: Readonly<Record<string, string | undefined>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
/** By byte: what stands for it, and how long that is. */
const ESCAPED = Array.from({ length: 256 }, (_, byte) => ESCAPES[String.fromCharCode(byte)] ?? '');
const SIZES = Uint8Array.from(ESCAPED, ({ length }) => length || 1);

/** Text as the content of an element, in UTF-8. */
export function escapeToBytes(text: string): Buffer {
  const plain = Buffer.from(text);
  let size = 0;
  for (let k = 0; k < plain.length; k++) size += SIZES[plain[k]];
  const escaped = Buffer.allocUnsafe(size);
  for (let k = 0, at = 0; k < plain.length; k++) {
    const byte = plain[k];
    if (SIZES[byte] === 1) escaped[at++] = byte;
    else for (let e = 0; e < SIZES[byte]; e++) escaped[at++] = ESCAPED[byte].charCodeAt(e);
  }
  return escaped;
}

const ENTITIES = new Map(Object.entries({ amp: 0x26, quot: 0x22, apos: 0x27 }));
const LONGEST_REFERENCE = 12;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === LF || code === CR;
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

function codeOf(name: string): number {
  return ENTITIES.get(name) ?? (/^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : -1);
}

/**
 * Writes what an XML parser makes of UTF-8 text without markup, and gives its size; or `undefined` where it would take a
 * parser to tell. `bytes` must have room for the text as it is.
 */
export function writeUnescaped(text: Uint8Array, bytes: Buffer): number | undefined {
  const { length } = text;
  let size = 0;
  for (let k = 0; k < length; k++) {
    const byte = text[k];
    if (byte === AMPERSAND) {
      const letter = text[k + 1];
      // Nearly all are &lt; or &gt;.
      if ((letter === 0x6c || letter === 0x67) && text[k + 2] === 0x74 && text[k + 3] === SEMICOLON) {
        bytes[size++] = letter === 0x6c ? 0x3c : 0x3e;
        k += 3;
        continue;
      }
      let name = '';
      while (text[++k] !== SEMICOLON && name.length < LONGEST_REFERENCE) name += String.fromCharCode(text[k]);
      const code = codeOf(name);
      if (text[k] !== SEMICOLON || !isXmlCharacter(code)) return undefined;
      if (code < 0x80) bytes[size++] = code;
      else size += bytes.write(String.fromCodePoint(code), size);
    } else if (byte === CR) {
      bytes[size++] = LF;
      if (text[k + 1] === LF) k++;
    } else if (byte >= 0x20 || isXmlCharacter(byte)) bytes[size++] = byte;
    else return undefined;
  }
  return size;
}
