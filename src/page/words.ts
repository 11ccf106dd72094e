import type { ServiceEntry } from '../engine/describe-form.js';
import type { Purpose } from '../engine/service.js';

export const PURPOSES: Readonly<Record<Purpose, readonly [verb: string, aim: string]>> = {
  rank: ['Rank', 'Order the alternatives from best to worst'],
  choose: ['Choose', 'Keep a shortlist of the best'],
  sort: ['Sort', 'Put each alternative in a category'],
  weigh: ['Weigh', 'Find how much each criterion counts'],
  learn: ['Learn', 'Fit a model to past decisions'],
  analyse: ['Analyse', 'See how far a ranking can be trusted'],
  convert: ['Convert', 'Turn data into another form'],
};

export const titleOf = ({ name, featured }: ServiceEntry): string => featured?.title ?? name;
