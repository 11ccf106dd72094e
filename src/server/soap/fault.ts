import { namespaceOfRoot } from '../../formats/xml/tags.js';
import { DECLARATION, escapeText, printable } from '../../formats/xml/write.js';
import { HttpError } from '../http/errors.js';

export type SoapVersion = '1.1' | '1.2';

export const NAMESPACES: Readonly<Record<SoapVersion, string>> = {
  '1.1': 'http://schemas.xmlsoap.org/soap/envelope/',
  '1.2': 'http://www.w3.org/2003/05/soap-envelope',
};

export const MEDIA_TYPES: Readonly<Record<SoapVersion, string>> = {
  '1.1': 'text/xml; charset="utf-8"',
  '1.2': 'application/soap+xml; charset=utf-8',
};

/** By their names in SOAP 1.1. */
export type FaultCode = 'Client' | 'Server' | 'MustUnderstand' | 'VersionMismatch';

export class Fault extends HttpError {
  constructor(
    readonly code: FaultCode,
    message: string,
  ) {
    super(code === 'Server' ? 500 : 400, message);
  }
}

/** The version of an envelope that may not be sound or whole, from the namespace of its root. */
export function versionOf(start: Buffer): SoapVersion {
  // Without its zeros, UTF-16 reads as ASCII.
  const text = start.toString('latin1', 0, 8192).replaceAll('\0', '');
  const [root = ''] = /<(?:[\w.-]+:)?Envelope\s[^>]*/.exec(text) ?? [];
  return namespaceOfRoot(root) === NAMESPACES['1.2'] ? '1.2' : '1.1';
}

/** These mean something to HTTP itself. Stacks look for any other Fault under 500, or 400 in SOAP 1.2. */
const KEPT_STATUSES = [401, 403, 408, 413, 415, 503];

const UPGRADE =
  `<soap:Header><v2:Upgrade xmlns:v2="${NAMESPACES['1.2']}"><v2:SupportedEnvelope qname="v2:Envelope"/>` +
  '<v2:SupportedEnvelope qname="soap:Envelope"/></v2:Upgrade></soap:Header>';

export function writeFault(error: HttpError, version: SoapVersion): { status: number; envelope: string } {
  const code = error instanceof Fault ? error.code : error.status < 500 ? 'Client' : 'Server';
  const reason = escapeText(printable(error.message));
  const value = code === 'Client' ? 'Sender' : code === 'Server' ? 'Receiver' : code;
  const fault =
    version === '1.1'
      ? `<faultcode>soap:${code}</faultcode><faultstring>${reason}</faultstring>`
      : `<soap:Code><soap:Value>soap:${value}</soap:Value></soap:Code>` +
        `<soap:Reason><soap:Text xml:lang="en">${reason}</soap:Text></soap:Reason>`;
  const usual = version === '1.2' && code === 'Client' ? 400 : 500;
  return {
    status: KEPT_STATUSES.includes(error.status) ? error.status : usual,
    envelope:
      `${DECLARATION}<soap:Envelope xmlns:soap="${NAMESPACES[version]}">` +
      `${code === 'VersionMismatch' ? UPGRADE : ''}<soap:Body><soap:Fault>${fault}</soap:Fault></soap:Body></soap:Envelope>`,
  };
}
