import aggregateJudgements from './aggregate-judgements.js';
import borda from './borda.js';
import copeland from './copeland.js';

export const groups = [copeland, borda, aggregateJudgements] as const;
