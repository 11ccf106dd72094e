// What it costs to start the command and the server.
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/formats/package-path.js';
import { commandOf, timeProgram } from '../programs.js';
import type { Line, Row } from '../row.js';
import { SETTLE_MS, withServer } from '../server.js';
import { medianTime } from '../timing.js';

const command: Row = {
  name: 'command',
  peers: [],
  async measure(setup) {
    const sheet = packagePath('examples', 'offers.csv');
    const calls = setup.tiny ? 1 : 21;
    const ours = await timeProgram(calls, process.execPath, [
      commandOf(setup),
      'run',
      'topsis',
      '--in',
      `problem=${sheet}`,
    ]);
    const bare = await timeProgram(calls, process.execPath, ['-e', '0']);
    return [
      {
        work: '`xmcda run topsis` on a small sheet',
        ours,
        against: ['`node -e 0`', bare],
        target: ['within', 6],
        release: ['within', 1.1],
      },
    ];
  },
};

const server: Row = {
  name: 'server',
  peers: [],
  async measure(setup) {
    const { tiny } = setup;
    const seconds: number[] = [];
    while (seconds.length < (tiny ? 0 : 4)) seconds.push(await withServer(setup, async (one) => one.readySeconds));
    const idle = await withServer(setup, async ({ readySeconds, memory }) => {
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
      {
        work: "the idle server's memory, with its workers",
        ours: { value: idle, unit: 'bytes' },
        target: ['atMost', 250e6],
      },
    ];
  },
};

export const startRows = [command, server];
