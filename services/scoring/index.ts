import topsis from './topsis.js';

export const scoring = [topsis] as const;
