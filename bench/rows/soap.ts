// Whole SOAP exchanges with a server, from the first byte sent to the last one received.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireAgreement } from '../agreement.js';
import { envelope, fieldOf, rankingDocuments, topsisDocuments, valuesIn } from '../documents.js';
import { driveOurs } from '../drive.js';
import { jsonOf, named, tableProblem } from '../problems.js';
import { timeProgram } from '../programs.js';
import { showTime } from '../report.js';
import type { Figure, Line, Row, Setup } from '../row.js';
import { exchange, SETTLE_MS, withServer } from '../server.js';
import { medianTime, repeat, type Timed } from '../timing.js';

type Documents = Readonly<Record<string, string>>;

/** Builds a request, and gives the call that sends it to a server and returns the final response. */
type Caller = (service: string, documents: Documents) => (url: string) => Promise<string>;

const bySolve: Caller = (service, documents) => {
  const request = envelope(service, 'solve', documents);
  return (url) => exchange(`${url}/soap/${service}`, request);
};

const byTicket: Caller = (service, documents) => {
  const request = envelope(service, 'submitProblem', documents);
  return async (url) => {
    const ticket = fieldOf(await exchange(`${url}/soap/${service}`, request), 'ticket');
    return exchange(`${url}/soap/${service}`, envelope(service, 'requestSolution', { ticket }));
  };
};

function timeCalls(
  call: ReturnType<Caller>,
  calls: number,
  setup: Setup,
): Promise<Pick<Line, 'ours' | 'note'> & { response: string }> {
  return withServer(setup, async ({ url, memory }) => {
    const { seconds, answer } = await repeat(setup.tiny ? 1 : calls, () => async () => {
      const response = await call(url);
      if (!response.slice(-200).includes('<service-status>0<')) throw new Error(fieldOf(response, 'messages'));
      return response;
    });
    return { ours: medianTime(seconds, memory()), note: `first call ${showTime(seconds[0])}`, response: answer };
  });
}

const RANKING = 'rankAlternativesValues-RXMCDA';

/** Runs the program as its own header says, on a folder of documents. */
async function rankInR(documents: Documents, calls: number, setup: Setup): Promise<[Figure, string] | undefined> {
  if (setup.rxmcda === undefined) return undefined;
  const [inputs, outputs] = ['in', 'out'].map((name) => join(setup.folder, name));
  for (const folder of [inputs, outputs]) mkdirSync(folder);
  for (const [port, text] of Object.entries(documents)) writeFileSync(join(inputs, `${port}.xml`), text);
  const program = readFileSync(join(setup.rxmcda, RANKING, 'rankAlternativesValues.R'), 'utf8');
  const time = await timeProgram(calls, setup.r, ['--slave', '--vanilla', '--args', inputs, outputs], program);
  return [time, readFileSync(join(outputs, 'alternativesRanks.xml'), 'utf8')];
}

function ranking(name: string, work: string, caller: Caller, n: number, faster: number): Row {
  const [ourCalls, theirCalls] = n > 100 ? [101, 3] : [2001, 5];
  const measure: Row['measure'] = async (setup) => {
    const ids = named('a', setup.tiny ? 10 : n);
    const documents = rankingDocuments(ids, tableProblem(ids.length, 1).table);
    const { response, ...line } = await timeCalls(caller(RANKING, documents), ourCalls, setup);
    const ranks = valuesIn(fieldOf(response, 'alternativesRanks'), ids);
    const theirs = await rankInR(documents, theirCalls, setup);
    if (theirs) requireAgreement('ranks', ranks, valuesIn(theirs[1], ids));
    return [{ work, ...line, against: ['ws-RXMCDA', theirs?.[0]], target: ['faster', faster] }];
  };
  return { name, peers: ['rxmcda'], measure };
}

const firstCall: Row = {
  name: 'soap-first',
  peers: [],
  async measure(setup) {
    const ids = named('a', 10);
    const call = bySolve(RANKING, rankingDocuments(ids, tableProblem(ids.length, 1).table));
    const calls: Timed<string>[] = [];
    while (calls.length < (setup.tiny ? 1 : 3)) {
      await withServer(setup, async ({ url, readySeconds }) => {
        await sleep(setup.tiny ? 0 : Math.max(0, SETTLE_MS - 1000 * readySeconds));
        calls.push(await repeat(1, () => () => call(url)));
      });
    }
    const ours = medianTime(calls.flatMap(({ seconds }) => seconds));
    const answer = valuesIn(fieldOf(calls[0].answer, 'alternativesRanks'), ids).join();
    return [{ work: 'the first SOAP call, 3 s after the start', ours, release: ['faster', 4], answer }];
  },
};

const largeTable: Row = {
  name: 'soap-large',
  peers: ['xmllint', 'schema'],
  async measure(setup) {
    const { xmllint, schema, folder, tiny } = setup;
    const ids = named('a', tiny ? 20 : 10_000);
    const problem = tableProblem(ids.length, 20);
    const documents = topsisDocuments(jsonOf(problem));
    const { response, ours, note } = await timeCalls(bySolve('topsis', documents), 5, setup);
    // xmllint gives no scores, only its verdict.
    const { answer } = await driveOurs({ method: 'topsis', problem, calls: 1 }, setup);
    requireAgreement('scores', valuesIn(fieldOf(response, 'scores'), ids), answer.scores, 1e-12);

    const file = join(folder, 'table.xml');
    writeFileSync(file, documents.performanceTable);
    const validation =
      xmllint && schema ? await timeProgram(5, xmllint, ['--noout', '--nonet', '--schema', schema, file]) : undefined;
    const work = `TOPSIS by SOAP, 10,000 × 20 (${Math.round(documents.performanceTable.length / 1e6)} MB of XMCDA)`;
    const lines: Line[] = [{ work, ours, against: ['xmllint', validation], target: ['within', 2], note }];
    if (ours.peakBytes === undefined) return lines;
    const memory: Figure = { value: ours.peakBytes, unit: 'bytes' };
    return [
      ...lines,
      { work: "the server's peak memory over these calls, with its workers", ours: memory, target: ['atMost', 400e6] },
    ];
  },
};

export const soapRows = [
  ranking('soap-solve', 'ranking 10 values by SOAP `solve`', bySolve, 10, 150),
  ranking('soap-ticket', 'ranking 10 values by ticket: submit and fetch', byTicket, 10, 40),
  ranking('soap-1000', 'ranking 1,000 values by SOAP `solve`', bySolve, 1000, 150),
  firstCall,
  largeTable,
];
