// Requests a second, under wrk.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireAgreement } from '../agreement.js';
import { envelope, fieldOf, topsisDocuments, valuesIn } from '../documents.js';
import { jsonOf, type JsonProblem, named, tableProblem } from '../problems.js';
import { runProgram } from '../programs.js';
import type { Figure, Row, Setup } from '../row.js';
import { exchange, withServer } from '../server.js';
import { median } from '../timing.js';

const JSON_TYPE = 'application/json';
const ROUNDS = 3;
/** V8 compiles a new server's code for about as long, if it has only two cores. */
const WARM_UP_SECONDS = 15;

/** The median of a few rounds, after one to warm up. */
async function rateOf(
  url: string,
  body: string | undefined,
  { wrk = '', folder, tiny }: Setup,
  type = JSON_TYPE,
): Promise<Figure> {
  const script = join(folder, 'request.lua');
  const post = `wrk.method = "POST"\nwrk.headers["Content-Type"] = "${type}"\nwrk.body = [==[${body}]==]\n`;
  writeFileSync(script, body === undefined ? '' : post);
  const rates: number[] = [];
  while (rates.length <= (tiny ? 0 : ROUNDS)) {
    const seconds = rates.length > 0 ? 2 : tiny ? 4 : WARM_UP_SECONDS;
    const { output } = await runProgram(wrk, ['-t1', '-c16', `-d${seconds}s`, '--timeout', '10s', '-s', script, url]);
    const rate = Number(/Requests\/sec:\s*([\d.]+)/.exec(output)?.[1]);
    if (!(rate > 0) || /Non-2xx|timeout [1-9]/.test(output)) throw new Error(`Requests failed under load: ${output}`);
    rates.push(rate);
  }
  return { value: median(rates.slice(-ROUNDS)), unit: 'per second' };
}

function mcdssRequest({ performanceTable: { columns, rows }, criteriaScales, weights }: JsonProblem): string {
  const alternatives = Object.entries(rows).map(([Name, Values]) => ({ Name, Values }));
  return JSON.stringify({
    Decision_Matrix: {
      Number_of_alternatives: alternatives.length,
      Number_of_criteria: columns.length,
      Criteria: columns,
      Alternatives: alternatives,
    },
    Criteria_Details: {
      Number_of_criteria: columns.length,
      Weights: columns.map((id) => weights[id]),
      Optimization_Type: columns.map((id) => Number(criteriaScales[id] === 'min')),
    },
  });
}

async function mcdssRate(problem: JsonProblem, ourAnswer: string, setup: Setup): Promise<Figure | undefined> {
  if (setup.mcdss === undefined) return undefined;
  const [url, body] = [`${setup.mcdss.replace(/\/+$/, '')}/mcdss/topsis`, mcdssRequest(problem)];
  const { scores } = JSON.parse(ourAnswer) as { scores: Record<string, number> };
  const theirs = JSON.parse(await exchange(url, body, JSON_TYPE)) as { Alternative: string; Score: number }[];
  const theirScores = Object.keys(scores).map((id) => theirs.find((one) => one.Alternative === id)?.Score ?? null);
  // It rounds to four decimals.
  requireAgreement('scores', Object.values(scores), theirScores, 5.1e-5);
  return rateOf(url, body, setup);
}

const jsonRate: Row = {
  name: 'json-rate',
  peers: ['wrk', 'mcdss'],
  async measure(setup) {
    if (setup.wrk === undefined) return [];
    const problem = jsonOf(tableProblem(10, 4));
    const body = JSON.stringify(problem);
    const { answer, ours, health } = await withServer(setup, async ({ url, memory }) => ({
      answer: await exchange(`${url}/api/topsis`, body, JSON_TYPE),
      ours: { ...(await rateOf(`${url}/api/topsis`, body, setup)), peakBytes: memory() },
      health: setup.isRelease ? undefined : await rateOf(`${url}/health`, undefined, setup),
    }));
    const theirs = await mcdssRate(problem, answer, setup);
    return [
      { work: 'TOPSIS in JSON, 10 × 4, under wrk', ours, against: ['MCDSS', theirs], target: ['faster', 2] },
      { work: 'the same', ours, against: ['our `/health`', health], target: ['within', 3], release: 'none' },
    ];
  },
};

const soapRate: Row = {
  name: 'soap-rate',
  peers: ['wrk'],
  async measure(setup) {
    if (setup.wrk === undefined) return [];
    const body = envelope('topsis', 'solve', topsisDocuments(jsonOf(tableProblem(10, 4)))).toString();
    return withServer(setup, async ({ url, memory }) => {
      // A refusal is a 200 too, but has no ranks.
      const answer = valuesIn(fieldOf(await exchange(`${url}/soap/topsis`, body), 'ranks'), named('a', 10)).join();
      const rate = await rateOf(`${url}/soap/topsis`, body, setup, 'text/xml; charset=utf-8');
      const ours = { ...rate, peakBytes: memory() };
      return [{ work: 'TOPSIS in XMCDA over SOAP, 10 × 4, under wrk', ours, release: ['faster', 2], answer }];
    });
  },
};

export const rateRows = [jsonRate, soapRate];
