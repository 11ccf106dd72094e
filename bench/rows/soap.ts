// Whole SOAP exchanges with a server, from the first byte sent to the last one received.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireAgreement } from '../agreement.js';
import { envelope, fieldOf, rankingDocuments, topsisDocuments, valuesIn } from '../documents.js';
import { driveOurs } from '../drive.js';
import { jsonOf, named, tableProblem } from '../problems.js';
import { timeProgram } from '../programs.js';
import { showTime } from '../report.js';
import type { Figure, Line, Row, Setup } from '../row.js';
import { exchange, withServer } from '../server.js';
import { medianTime, repeat } from '../timing.js';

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
  { folder, tiny }: Setup,
): Promise<Pick<Line, 'ours' | 'note'> & { response: string }> {
  return withServer(folder, async ({ url, memory }) => {
    const { seconds, answer } = await repeat(tiny ? 1 : calls, () => async () => {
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
  const [ourCalls, theirCalls] = n > 100 ? [101, 3] : [3001, 7];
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

const largeTable: Row = {
  name: 'soap-large',
  peers: ['xmllint', 'schema'],
  async measure(setup) {
    const { xmllint, schema, folder, tiny } = setup;
    const ids = named('a', tiny ? 20 : 10_000);
    const problem = tableProblem(ids.length, 20);
    const documents = topsisDocuments(jsonOf(problem));
    const { response, ours, note } = await timeCalls(bySolve('topsis', documents), 7, setup);
    // xmllint gives no scores, only its verdict.
    const { answer } = await driveOurs({ method: 'topsis', problem, calls: 1 }, setup);
    requireAgreement('scores', valuesIn(fieldOf(response, 'scores'), ids), answer.scores, 1e-12);

    const file = join(folder, 'table.xml');
    writeFileSync(file, documents.performanceTable);
    const validation =
      xmllint && schema ? await timeProgram(7, xmllint, ['--noout', '--nonet', '--schema', schema, file]) : undefined;
    const work = `TOPSIS by SOAP, 10,000 × 20 (${Math.round(documents.performanceTable.length / 1e6)} MB of XMCDA)`;
    const lines: Line[] = [{ work, ours, against: ['xmllint', validation], target: ['within', 5], note }];
    if (ours.peakBytes === undefined) return lines;
    const memory: Figure = { value: ours.peakBytes, unit: 'bytes' };
    return [...lines, { work: "the server's peak memory over these calls", ours: memory, target: ['atMost', 700e6] }];
  },
};

export const soapRows = [
  ranking('soap-solve', 'ranking 10 values by SOAP `solve`', bySolve, 10, 150),
  ranking('soap-ticket', 'the same by ticket: submit and fetch', byTicket, 10, 40),
  ranking('soap-1000', 'ranking 1,000 values by SOAP `solve`', bySolve, 1000, 150),
  largeTable,
];
