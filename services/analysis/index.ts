import type { Service } from '../../src/engine/service.js';
import { methods as allMethods } from '../methods.js';
import { type CompareMethodsService, compareMethodsService } from './compare-methods.js';
import { type RankAcceptabilityService, rankAcceptabilityService } from './rank-acceptability.js';
import { type RankReversalService, rankReversalService } from './rank-reversal.js';
import { type WeightStabilityService, weightStabilityService } from './weight-stability.js';
import { type RankingService, rankingServices } from './wrapped-method.js';

type Analyses<S extends Service> = readonly [
  RankAcceptabilityService<S>,
  WeightStabilityService<S>,
  RankReversalService<S>,
  CompareMethodsService<S>,
];

/** The analyses over all of these services that rank the rows of a table. */
function analysisServices<S extends Service>(services: readonly S[]): Analyses<RankingService<S>> {
  const methods = rankingServices(services);
  return [
    rankAcceptabilityService(methods),
    weightStabilityService(methods),
    rankReversalService(methods),
    compareMethodsService(methods),
  ];
}

export const analysis = analysisServices(allMethods);
