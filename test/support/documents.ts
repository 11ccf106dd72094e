import { readJson } from '../../src/formats/json/read.js';
import { writeXmcda } from '../../src/formats/xmcda/write.js';
import { inputsOf } from '../../src/engine/service.js';

/** One document from pairs of a tag and its JSON form, with the tag's attributes as an optional third. */
export function documentOf(version, ...parts) {
  const fragments = parts.flatMap(([tag, json, naming]) => readJson(json, tag).map((one) => ({ ...one, ...naming })));
  return writeXmcda({ version, fragments });
}

/** A request in JSON forms, with each port as XMCDA. What is text already stays as it is. */
export function asDocuments(service, inputs, version) {
  const ports = inputsOf(service);
  const write = (port, json) => (typeof json === 'string' ? json : documentOf(version, [ports.get(port).tag, json]));
  return Object.fromEntries(Object.entries(inputs).map(([port, json]) => [port, write(port, json)]));
}

/**
 * A problem small enough to solve by hand. Under TOPSIS both columns have length 5, so a lies 0.1 from the ideal point
 * and 0.5 from the anti-ideal one, and b the reverse.
 */
export const twoRows = {
  performanceTable: { columns: ['x', 'y'], rows: { a: [3, 0], b: [4, 5] } },
  criteriaScales: { x: 'max', y: 'min' },
  weights: { x: 1, y: 1 },
};
export const twoRowsScores = { a: 5 / 6, b: 1 / 6 };
