import { isUtf8 } from 'node:buffer';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { decodeText, readsAsUtf8 } from '../../formats/text.js';
import { guardXml } from '../../formats/xml/guard.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { Fault, NAMESPACES, type SoapVersion } from './fault.js';
import { writeUnescaped } from './text.js';

export interface Envelope {
  readonly version: SoapVersion;
  /** The local name of the body's first element. Its namespace plays no part, as old clients send any. */
  readonly operation: string;
  /** The text of each of its children, untrimmed, in UTF-8. */
  readonly fields: ReadonlyMap<string, Buffer>;
  /** The same bytes, one field after the other. */
  readonly body: Buffer;
}

/** Longer text is lifted out before the parser sees it. */
const LONG_TEXT = 256;
const MOST_FIELDS = 256;
const [LF, LESS, GREATER] = Buffer.from('\n<>');

function refuse(message: string): never {
  throw new Fault('Client', message);
}

function versionOfRoot({ local, uri }: SaxesTagNS): SoapVersion {
  if (local !== 'Envelope') refuse(`The request's root is ${quote(local)}; expected a SOAP Envelope.`);
  if (uri === NAMESPACES['1.1']) return '1.1';
  if (uri === NAMESPACES['1.2']) return '1.2';
  const expected = Object.values(NAMESPACES).join(' or ');
  throw new Fault('VersionMismatch', `The envelope's namespace is ${quote(uri)}; expected ${expected}.`);
}

function attributeOf({ attributes }: SaxesTagNS, name: string, namespace: string): string | undefined {
  return Object.values(attributes)
    .find(({ local, uri }) => local === name && uri === namespace)
    ?.value.trim();
}

/** We understand no header, so we must refuse one that is both meant for us and binding. */
function checkHeader(header: SaxesTagNS, version: SoapVersion): void {
  const namespace = NAMESPACES[version];
  const role = attributeOf(header, version === '1.1' ? 'actor' : 'role', namespace);
  const ours = [
    'http://schemas.xmlsoap.org/soap/actor/next',
    `${namespace}/role/next`,
    `${namespace}/role/ultimateReceiver`,
  ];
  if (/^(1|true)$/.test(attributeOf(header, 'mustUnderstand', namespace) ?? '') && (!role || ours.includes(role)))
    throw new Fault('MustUnderstand', `The header ${quote(header.name)} must be understood, and is not.`);
}

/** The long stretches without a `<` that follow a `>`. Nearly all are the text of an element. */
function* longTexts(bytes: Buffer): Generator<[start: number, end: number]> {
  for (let tag = bytes.indexOf(LESS), next: number; tag >= 0; tag = next) {
    next = bytes.lastIndexOf(LESS, tag + LONG_TEXT);
    if (next > tag) continue;
    next = bytes.indexOf(LESS, tag + 1);
    const start = next < 0 ? 0 : bytes.subarray(tag, next).indexOf(GREATER) + 1;
    if (start > 0) yield [tag + start, next];
  }
}

function countLines(bytes: Buffer): number {
  return bytes.reduce((count, byte) => count + Number(byte === LF), 0);
}

/** `guard` refuses a DOCTYPE or deep nesting. */
function parse(bytes: Buffer, maxDepth: number, guard: () => void): Envelope {
  const parser = new SaxesParser({ xmlns: true });
  const fields = new Map<string, Buffer>();
  let version: SoapVersion = '1.1';
  let operation: string | undefined;
  let section: string | undefined;
  let field: { readonly name: string; readonly start: number } | undefined;
  // Unescaping makes no text longer.
  const body = Buffer.allocUnsafe(bytes.length);
  const lifted: Buffer[] = [];
  let size = 0;
  let depth = 0;

  const openField = (tag: SaxesTagNS): void => {
    const name = tag.local;
    if (fields.has(name)) refuse(`${quote(name)} is sent twice; each input takes one document.`);
    if (fields.size >= MOST_FIELDS) refuse(`The operation has more than ${MOST_FIELDS} children.`);
    if (tag.attributes.href) refuse(`${quote(name)} refers to another element; expected its document as text.`);
    const isNil = /^(1|true)$/.test(attributeOf(tag, 'nil', 'http://www.w3.org/2001/XMLSchema-instance') ?? '');
    field = isNil ? undefined : { name, start: size };
  };
  parser.on('opentag', (tag) => {
    if (++depth > maxDepth) guard();
    if (depth === 1) version = versionOfRoot(tag);
    else if (depth === 2) section = tag.uri === NAMESPACES[version] ? tag.local : undefined;
    else if (depth === 3 && section === 'Header') checkHeader(tag, version);
    else if (depth === 3 && section === 'Body') [operation, section] = [operation ?? tag.local, 'operation'];
    else if (depth === 4 && section === 'operation') openField(tag);
    else if (field) {
      const remedy = 'Send its document as text: escaped, or in a CDATA section.';
      refuse(`${quote(field.name)} holds the element ${quote(tag.name)}. ${remedy}`);
    }
  });
  parser.on('closetag', () => {
    if (field) fields.set(field.name, body.subarray(field.start, size));
    field = undefined;
    if (depth-- === 3 && section === 'operation') section = undefined;
  });
  const take = (piece: string): unknown => field && (size += body.write(piece, size));
  parser.on('text', take);
  parser.on('cdata', take);
  parser.on('doctype', guard);
  parser.on('error', ({ message }) => {
    const line = lifted.reduce((sum, text) => sum + countLines(text), parser.line);
    refuse(`The envelope is not well-formed XML. ${message.replace(/^\d+:\d+/, `Line ${line}`).slice(0, 200)}`);
  });

  // A field's long text goes from bytes to bytes, so a large envelope is never held as a string.
  let fed = 0;
  const feed = (end: number): void => {
    const text = bytes.toString('utf8', fed, end);
    // Templates leave blanks before the declaration.
    parser.write(fed === 0 ? text.trimStart() : text);
    fed = end;
  };
  for (const [start, end] of longTexts(bytes)) {
    feed(start - 1);
    const before = field;
    feed(start);
    // In a comment or an attribute, the `>` opens nothing.
    const written =
      field && field !== before ? writeUnescaped(bytes.subarray(start, end), body.subarray(size)) : undefined;
    if (written === undefined) continue;
    lifted.push(bytes.subarray(start, (fed = end)));
    size += written;
  }
  feed(bytes.length);
  parser.close();
  return {
    version,
    operation: operation ?? refuse('The envelope has no Body with an operation in it.'),
    fields,
    body: body.subarray(0, size),
  };
}

function inUtf8(bytes: Uint8Array, charset: string | undefined): Buffer {
  if (isUtf8(bytes) && readsAsUtf8(bytes, charset)) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return Buffer.from(decodeText(bytes, charset));
}

function parseGuarded(bytes: Buffer, limits: Limits): Envelope {
  const guard = (): void => guardXml(bytes.toString(), limits);
  try {
    return parse(bytes, limits.maxDepth, guard);
  } catch (error) {
    // These say more than the parser's complaint.
    if (bytes.toString().trim() === '') refuse('The request is empty; expected a SOAP envelope.');
    guard();
    throw error;
  }
}

/** Throws a `Fault` for anything but a sound envelope. */
export function readEnvelope(bytes: Uint8Array, charset: string | undefined, limits: Limits): Envelope {
  try {
    return parseGuarded(inUtf8(bytes, charset), limits);
  } catch (error) {
    if (error instanceof InvalidInputError) refuse(`The envelope: ${error.message.replace(/\.?$/, '.')}`);
    throw error;
  }
}
