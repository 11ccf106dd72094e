import { writeJson } from '../../../src/formats/json/write.js';
import { readProblemSheet, readTable } from '../../../src/formats/table/read.js';

/** A problem sheet's ports, in their JSON forms. */
export async function problem(source, options = {}) {
  const fragments = await readProblemSheet(source, options);
  return plain(Object.fromEntries(fragments.map(({ id, ...one }) => [id, writeJson([one])])));
}

export async function table(source, tag, port = undefined) {
  return plain(writeJson(await readTable(source, tag, { port })));
}

function plain(value) {
  return JSON.parse(JSON.stringify(value));
}
