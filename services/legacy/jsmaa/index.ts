import smaa2 from './smaa2.js';

export const jsmaa = [smaa2] as const;
