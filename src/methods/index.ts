// Written by npm run generate.
export * from './scoring/index.js';
export * from './weighting/index.js';
export * from './outranking/index.js';
export * from './sorting/index.js';
export * from './analysis/index.js';
export * from './capacities/index.js';
export * from './efficiency/index.js';
export * from './fuzzy/index.js';
export * from './groups/index.js';
export * from './learning/index.js';
export * from './payoff/index.js';
export * from './preparation/index.js';
