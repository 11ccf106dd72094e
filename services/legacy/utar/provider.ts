import type { Edition } from '../diviz.js';
import { Provider } from '../provider.js';

export const utar = new Provider({ provider: 'UTAR', version: '2.0.0', diviz: { versions: ['1.0'] } });

const SHORT_IDS = {
  alternatives: 'alt',
  alternativesIndifferences: 'altComp2',
  alternativesPreferences: 'altComp1',
  alternativesRanking: 'altRank',
  criteria: 'crit',
  performanceTable: 'perfTable',
  preferencesDirections: 'prefDir',
  segments: 'critSeg',
};

/** The edition in which diviz knows these inputs, and the messages, by UTAR's own ids. */
export function shortIds(...inputs: readonly (keyof typeof SHORT_IDS)[]): Edition {
  return {
    inputs: Object.fromEntries(inputs.map((port) => [SHORT_IDS[port], port])),
    outputs: { logMessage: 'messages' },
  };
}
