import type { Service } from '../src/engine/service.js';

/** The methods that a newcomer is offered first, in this order. A pasted sheet goes to the first. */
export const TITLES = new Map([
  ['topsis', 'TOPSIS'],
  ['saw', 'Weighted sum'],
  ['promethee2', 'PROMETHEE II'],
  ['electre3', 'ELECTRE III'],
  ['vikor', 'VIKOR'],
  ['maut', 'MAUT'],
  ['electre1', 'ELECTRE I'],
  ['electre1v', 'ELECTRE Iv'],
  ['electre1s', 'ELECTRE IS'],
  ['electreTri', 'ELECTRE TRI'],
  ['mrSort', 'MR-Sort'],
  ['ahp', 'AHP'],
  ['bestWorstWeights', 'Best-worst method'],
  ['entropyWeights', 'Entropy weights'],
  ['criticWeights', 'CRITIC'],
  ['uta', 'UTA'],
  ['utadis', 'UTADIS'],
  ['rankAcceptability', 'Rank acceptability'],
  ['weightStability', 'Weight stability'],
  ['rankReversal', 'Rank reversal'],
  ['compareMethods', 'Method comparison'],
  ['groupRanking', 'Group ranking'],
  ['fuzzyTopsis', 'Fuzzy TOPSIS'],
  ['promethee5', 'PROMETHEE V'],
  ['screen', 'Screening'],
  ['rankOrderWeights', 'Weights from an order'],
  ['robustRanking', 'Robust ranking'],
  ['robustSorting', 'Robust sorting'],
  ['mrSortInference', 'MR-Sort from examples'],
  ['csvToXMCDA-table', 'Spreadsheet to XMCDA'],
  ['convertXMCDA', 'XMCDA to another version'],
  ['aggregateJudgements', 'Merged judgements'],
]);

export function withTitle(service: Service): Service {
  const title = TITLES.get(service.name);
  return title ? { ...service, featured: { title, place: [...TITLES.keys()].indexOf(service.name) } } : service;
}
