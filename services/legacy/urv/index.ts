import { labelServices } from './labels.js';
import { owaServices } from './owa.js';

export const urv = [...owaServices, ...labelServices] as const;
