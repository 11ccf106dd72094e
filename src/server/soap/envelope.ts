import { SaxesParser, type SaxesTagNS } from 'saxes';
import { decodeText } from '../../formats/text.js';
import { guardXml } from '../../formats/xml/guard.js';
import { scanTags } from '../../formats/xml/tags.js';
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
const START_TAG = /<(?:[^"'>]|"[^"]*"|'[^']*')*>/y;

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

/** Writes the text to the parser, but for the long content of elements, which `lift` may take instead. */
function feed(parser: Pick<SaxesParser, 'write' | 'line'>, text: string, lift: (content: string) => boolean): void {
  let fed = 0;
  scanTags(text, (kind, offset): undefined => {
    const end = kind === 'start' ? text.indexOf('<', offset + 1) : -1;
    START_TAG.lastIndex = offset;
    if (end - offset < LONG_TEXT || !START_TAG.test(text) || START_TAG.lastIndex > end) return;
    parser.write(text.slice(fed, (fed = START_TAG.lastIndex)));
    if (!lift(text.slice(fed, end))) return;
    for (let at = text.indexOf('\n', fed); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) parser.line++;
    fed = end;
  });
  parser.write(text.slice(fed));
}

function parse(text: string): Envelope {
  const parser = new SaxesParser({ xmlns: true });
  const fields = new Map<string, Buffer>();
  let version: SoapVersion = '1.1';
  let operation: string | undefined;
  let section: string | undefined;
  let field: { readonly name: string; readonly start: number } | undefined;
  // Unescaping makes no text longer.
  const body = Buffer.allocUnsafe(Buffer.byteLength(text));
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
    depth++;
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
  parser.on('error', ({ message }) => {
    refuse(`The envelope is not well-formed XML. ${message.replace(/^(\d+):\d+/, 'Line $1').slice(0, 200)}`);
  });

  feed(parser, text, (content) => {
    const written = field && writeUnescaped(content, body.subarray(size));
    size += written ?? 0;
    return written !== undefined;
  });
  parser.close();
  return {
    version,
    operation: operation ?? refuse('The envelope has no Body with an operation in it.'),
    fields,
    body: body.subarray(0, size),
  };
}

/** Throws a `Fault` for anything but a sound envelope. */
export function readEnvelope(bytes: Uint8Array, charset: string | undefined, limits: Limits): Envelope {
  try {
    // Templates leave blanks before the declaration.
    const text = decodeText(bytes, charset).trimStart();
    if (text === '') refuse('The request is empty; expected a SOAP envelope.');
    guardXml(text, limits);
    return parse(text);
  } catch (error) {
    if (error instanceof InvalidInputError) refuse(`The envelope: ${error.message.replace(/\.?$/, '.')}`);
    throw error;
  }
}
