// A call as a shell command. Its body is a quoted here-document, where the shell touches nothing and any size fits.
import type { ServiceForm } from '../../engine/describe-form.js';
import { addressOf, bodyOf, type Inputs, pathOf } from './client.js';

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function command(path: string, type: string, body: string, needsToken: boolean): string {
  const token = needsToken ? ' -H "Authorization: Bearer $XMCDA_TOKEN"' : '';
  const head = `curl -sS ${quoted(addressOf(path))}${token} -H 'Content-Type: ${type}; charset=utf-8'`;
  return `${head} --data-binary @- <<'END'\n${body}\nEND\n`;
}

export function jsonCall(service: ServiceForm, inputs: Inputs, needsToken: boolean): string {
  const fields = Object.entries(bodyOf(service, inputs)).map(([port, form]) => `  "${port}": ${JSON.stringify(form)}`);
  return command(pathOf(service), 'application/json', `{\n${fields.join(',\n')}\n}`, needsToken);
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Line ends are escaped too, so that no line of a user's file can end the here-document. */
function escapeXml(text: string): string {
  return text.replace(/[&<>\t\r\n]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function soapCall(service: ServiceForm, inputs: Inputs, needsToken: boolean): string {
  const envelope = [
    '<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body>',
    `  <x:solve xmlns:x="urn:xmcda-suite:${service.name}">`,
    ...Object.entries(inputs).map(
      ([port, form]) => `    <${port}>${escapeXml(typeof form === 'string' ? form : JSON.stringify(form))}</${port}>`,
    ),
    '  </x:solve>',
    '</soap:Body></soap:Envelope>',
  ];
  return command(pathOf(service, 'soap'), 'text/xml', envelope.join('\n'), needsToken);
}
