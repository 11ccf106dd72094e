// Tickets as format 1 stores them, in the data directory and in Redis alike. Users have such data, so this file never changes.
import { expect } from 'chai';
import { look, outcome } from '../support/jobs.js';
import { callSoap } from '../support/soap.js';

const TABLE = '{"columns":["c"],"rows":{"a":[1],"b":[3]}}';
const json = '{"kind":"json","service":"topsis","request":"r1","details":{"outputs":["scores"],"format":"json"}}';
const soap = `{"kind":"soap","service":"topsis","request":"r2","details":{"parts":[["performanceTable",42],["criteriaScales",11],["weights",7]],"dialect":{"version":"3.1.0"}}}`;
const problem = `{"performanceTable":${TABLE},"criteriaScales":{"c":"max"},"weights":{"c":1}}`;

export const unfinished = [
  { ticket: 'unfinishedJson00000000', order: json, body: problem },
  { ticket: 'unfinishedSoap00000000', order: soap, body: `${TABLE}{"c":"max"}{"c":1}` },
];

export const ended = [
  {
    ticket: 'doneJson00000000000000',
    order: json,
    result: '{"status":"done","details":{"type":"application/json; charset=utf-8"}}',
    body: '{"scores":{"é":0.5},"messages":[]}',
  },
  {
    ticket: 'doneSoap00000000000000',
    order: soap,
    result: '{"status":"done","details":{"parts":[["scores",10],["messages",10]]}}',
    body: '&lt;s/&gt;&lt;m/&gt;',
  },
  { ticket: 'cancelled0000000000000', order: json, result: '{"status":"cancelled","error":"The job was cancelled."}' },
  { ticket: 'overrun000000000000000', order: soap, result: '{"status":"limit","error":"It took too long."}' },
].map((record) => ({ ...record, size: 512 + Buffer.byteLength(record.body ?? '') }));

export const keptBytes = ended.reduce((sum, { size }) => sum + size, 0);

export async function expectFormat1(server: { readonly url: string }): Promise<void> {
  const ask = (ticket: string) => callSoap(`${server.url}/soap/topsis`, 'requestSolution', { ticket });
  expect((await look(server, 'doneJson00000000000000')).json).to.eql({ scores: { é: 0.5 }, messages: [] });
  expect(await ask('doneSoap00000000000000')).to.include({ scores: '<s/>', messages: '<m/>', 'service-status': '0' });
  expect((await look(server, 'cancelled0000000000000')).status).to.equal(410);
  const overrun = await ask('overrun000000000000000');
  expect([overrun['service-status'], overrun.messages]).to.match(/^2,[^]*XMCDA-3\.1\.0[^]*It took too long/);

  // On one criterion, the better of two alternatives is the ideal point, and the other the anti-ideal.
  expect((await outcome(server, 'unfinishedJson00000000')).json.scores).to.eql({ a: 0, b: 1 });
  let answer;
  do answer = await ask('unfinishedSoap00000000');
  while (answer['service-status'] === '1');
  expect(answer.scores.replace(/<[^>]*>|\s/g, '')).to.match(/^a0(\.0)?b1(\.0)?$/);
}
