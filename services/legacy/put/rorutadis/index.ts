import group from './group.js';
import { postFactum } from './post-factum.js';
import reducts from './reducts.js';
import { results } from './results.js';

export const rorutadis = [...results, ...postFactum, reducts, group] as const;
