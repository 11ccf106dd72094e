import type { Service } from '../../src/service/service.js';
import { compareMethodsService, type CompareMethodsService } from './compare-methods.js';
import { rankAcceptabilityService, type RankAcceptabilityService } from './rank-acceptability.js';
import { rankReversalService, type RankReversalService } from './rank-reversal.js';
import smaa2 from './smaa2.js';
import { weightStabilityService, type WeightStabilityService } from './weight-stability.js';
import { type RankingService, rankingServices } from './wrapped-method.js';

type Analyses<S extends Service> = readonly [
  RankAcceptabilityService<S>,
  WeightStabilityService<S>,
  RankReversalService<S>,
  CompareMethodsService<S>,
  typeof smaa2,
];

/** The analyses over all of these services that rank the rows of a table. */
export function analysisServices<S extends Service>(services: readonly S[]): Analyses<RankingService<S>> {
  const methods = rankingServices(services);
  return [
    rankAcceptabilityService(methods),
    weightStabilityService(methods),
    rankReversalService(methods),
    compareMethodsService(methods),
    smaa2,
  ];
}
