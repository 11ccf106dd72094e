export { borda } from './borda.js';
export { copeland } from './copeland.js';
export { aggregateJudgements } from './aggregate-judgements.js';
