// Needs: ../shared
// The reference vectors, through the library. The conformance tool runs the same cases through the SOAP and JSON APIs.
import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { run } from '../src/index.js';
import { expectClose, expectRefusal } from '../test/support/expect.js';

const folder = new URL('../../shared/vectors/', import.meta.url);

/** A table by row and column, since neither has a fixed order. */
function cellsOf({ columns, rows }) {
  const cells = (row) =>
    Object.fromEntries(row.map((cell, j) => [columns[j], cell]).filter(([, cell]) => cell !== null));
  const filled = Object.entries(rows).map(([id, row]) => [id, cells(row)]);
  return Object.fromEntries(filled.filter(([, row]) => Object.keys(row).length > 0));
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  const { service, ports, cases } = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
  const topic = file.slice(service.length + 1, -'.json'.length);
  describe(`vectors: ${service}:`, () => {
    for (const { name, in: inputs, out, error, tolerance } of cases) {
      const title = topic ? `${topic}, ${name}` : name;
      it(title, async () => {
        if (error) {
          const { message } = await expectRefusal(run(service, inputs));
          for (const word of error) expect(message.toLowerCase()).to.include(word.toLowerCase());
          return;
        }
        const answer = await run(service, inputs);
        for (const [port, expected] of Object.entries(out)) {
          expect(answer).to.have.property(port);
          if (/^(alternatives|criteria|categories)$/.test(ports[port]))
            expect(answer[port], port).to.have.members(expected);
          else if (/(Table|Matrix)$/.test(ports[port]))
            expectClose(cellsOf(answer[port]), cellsOf(expected), tolerance, port);
          else expectClose(answer[port], expected, tolerance, port);
        }
      });
    }
  });
}
