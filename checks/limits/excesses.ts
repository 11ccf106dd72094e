import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { offers } from '../../services/examples.js';
import { workbook } from '../../test/formats/table/xlsx.js';

const blanks = () => Buffer.alloc(2 ** 24, ' ');
const COPIES = 200;

/** Over 3 GiB. */
export const gzipBomb = () => Buffer.concat(Array(COPIES).fill(gzipSync(blanks())));

/** A workbook whose sheet unpacks to over 3 GiB, and says that it is small. */
export function xlsxBomb(): Buffer {
  const name = 'xl/worksheets/sheet1.xml';
  const block = deflateRawSync(blanks(), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(COPIES).fill(block), deflateRawSync('')]);
  const zip = Buffer.from(zipSync({ ...unzipSync(workbook({ a: [[1]] })), [name]: [packed, { level: 0 }] }));
  // Stored as it is, and then marked as deflated: 22 bytes before the name in its header, and 36 in the directory.
  zip.writeUInt16LE(8, zip.indexOf(name) - 22);
  zip.writeUInt16LE(8, zip.lastIndexOf(name) - 36);
  return zip;
}

const xmcda = (content: string) => `<xmcda xmlns="http://www.decision-deck.org/2021/XMCDA-4.0.0">${content}</xmcda>`;

/** Those of `offers`, as a sound document. */
export const weights = xmcda(
  `<criteriaValues>${Object.entries(offers.weights)
    .map(
      ([id, weight]) =>
        `<criterionValues><criterionID>${id}</criterionID><values><value><real>${weight}</real></value></values></criterionValues>`,
    )
    .join('')}</criteriaValues>`,
);

export const deepXml = xmcda('<a>'.repeat(500_000) + '</a>'.repeat(500_000));
export const deepJson = `{"a":${'['.repeat(1_000_000)}${']'.repeat(1_000_000)}}`;

/** Each entity is ten of the one before. */
const entities = Array.from({ length: 9 }, (_, k) => `<!ENTITY e${k + 1} "${`&e${k};`.repeat(10)}">`);
export const doctype = `<!DOCTYPE xmcda [<!ENTITY e0 "laughter">${entities.join('')}]>${xmcda('&e9;')}`;

const values = (n: number) => Array.from({ length: n }, (_, i) => [1 + (i % 97), 1 + (i % 89)]);

export const tall = (n: number) => ({
  performanceTable: { columns: ['a', 'b'], rows: Object.fromEntries(values(n).map((row, i) => [`x${i}`, row])) },
  criteriaScales: { a: 'max', b: 'max' },
  weights: { a: 1, b: 1 },
  parameters: { concordanceThreshold: 0.7 },
});

export const mcdssProblem = (n: number) =>
  JSON.stringify({
    Decision_Matrix: {
      Number_of_alternatives: n,
      Number_of_criteria: 2,
      Alternatives: values(n).map((Values, i) => ({ Name: `x${i}`, Values })),
    },
    Criteria_Details: {
      Number_of_criteria: 2,
      Weights: [1, 1],
      Optimization_Type: [0, 0],
      Agreement_Threshold: 0.7,
      Veto_Thresholds: [0, 0],
    },
  });

export async function post(url: string, body, headers = {}) {
  const type = body instanceof FormData ? {} : { 'Content-Type': 'application/json' };
  const response = await fetch(url, { method: 'POST', body, headers: { ...type, ...headers } });
  return { status: response.status, headers: response.headers, text: await response.text() };
}
