import { InvalidInputError, quote } from '../model/errors.js';

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];
const ZIP = [0x50, 0x4b, 3, 4];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const BASE64_WORKBOOK = /^\s*(?:data:[^,]{0,200};base64,)?(?=UEsDB[A-P]|0M8R4KGx)/;
const HEAD = 1024;
const LESS_THAN = 0x3c;

/**
 * The text that these bytes stand for, without its byte order mark. The encoding is that of the mark, else `charset`,
 * else that of an XML declaration, else whichever of UTF-16, UTF-8 and Windows-1252 the bytes fit.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked) return decodeAs(bytes, marked[0], 'its byte order mark');
  if (charset) return decodeAs(bytes, charset, 'its charset');
  const declared = declaredEncoding(bytes);
  if (declared) return decodeAs(bytes, declared, 'its XML declaration');
  const wide = utf16Order(bytes);
  const text = wide ? strictly(bytes, wide) : (strictly(bytes, 'utf-8') ?? windows1252(bytes));
  if (text !== undefined) return text;
  throw new InvalidInputError('this is not text in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8');
}

/** Whether `decodeText` takes these bytes, which are valid UTF-8, for that. */
export function readsAsUtf8(bytes: Uint8Array, charset?: string): boolean {
  return /^utf-?8$/i.test(charset || (declaredEncoding(bytes) ?? 'utf-8')) && !bytes.subarray(0, HEAD).includes(0);
}

/** A part of a table's file. */
export interface FilePart {
  /** Its text or its bytes; a workbook in a string is base64. */
  readonly file: string | Uint8Array;
  /** What follows `#` on the command line, such as `Data!B3:F9`. */
  readonly select: string;
}

export type TableFile = string | Uint8Array | FilePart;

export function isFilePart(sent: unknown): sent is FilePart {
  const { file, select, ...rest } = (
    typeof sent === 'object' && sent && 'select' in sent ? sent : {}
  ) as Partial<FilePart>;
  return (
    typeof select === 'string' &&
    (typeof file === 'string' || file instanceof Uint8Array) &&
    Object.keys(rest).length === 0
  );
}

export function fileOf(source: TableFile): FilePart {
  return typeof source === 'string' || source instanceof Uint8Array ? { file: source, select: '' } : source;
}

/** Whether this is an .xlsx, .xls or .ods workbook, or base64 of one. */
export function isWorkbook(source: string | Uint8Array): boolean {
  return typeof source === 'string' ? BASE64_WORKBOOK.test(source) : startsWith(source, ZIP) || isCompoundFile(source);
}

/** The container of old .xls files, and of workbooks that have a password. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, COMPOUND_FILE);
}

export function workbookBytes(source: string | Uint8Array): Uint8Array {
  if (typeof source !== 'string') return source;
  let binary: string;
  try {
    binary = atob(source.replace(BASE64_WORKBOOK, '').replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    throw new InvalidInputError('the text starts like a workbook in base64, but is not base64 throughout');
  }
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return bytes;
}

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, k) => bytes[k] === byte);
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  if (!bytes.subarray(0, HEAD).includes(LESS_THAN)) return undefined;
  const head = Reflect.apply(String.fromCharCode, null, bytes.subarray(0, HEAD)) as string;
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']/.exec(head)?.[1];
}

/** Text holds no zero byte, except in UTF-16, where each ASCII character has one on the same side. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const head = bytes.subarray(0, HEAD);
  const zeros = [0, 0];
  for (let k = 0; k < head.length; k++) if (head[k] === 0) zeros[k % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) * 16 <= head.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeAs(bytes: Uint8Array, encoding: string, authority: string): string {
  const text = decoderOf(encoding)?.(bytes);
  if (text !== undefined) return text;
  throw new InvalidInputError(
    decoderOf(encoding)
      ? `the text is not in the encoding ${quote(encoding)}, which ${authority} gives; save it as UTF-8 and declare that`
      : `the encoding ${quote(encoding)}, which ${authority} gives, is unknown; save the text as UTF-8 and declare that`,
  );
}

/** A decoder answers `undefined` to bytes that contradict its encoding. */
function decoderOf(encoding: string): ((bytes: Uint8Array) => string | undefined) | undefined {
  const name = encoding.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (name === 'utf8') return (bytes) => (utf16Order(bytes) ? undefined : strictly(bytes, 'utf-8'));
  if (/^(utf16([lb]e)?|ucs2|unicode)$/.test(name)) return (bytes) => utf16(bytes, name);
  // As in browsers, Latin-1 stands for its superset.
  if (/^(windows1252|cp1252|iso88591|latin1)$/.test(name)) return windows1252;
  const { createRequire } = process.getBuiltinModule('node:module');
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  if (/^(base64|hex|binary|constructor)$/.test(name) || !iconv.encodingExists(encoding)) return undefined;
  return (bytes) => {
    const text = iconv.decode(Buffer.from(bytes), encoding);
    return text.includes('\uFFFD') || !text.isWellFormed() ? undefined : text;
  };
}

function utf16(bytes: Uint8Array, name: string): string | undefined {
  const marked = startsWith(bytes, [0xff, 0xfe]) ? 'utf-16le' : startsWith(bytes, [0xfe, 0xff]) && 'utf-16be';
  const order = marked || utf16Order(bytes);
  if (!order) return bytes.length === 0 ? '' : undefined;
  return /[lb]e$/.test(name) && !order.endsWith(name.slice(-2)) ? undefined : strictly(bytes, order);
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Bytes that Windows-1252 leaves undefined, and what the accents, quotes and euro sign of UTF-8 look like in it. */
const NOT_WINDOWS_1252 = /[\x80-\x9f]|Ã[\xa1-\xbf]|â€|â‚¬/;

function windows1252(bytes: Uint8Array): string | undefined {
  // Without `stream`, some versions of Node.js decode Latin-1 instead, and lose the euro sign.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const isUtf8 = (strictly(bytes, 'utf-8')?.length ?? Infinity) < bytes.length;
  return isUtf8 || utf16Order(bytes) || NOT_WINDOWS_1252.test(text) ? undefined : text;
}
