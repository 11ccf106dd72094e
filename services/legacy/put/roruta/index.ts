import { postFactumServices } from './post-factum.js';
import { reducts } from './reducts.js';
import { results } from './results.js';

export const roruta = [...results, ...reducts, ...postFactumServices] as const;
