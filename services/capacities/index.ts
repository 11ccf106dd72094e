import choquet from './choquet.js';
import choquetInference from './choquet-inference.js';
import owa from './owa.js';

export const capacities = [choquet, choquetInference, owa] as const;
