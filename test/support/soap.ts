import { SaxesParser } from 'saxes';

export const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';

export const escapeXml = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\r', '&#13;');

export const wrap = (body: string, namespace = SOAP_11, header = '') =>
  `<e:Envelope xmlns:e="${namespace}">${header}<e:Body>${body}</e:Body></e:Envelope>`;

/** A field that is not text goes in its JSON form. */
export function envelope(operation: string, fields: Record<string, unknown> = {}, namespace = SOAP_11): string {
  const children = Object.entries(fields).map(
    ([name, value]) => `<${name}>${escapeXml(typeof value === 'string' ? value : JSON.stringify(value))}</${name}>`,
  );
  return wrap(`<${operation}>${children.join('')}</${operation}>`, namespace);
}

/** Posts an envelope. `fields` has the text of each child of the response or the Fault, in order. */
export async function postSoap(url: string, body: string | Uint8Array, init: RequestInit = {}) {
  const response = await fetch(url, { method: 'POST', body, headers: { 'Content-Type': 'text/xml' }, ...init });
  const text = await response.text();
  const fields: Record<string, string> = {};
  const path: string[] = [];
  let namespace = '';
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ local, uri }) => path.push(local) === 1 && (namespace = uri));
  parser.on('closetag', () => path.pop());
  parser.on('text', (piece) => path.length > 3 && (fields[path[3]] = (fields[path[3]] ?? '') + piece));
  parser.write(text).close();
  return { status: response.status, headers: response.headers, text, namespace, fields };
}

export async function callSoap(url: string, operation: string, fields?: Record<string, unknown>) {
  return (await postSoap(url, envelope(operation, fields))).fields;
}
