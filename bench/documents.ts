// The requests are written by hand, so that their size does not depend on our writer.
import { readXmcda } from '../src/formats/xmcda/read.js';
import { namespaceOf } from '../src/formats/xmcda/versions.js';
import { fragmentsOf } from '../src/model/fragment.js';
import { numberOf } from '../src/model/value.js';
import type { JsonProblem } from './problems.js';

const tag = (name: string, ...content: readonly (string | number)[]): string =>
  `<${name}>${content.join('')}</${name}>`;
const list = (name: string, records: readonly string[]): string => tag(name, `\n${records.join('\n')}\n`);
const real = (x: number): string => tag('value', tag('real', x));

function xmcda(version: string, content: string): string {
  return `<?xml version="1.0"?>\n<xmcda:XMCDA xmlns:xmcda="${namespaceOf(version)}">\n${content}\n</xmcda:XMCDA>\n`;
}

/** The inputs of rankAlternativesValues-RXMCDA, in XMCDA 2.0.0. */
export function rankingDocuments(ids: readonly string[], values: Float64Array): Record<string, string> {
  const alternatives = ids.map((id) => `<alternative id="${id}"/>`);
  const records = ids.map((id, i) => tag('alternativeValue', tag('alternativeID', id), real(values[i])));
  const maxMin = `<parameter name="maxMin">${tag('value', tag('label', 'max'))}</parameter>`;
  return {
    alternatives: xmcda('2.0.0', list('alternatives', alternatives)),
    overallValues: xmcda('2.0.0', list('alternativesValues', records)),
    maxMin: xmcda('2.0.0', tag('methodParameters', maxMin)),
  };
}

/** The inputs of topsis, in XMCDA 3.1.0. */
export function topsisDocuments({ performanceTable, criteriaScales, weights }: JsonProblem): Record<string, string> {
  const { columns, rows } = performanceTable;
  const valued = (name: string, id: string, x: number): string =>
    tag(name, tag('criterionID', id), tag('values', real(x)));
  const records = Object.entries(rows).map(([id, row]) =>
    tag(
      'alternativePerformances',
      tag('alternativeID', id),
      ...row.map((x, j) => valued('performance', columns[j], x)),
    ),
  );
  const scales = columns.map((id) => {
    const scale = tag('scale', tag('quantitative', tag('preferenceDirection', criteriaScales[id])));
    return tag('criterionScale', tag('criterionID', id), tag('scales', scale));
  });
  const values = columns.map((id) => valued('criterionValue', id, weights[id]));
  return {
    performanceTable: xmcda('3.1.0', list('performanceTable', records)),
    criteriaScales: xmcda('3.1.0', list('criteriaScales', scales)),
    weights: xmcda('3.1.0', list('criteriaValues', values)),
  };
}

/** The number that a document of `alternativesValues` gives to each id. */
export function valuesIn(document: string, ids: readonly string[]): (number | null)[] {
  const [{ content }] = fragmentsOf(readXmcda(document).fragments, 'alternativesValues');
  return ids.map((id) => numberOf(content.get(id) ?? null) ?? null);
}

/** A request in document/literal, with its documents escaped as SOAP stacks send them. */
export function envelope(service: string, operation: string, fields: Readonly<Record<string, string>>): Buffer {
  const children = Object.entries(fields).map(([name, text]) =>
    tag(name, text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')),
  );
  const call = `<x:${operation} xmlns:x="urn:xmcda-suite:${service}">${children.join('')}</x:${operation}>`;
  return Buffer.from(
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">${tag('s:Body', call)}</s:Envelope>`,
  );
}

/** The text of one child of a response. */
export function fieldOf(response: string, name: string): string {
  const text = new RegExp(`<${name}\\b[^>]*>([^<]*)`).exec(response)?.[1];
  if (text === undefined) throw new Error(`The response has no ${name}: ${response.slice(0, 1000)}`);
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}
