import srmp from './srmp.js';
import srmpInference from './srmp-inference.js';

export const referenceProfiles = [srmp, srmpInference] as const;
