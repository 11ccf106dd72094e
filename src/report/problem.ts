// The problem as it was read: in tables for people, and in forms that read back.
import { isDeepStrictEqual } from 'node:util';
import { xmcdaOf } from '../engine/answer/encode.js';
import type { Payloads } from '../engine/compute.js';
import type { Payload, PortTag } from '../engine/port.js';
import { inputsOf, parametersPortOf, type Service } from '../engine/service.js';
import { isJsonObject } from '../formats/json/parse.js';
import { readJson } from '../formats/json/read.js';
import { writeJson } from '../formats/json/write.js';
import { tabulate } from '../formats/table/writing/tabulate.js';
import { InvalidInputError } from '../model/errors.js';
import type { Fragment, Tag } from '../model/fragment.js';
import { labelOf } from '../model/words.js';
import { isFilePart, type TableFile } from '../formats/text.js';
import { captioned, type CaptionedTable, tablesOf } from './tables.js';

/** A JSON form loses names, inactive members, and the order of ids that are whole numbers. */
function readsBack(form: unknown, tag: Tag, fragments: readonly Fragment[]): boolean {
  const [before, after] = [fragments, readJson(form, tag)].map((some) => tabulate(new Map([[tag, some]])));
  return isDeepStrictEqual(before, after);
}

function fileForm(source: TableFile): unknown {
  if (isFilePart(source)) return { ...source, file: fileForm(source.file) };
  return typeof source === 'string' ? source : Buffer.from(source).toString('base64');
}

async function formOf({ legacy, workflow }: Service, tag: PortTag, payload: Payload): Promise<unknown> {
  const { source, fragments, version } = payload;
  if (tag === 'text') return fileForm(source ?? '');
  const asXmcda = (): Promise<string> => xmcdaOf(payload, { version: legacy ? '2.2.3' : '4.0.0' });
  // Legacy services also go by a document's version and attributes.
  if (tag === 'document' || (version && (legacy || workflow))) return asXmcda();
  const plain = fragments.length > 0 && fragments.every((one) => one.tag === tag) ? writeJson(fragments) : undefined;
  // A lone matrix is written without its id, by which a legacy service may know it.
  const id = legacy && tag.endsWith('Matrix') && fragments.length === 1 ? fragments[0].id : undefined;
  const form = id !== undefined && isJsonObject(plain) ? { id, ...plain } : plain;
  try {
    if (form !== undefined && readsBack(form, tag, fragments)) return form;
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
  }
  return asXmcda();
}

/** A request that gives the service the same inputs again. */
export async function requestFor(service: Service, inputs: Payloads): Promise<Record<string, unknown>> {
  const request: Record<string, unknown> = {};
  for (const [port, { tag }] of inputsOf(service)) {
    const payload = inputs.get(port);
    if (payload) request[port] = await formOf(service, tag, payload);
  }
  return request;
}

const DIRECTIONS: Readonly<Record<string, string>> = { min: 'lower is better', max: 'higher is better' };

const MEANINGS = new Map([
  ['weights', 'The greater its weight, the more a criterion counts.'],
  ['indifference', 'Indifference: a difference up to this does not count.'],
  ['preference', 'Preference: a difference beyond this counts in full.'],
  ['veto', 'Veto: a shortfall beyond this cannot be made up for.'],
]);

/** The properties of the criteria, in words, and with each weight's share of the total. */
function describingCriteria(table: CaptionedTable): CaptionedTable {
  const { header, rows } = table;
  const [direction, weight] = ['direction', 'weights'].map((name) =>
    header.findIndex((one) => one.toLowerCase() === name),
  );
  const total = rows.reduce((sum, row) => sum + Number(row[weight]), 0);
  const withShare = <T>(row: readonly T[], share: T): T[] =>
    total > 0 ? row.toSpliced(weight + 1, 0, share) : [...row];
  return {
    ...table,
    caption: 'The criteria',
    legend: header.flatMap((name) => MEANINGS.get(name.toLowerCase()) ?? []),
    header: withShare(header.map(labelOf), 'Percent'),
    rows: rows.map((row) =>
      withShare(
        row.map((cell, j) => (j === direction ? (DIRECTIONS[String(cell)] ?? cell) : cell)),
        Math.round((1000 * Number(row[weight])) / total) / 10,
      ),
    ),
  };
}

/** All inputs but the service's own parameters, which belong with its method. */
export async function problemTables(service: Service, inputs: Payloads): Promise<CaptionedTable[]> {
  const given = Object.keys(service.inputs).flatMap((port) => {
    const payload = inputs.get(port);
    return payload && port !== parametersPortOf(service) ? [[port, payload] as const] : [];
  });
  const describesCriteria = (port: string): boolean =>
    port === 'weights' || service.inputs[port].tag === 'criteriaScales';
  return (await tablesOf(given, service.inputs))
    .map((table) => captioned(table, service.inputs))
    .map((table) =>
      table.header[0] === 'Criterion' && table.ports.some(describesCriteria) ? describingCriteria(table) : table,
    );
}
