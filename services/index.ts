import { Catalogue } from '../src/service/catalogue.js';
import { analysisServices } from './analysis/index.js';
import { consensus } from './consensus/index.js';
import { converters } from './converters/index.js';
import { learning } from './learning/index.js';
import { legacy } from './legacy/index.js';
import { matching } from './matching/index.js';
import { optimization } from './optimization/index.js';
import { outranking } from './outranking/index.js';
import { payoff } from './payoff/index.js';
import { preparation } from './preparation/index.js';
import { scoring } from './scoring/index.js';
import { referenceProfiles } from './srmp/index.js';
import { weighting } from './weighting/index.js';
import { withFame } from './well-known.js';

const methods = [
  ...scoring,
  ...consensus,
  ...optimization,
  ...weighting,
  ...payoff,
  ...outranking,
  ...learning,
  ...referenceProfiles,
  ...matching,
  ...preparation,
] as const;

export const services = [...methods, ...analysisServices(methods), ...converters, ...legacy] as const;

export const catalogue = new Catalogue(services.map(withFame));
