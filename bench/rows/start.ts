// What it costs to start the command and the server.
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/formats/package-path.js';
import { timeProgram, XMCDA } from '../programs.js';
import type { Line, Row } from '../row.js';
import { withServer } from '../server.js';
import { medianTime } from '../timing.js';

/** Long enough for the server's first thread to have started. */
const SETTLE_MS = 3000;

const command: Row = {
  name: 'command',
  peers: [],
  async measure({ tiny }) {
    const sheet = packagePath('examples', 'offers.csv');
    const calls = tiny ? 1 : 21;
    const ours = await timeProgram(calls, process.execPath, [XMCDA, 'run', 'topsis', '--in', `problem=${sheet}`]);
    const bare = await timeProgram(calls, process.execPath, ['-e', '0']);
    return [
      { work: '`xmcda run topsis` on a small sheet', ours, against: ['`node -e 0`', bare], target: ['within', 6] },
    ];
  },
};

const server: Row = {
  name: 'server',
  peers: [],
  async measure({ folder, tiny }) {
    const seconds: number[] = [];
    while (seconds.length < (tiny ? 0 : 4)) seconds.push(await withServer(folder, async (one) => one.readySeconds));
    const idle = await withServer(folder, async ({ readySeconds, memory }) => {
      seconds.push(readySeconds);
      await sleep(tiny ? 0 : SETTLE_MS);
      return memory('VmRSS');
    });
    const ready: Line = {
      work: "the server's start, to its first answer",
      ours: medianTime(seconds),
      target: ['atMost', 1.5],
    };
    if (idle === undefined) return [ready];
    return [
      ready,
      { work: "the idle server's memory", ours: { value: idle, unit: 'bytes' }, target: ['atMost', 200e6] },
    ];
  },
};

export const startRows = [command, server];
