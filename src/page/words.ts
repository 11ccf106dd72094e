import type { ServiceDescription } from '../engine/describe.js';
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

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `criteriaScales` and `criteria_scales` both give "Criteria scales". */
export function labelOf(name: string): string {
  return capitalised(
    name.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (initial) => ` ${initial.toLowerCase()}`).replaceAll('_', ' '),
  );
}

export const titleOf = ({ name, featured }: ServiceDescription): string => featured?.title ?? name;

export const count = (n: number): string => n.toLocaleString('en');

export const counted = (n: number, one: string, many = `${one}s`): string => `${count(n)} ${n === 1 ? one : many}`;

export function listed(ids: readonly string[], most = 5): string {
  const rest = ids.length > most ? [`${count(ids.length - most)} more`] : [];
  return new Intl.ListFormat('en-GB').format([...ids.slice(0, most), ...rest]);
}

/** Never rounds "nearly always" up to 100%, nor "seldom" down to 0%. */
export function percent(share: number): string {
  const rounded = Math.round(share * 100);
  if (rounded === 100 && share < 1 - 1e-9) return 'over 99%';
  return rounded === 0 && share > 0 ? 'under 1%' : `${rounded}%`;
}
