import type { Service } from '../../src/engine/service.js';
import { methods } from '../methods.js';
import { type BreakEvenService, breakEvenService } from './break-even.js';
import { type CategoryAcceptabilityService, categoryAcceptabilityService } from './category-acceptability.js';
import { type CompareMethodsService, compareMethodsService } from './compare-methods.js';
import { type ExplainPairService, explainPairService } from './explain-pair.js';
import { type GroupRankingService, groupRankingService } from './group-ranking.js';
import { type HierarchyRankingService, hierarchyRankingService } from './hierarchy-ranking.js';
import { type RankAcceptabilityService, rankAcceptabilityService } from './rank-acceptability.js';
import { type RankReversalService, rankReversalService } from './rank-reversal.js';
import { type WeightStabilityService, weightStabilityService } from './weight-stability.js';
import { type RankingService, rankingServices, type SortingService, sortingServices } from './wrapped-method.js';

type Analyses<Ranking extends Service, Sorting extends Service> = readonly [
  RankAcceptabilityService<Ranking>,
  WeightStabilityService<Ranking | Sorting>,
  RankReversalService<Ranking>,
  CompareMethodsService<Ranking>,
  ExplainPairService<Ranking>,
  BreakEvenService<Ranking | Sorting>,
  CategoryAcceptabilityService<Sorting>,
  HierarchyRankingService<Ranking>,
  GroupRankingService<Ranking>,
];

/** The analyses over all of these services that rank or sort the rows of a table. */
function analysisServices<S extends Service>(services: readonly S[]): Analyses<RankingService<S>, SortingService<S>> {
  const [ranking, sorting] = [rankingServices(services), sortingServices(services)];
  const either = [...new Set([...ranking, ...sorting])];
  return [
    rankAcceptabilityService(ranking),
    weightStabilityService(either),
    rankReversalService(ranking),
    compareMethodsService(ranking),
    explainPairService(ranking),
    breakEvenService(either),
    categoryAcceptabilityService(sorting),
    hierarchyRankingService(ranking),
    groupRankingService(ranking),
  ];
}

export const analysis = analysisServices(methods);
