/** Decision Deck names that we know and do not serve: why not, and the nearest service of ours. */
const UNSERVED: readonly (readonly [names: readonly string[], reason: string, nearest?: string])[] = [
  [['SRMP_ranking-R-MCDA'], 'the names of its ports are not known', 'srmp'],
  [
    ['MRSort_inference_approx-R-MCDA', 'MRSortInferenceApprox-R-MCDA', 'MRSort-LargePerfDiff_inference_approx-R-MCDA'],
    'its outputs and most of its parameters are not known',
    'mrSortInference',
  ],
  [['UTASTAR-PyXMCDA', 'ACUTA-PyXMCDA'], 'the names of most of its inputs are not known', 'uta'],
  [
    ['plotNumericPerformanceTable-PyXMCDA'],
    'its outputs and most of its parameters are not known',
    'plotNumericPerformanceTable-ITTB',
  ],
  [
    ['Outranking-PrefRank_scores-PUT', 'Outranking-ScoreBin_scores-PUT'],
    'its outputs and its formulas are not known',
    'promethee2',
  ],
  [['consistencyTest-ITTB'], 'the names of its ports and its linear programmes are not known', 'macbeth'],
  [['plotFuzzyCategoriesValues-ITTB'], 'the layout of its answer is not known'],
  [
    ['CondorcetRobustWeightsAndThresholds-PyXMCDA'],
    'its only recorded answer breaks a bound of its own input',
    'weightsFromCondorcetAndPreferences-PyXMCDA',
  ],
  [['generateXMCDAReport-RXMCDA'], 'it has no ports, and only joined the files of a folder', 'convertXMCDA'],
  [['OWA-URV', 'OWAWeightsDivergence-URV'], 'it is an XMCDA 2 edition with other inputs', 'owa'],
  [['ULOWA-URV'], 'it is an XMCDA 2 edition with other inputs', 'ULOWA_aggregation-URV'],
  [['mccPlotClusters-ws-Mcc'], 'its picture is not known', 'plotAlternativesAssignments-ITTB'],
  [['MccP-PyXMCDA'], 'its computation is not known', 'mccClusters-ws-Mcc'],
  [
    [
      'inconsistencyResolution-CppXMCDA',
      'IRIS-testInconsistency-CppXMCDA',
      'ElectreTri1GroupDisaggregationSharedProfiles-J-MCDA',
    ],
    'its computation is not known',
    'mrSortInference',
  ],
];

export const unserved: ReadonlyMap<string, { readonly reason: string; readonly nearest?: string }> = new Map(
  UNSERVED.flatMap(([names, reason, nearest]) => names.map((name) => [name, { reason, nearest }] as const)),
);

/** What to tell one who asks for such a name. */
export function whyNotServed(name: string): string | undefined {
  const known = unserved.get(name);
  if (!known) return undefined;
  const pointer = known.nearest ? `The nearest service here is ${known.nearest}.` : 'No service here does its job.';
  return `${name} is a Decision Deck service that is not served: ${known.reason}. ${pointer}`;
}
