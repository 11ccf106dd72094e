import { Catalogue } from '../src/engine/catalogue.js';
import { analysisServices } from './analysis/index.js';
import { groups } from './groups/index.js';
import { converters } from './converters/index.js';
import { efficiency } from './efficiency/index.js';
import { learning } from './learning/index.js';
import { legacy } from './legacy/index.js';
import { outranking } from './outranking/index.js';
import { payoff } from './payoff/index.js';
import { preparation } from './preparation/index.js';
import { scoring } from './scoring/index.js';
import { sorting } from './sorting/index.js';
import { weighting } from './weighting/index.js';
import { withFame } from './well-known.js';

const methods = [
  ...scoring,
  ...groups,
  ...efficiency,
  ...weighting,
  ...payoff,
  ...outranking,
  ...sorting,
  ...learning,
  ...preparation,
] as const;

export const services = [...methods, ...analysisServices(methods), ...converters, ...legacy] as const;

export const catalogue = new Catalogue(services.map(withFame));
