import { refuse } from '../../../src/model/errors.js';
import { type Input, input } from '../../../src/engine/declare.js';
import type { Entry } from '../../../src/model/value.js';
import { alternativesInput } from '../ports.js';
import { conceptOutput, flats, tauBetween } from './family.js';
import { rxmcda } from './provider.js';

type Port = `alternativesValues${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10}`;
type Values = ReadonlyMap<string, Entry>;

const PORTS = Array.from({ length: 10 }, (_, k) => `alternativesValues${k + 1}` as Port);

const lists = Object.fromEntries(
  PORTS.map((port) => [port, input('alternativesValues', 'Scores or ranks.').optional()]),
);

export default rxmcda.service({
  name: 'multipleAlternativesValuesKendalls-RXMCDA',
  purpose: 'analyse',
  summary: "Measures Kendall's tau-b between each two of several rankings.",
  description: `The lists that were sent, two or more, are numbered from 1 in the order of their ports and without gaps. The id \`i,j\` has
what \`alternativesValuesKendall-RXMCDA\` gives for the lists \`i\` and \`j\`.`,
  legacy: {
    version: '2.1.0',
    successor: 'compareMethods',
    differences: 'It takes ten lists at most.',
    divizSettings: {
      ids: /^nbEntries$/,
      read: (stored) => ({ unsent: PORTS.slice(Number(stored('nbEntries') || 3)) }),
    },
  },
  inputs: {
    alternatives: alternativesInput,
    ...(lists as Record<Port, Input<Values | undefined, 'alternativesValues'>>),
  },
  outputs: { kendall: conceptOutput('alternativesValues', 'kendallCorrelation', 'Tau-b for each pair of lists.') },
  diviz: { outputs: { 'kendall-output': 'kendall' } },
  example: {
    alternatives: flats,
    alternativesValues1: { harbour: 1, centre: 2, park: 3, suburb: 4 },
    alternativesValues2: { harbour: 1, centre: 4, park: 2, suburb: 2 },
    alternativesValues3: { harbour: 2, centre: 1, park: 3, suburb: 4 },
  },
  solve(problem) {
    const sent = PORTS.filter((port) => problem[port]);
    if (sent.length < 2)
      refuse(PORTS.filter((port) => !problem[port])[0], 'this input is missing; two lists or more are needed.');
    const given = problem as Record<Port, Values> & typeof problem;
    const taus = sent.flatMap((one, i) =>
      sent.slice(i + 1).map((other, k) => [`${i + 1},${i + k + 2}`, tauBetween(given, one, other).value] as const),
    );
    return { kendall: new Map(taus) };
  },
});
