// rankAcceptability through the server, with its 10,000 draws.
import { setTimeout as sleep } from 'node:timers/promises';
import { jsonOf, tableProblem, THRESHOLDS } from '../problems.js';
import type { Line, Row, Setup } from '../row.js';
import { exchange, SETTLE_MS, withServer } from '../server.js';
import { medianTime, repeat } from '../timing.js';

/** One call to a new server, which may be kept to some `cores`. */
function timeCall(
  method: string,
  inputs: object,
  setup: Setup,
  cores?: string,
): Promise<Pick<Line, 'ours' | 'answer'>> {
  const body = JSON.stringify({ ...inputs, parameters: { method, samples: setup.tiny ? 10 : 10_000, seed: 1 } });
  return withServer(
    setup,
    async ({ url, readySeconds, memory }) => {
      await sleep(setup.tiny ? 0 : Math.max(0, SETTLE_MS - 1000 * readySeconds));
      const call = (): Promise<string> => exchange(`${url}/api/rankAcceptability`, body, 'application/json');
      const { seconds, answer } = await repeat(1, () => call);
      const { acceptabilities, centralWeights, pairwiseWins } = JSON.parse(answer) as Record<string, unknown>;
      if (!acceptabilities) throw new Error(`There are no acceptabilities: ${answer.slice(0, 600)}`);
      return {
        ours: medianTime(seconds, memory()),
        answer: JSON.stringify([acceptabilities, centralWeights, pairwiseWins]),
      };
    },
    setup.taskset && cores ? [setup.taskset, '--cpu-list', cores] : [],
  );
}

const ofTopsis: Row = {
  name: 'acceptability-topsis',
  peers: [],
  async measure(setup) {
    const { performanceTable, criteriaScales } = jsonOf(tableProblem(setup.tiny ? 20 : 1000, 10));
    const call = await timeCall('topsis', { performanceTable, criteriaScales }, setup);
    return [{ work: 'rankAcceptability of TOPSIS, 1,000 × 10, through the server', ...call, release: ['faster', 3] }];
  },
};

const ofElectre: Row = {
  name: 'acceptability-electre3',
  peers: ['taskset'],
  async measure(setup) {
    const { performanceTable, criteriaScales } = jsonOf(tableProblem(50, 10));
    const criteriaThresholds = Object.fromEntries(performanceTable.columns.map((id) => [id, THRESHOLDS]));
    const inputs = { performanceTable, criteriaScales, criteriaThresholds };
    const onTwo = await timeCall('electre3', inputs, setup, '0,1');
    const onOne = setup.taskset && !setup.isRelease ? await timeCall('electre3', inputs, setup, '0') : undefined;
    if (onOne && onOne.answer !== onTwo.answer) throw new Error('The answers on one core and on two differ.');
    const work = 'rankAcceptability of ELECTRE III, 50 × 10, through the server on two cores';
    return [{ work, ...onTwo, against: ['on one core', onOne?.ours], target: ['faster', 1.6] }];
  },
};

export const acceptabilityRows = [ofTopsis, ofElectre];
