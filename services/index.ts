import { Catalogue } from '../src/service/catalogue.js';
import { converters } from './converters/index.js';
import { scoring } from './scoring/index.js';

export const services = [...scoring, ...converters] as const;

export const catalogue = new Catalogue(services);
