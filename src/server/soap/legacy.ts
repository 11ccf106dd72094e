import type { Chunk } from '../http/response.js';
import { contentOf, type Reply } from './contract.js';
import { NAMESPACES } from './fault.js';
import type { Call } from './handlers.js';

const SCHEMA = 'xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/**
 * Answers as the Decision Deck services did. Their clients count nodes and match text, so the body has no blank, no
 * prefix and no CDATA, and each child has an `id` and a type.
 */
export function writeLegacy(reply: Reply, { operation, version }: Call): Chunk[] {
  const children = reply.flatMap(([name, value], k) => [
    `<${name} id="o${k + 1}" xsi:type="xsd:${typeof value === 'number' ? 'int' : 'string'}">`,
    contentOf(value),
    `</${name}>`,
  ]);
  return [
    `<SOAP-ENV:Envelope xmlns:SOAP-ENV="${NAMESPACES[version]}" ${SCHEMA}><SOAP-ENV:Header/><SOAP-ENV:Body><${operation}Response>`,
    ...children,
    `</${operation}Response></SOAP-ENV:Body></SOAP-ENV:Envelope>`,
  ];
}
