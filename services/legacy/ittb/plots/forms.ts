// The forms of the ITTB plots in diviz. They spell the same choices in several ways.
import { type Field, items } from '../../diviz.js';

const HUES = ['black', 'red', 'blue', 'green', 'yellow', 'magenta', 'cyan'];

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Choices whose values are their ids with a capital. */
export function capitals(...ids: readonly string[]): Record<string, string> {
  return Object.fromEntries(ids.map((id) => [id, capital(id)]));
}

export const hues = { lower: items(...HUES), mixed: capitals(...HUES), upper: items(...HUES.map(capital)) };

export function toggle(name: string, initial: boolean, condition?: Field['if']): Field {
  return { name, choices: items('true', 'false'), default: String(initial), ...(condition && { if: condition }) };
}

/** `use_color` as the field of this number, and then the colours that depend on it. */
export function colourFields(number: number, choices: Field['choices'], names = ['selected_color']): Field[] {
  return [toggle('use_color', false), ...names.map((name) => ({ name, choices, if: { [number]: 'true' } }))];
}

export const nodeShape: Field = {
  name: 'node_shape',
  choices: capitals('rectangle', 'square', 'ellipse', 'circle', 'diamond'),
};

export const chartType: Field = { name: 'chart_type', choices: { bar_chart: 'barChart', pie_chart: 'pieChart' } };

/** The last fields of a chart, from this number on. */
export function chartFields(number: number): Field[] {
  return [
    ...colourFields(number, hues.lower, ['initial_color', 'final_color']),
    { name: 'chart_title' },
    { name: 'domain_axis', if: { 1: 'bar_chart' } },
    { name: 'range_axis', if: { 1: 'bar_chart' } },
  ];
}
