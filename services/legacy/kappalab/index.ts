import { identifications } from './identifications.js';
import { indices } from './indices.js';

export const kappalab = [...indices, ...identifications] as const;
