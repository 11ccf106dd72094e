// Every service at once, for the types, the generated files and the tests. Entry points take `lazy.ts`.
import { Catalogue } from '../src/engine/catalogue.js';
import { analysis } from './analysis/index.js';
import { converters } from './converters/index.js';
import { legacy } from './legacy/index.js';
import { methods } from './methods.js';
import { withTitle } from './well-known.js';

export type BuiltIn = (typeof methods | typeof analysis | typeof converters | typeof legacy)[number];

export const services: readonly BuiltIn[] = [...methods, ...analysis, ...converters, ...legacy];

export const catalogue = new Catalogue(services.map(withTitle));
