// Numbers and lists as they stand in a sentence.
import { quote } from './errors.js';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `criteriaScales` and `criteria_scales` both give "Criteria scales". */
export function labelOf(name: string): string {
  return capitalised(
    name.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (initial) => ` ${initial.toLowerCase()}`).replaceAll('_', ' '),
  );
}

export const count = (n: number): string => n.toLocaleString('en');

export const counted = (n: number, one: string, many = `${one}s`): string => `${count(n)} ${n === 1 ? one : many}`;

/** "a, b and c", or the first few and how many more. */
export function listed(items: readonly string[], most = 5): string {
  const rest = items.length > most ? [`${count(items.length - most)} more`] : [];
  return new Intl.ListFormat('en-GB').format([...items.slice(0, most), ...rest]);
}

/** Ids in quotes, for the middle of a sentence. */
export const named = (ids: Iterable<string>): string => listed(Array.from(ids, quote));

/** Never rounds "nearly always" up to 100%, nor "seldom" down to 0%. */
export function percent(share: number): string {
  const rounded = Math.round(share * 100);
  if (rounded === 100 && share < 1 - 1e-9) return 'over 99%';
  return rounded === 0 && share > 0 ? 'under 1%' : `${rounded}%`;
}

/** Four significant digits, and all that stand before the point. */
export const rounded = (x: number): string => String(Math.abs(x) >= 1000 ? Math.round(x) : Number(x.toPrecision(4)));
