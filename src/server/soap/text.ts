// Documents travel as escaped text of many megabytes. Loops over bytes take a fraction of what string replacement does.

const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const CR = 0x0d;
const LF = 0x0a;

const ESCAPES: (Buffer | undefined)[] = Array.from({ length: 256 });
for (const [character, entity] of Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' }))
  ESCAPES[character.charCodeAt(0)] = Buffer.from(entity);

/** Text as the content of an element, in UTF-8. */
export function escapeToBytes(text: string): Buffer {
  const plain = Buffer.from(text);
  let size = 0;
  for (let k = 0; k < plain.length; k++) size += ESCAPES[plain[k]]?.length ?? 1;
  const escaped = Buffer.allocUnsafe(size);
  for (let k = 0, at = 0; k < plain.length; k++) {
    const entity = ESCAPES[plain[k]];
    if (!entity) escaped[at++] = plain[k];
    else for (let e = 0; e < entity.length; e++) escaped[at++] = entity[e];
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
 * Writes what an XML parser makes of text without markup, in UTF-8, and gives its size; or `undefined` where it would
 * take a parser to tell. `bytes` must have room for the text as it is.
 */
export function writeUnescaped(text: string, bytes: Buffer): number | undefined {
  const length = bytes.write(text);
  let size = 0;
  for (let k = 0; k < length; k++) {
    const byte = bytes[k];
    if (byte === AMPERSAND) {
      const letter = bytes[k + 1];
      // Nearly all are &lt; or &gt;.
      if (
        (letter === 0x6c || letter === 0x67) &&
        bytes[k + 2] === 0x74 &&
        bytes[k + 3] === SEMICOLON &&
        k + 3 < length
      ) {
        bytes[size++] = letter === 0x6c ? 0x3c : 0x3e;
        k += 3;
        continue;
      }
      let name = '';
      while (bytes[++k] !== SEMICOLON && name.length < LONGEST_REFERENCE) name += String.fromCharCode(bytes[k]);
      const code = codeOf(name);
      if (k >= length || bytes[k] !== SEMICOLON || !isXmlCharacter(code)) return undefined;
      if (code < 0x80) bytes[size++] = code;
      else size += bytes.write(String.fromCodePoint(code), size);
    } else if (byte === CR) {
      bytes[size++] = LF;
      if (k + 1 < length && bytes[k + 1] === LF) k++;
    } else if (byte >= 0x20 || isXmlCharacter(byte)) bytes[size++] = byte;
    else return undefined;
  }
  return size;
}
