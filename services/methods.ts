// Written by npm run generate.
import { scoring } from './scoring/index.js';
import { weighting } from './weighting/index.js';
import { outranking } from './outranking/index.js';
import { sorting } from './sorting/index.js';
import { capacities } from './capacities/index.js';
import { efficiency } from './efficiency/index.js';
import { fuzzy } from './fuzzy/index.js';
import { groups } from './groups/index.js';
import { learning } from './learning/index.js';
import { payoff } from './payoff/index.js';
import { preparation } from './preparation/index.js';

export const methods = [
  ...scoring,
  ...weighting,
  ...outranking,
  ...sorting,
  ...capacities,
  ...efficiency,
  ...fuzzy,
  ...groups,
  ...learning,
  ...payoff,
  ...preparation,
] as const;
