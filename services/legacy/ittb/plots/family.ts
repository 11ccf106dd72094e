import { sum } from '../../../../src/methods/numerics/statistics.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { Parameter, parameter, type ParameterSet, type Settings } from '../../../../src/model/parameter.js';
import { labelOf } from '../../../../src/model/value.js';
import { GREYS } from '../../drawings.js';
import { ittb } from '../provider.js';

/** Later versions cannot hold an image. */
export const ittbPlot = ittb.with({
  version: '2.2.1',
  laterFamilies: [],
  inferred:
    "The ports and options are those of diviz. What is drawn follows from their names; the original's pictures were not available.",
});

export const OPTIONS = 'An empty label leaves an option at its default.';

/** The hues are Okabe and Ito's, which colour-blind readers tell apart. */
const COLOURS = new Map(
  Object.entries({
    black: '#000000',
    white: '#ffffff',
    red: '#d55e00',
    green: '#009e73',
    blue: '#0072b2',
    yellow: '#f0e442',
    magenta: '#cc79a7',
    cyan: '#56b4e9',
    orange: '#e69f00',
    gray: '#999999',
  }),
);

function colour(description: string): Parameter<string> {
  const expected = `#rrggbb or one of ${[...COLOURS.keys()].join(', ')}`;
  return new Parameter(description, { type: 'text', expected }, (entry) => {
    const text = labelOf(entry)?.trim().toLowerCase() ?? '';
    return COLOURS.has(text) || /^#[\da-f]{6}$/.test(text) ? text : undefined;
  });
}

/** Clients send an empty label for an option that they leave as it is. */
export function blankAsDefault<P extends ParameterSet>(parameters: P): P {
  const lenient = Object.entries(parameters).map(([name, strict]) => [
    name,
    new Parameter(
      strict.description,
      strict.domain,
      (entry) => strict.read(name, labelOf(entry)?.trim() === '' ? undefined : entry),
      strict.fallback,
    ),
  ]);
  return Object.fromEntries(lenient) as P;
}

/** Options that clients send, and that change nothing here. */
export function unused<N extends string>(...names: readonly N[]): Record<N, Parameter<unknown>> {
  const any = new Parameter('It has no effect.', { type: 'text', expected: 'any value' }, (entry) => entry).optional();
  return Object.fromEntries(names.map((name) => [name, any])) as Record<N, Parameter<unknown>>;
}

const use_color = parameter.boolean('Whether to draw in colours instead of greys.').default(false);

export const plot_title = parameter.text('The title.').default('');

export const order = parameter
  .choice('The direction of the order.', ['increasing', 'decreasing'])
  .default('increasing');

export const colourParameters = { use_color, selected_color: colour('The colour.').default('black') };

export function colourOf({ use_color, selected_color }: Settings<typeof colourParameters>): string {
  return use_color ? (COLOURS.get(selected_color) ?? selected_color) : GREYS[0];
}

export const chartParameters = {
  chart_type: parameter.choice('The kind of chart.', ['barChart', 'pieChart']).default('barChart'),
  order,
  use_color,
  initial_color: colour('The colour of the first bar or slice.').default('blue'),
  final_color: colour('The colour of the last; those between are blends.').default('cyan'),
  chart_title: plot_title,
  domain_axis: parameter.text('The heading of the ids.').default(''),
  range_axis: parameter.text('The heading of the values.').default(''),
};

export function styleOf(settings: Settings<typeof chartParameters>): {
  readonly colours: readonly [string, string];
  readonly idsTitle: string;
  readonly valuesTitle: string;
} {
  const [from, to] = [settings.initial_color, settings.final_color].map((name) => COLOURS.get(name) ?? name);
  return {
    colours: settings.use_color ? [from, to] : GREYS,
    idsTitle: settings.domain_axis,
    valuesTitle: settings.range_axis,
  };
}

interface Row {
  readonly id: string;
  readonly name: string;
  /** NaN where there is none. */
  readonly value: number;
}

export const alphabetically = new Intl.Collator('en', { numeric: true }).compare;

const ORDERS = {
  values: (a, b) => a.value - b.value,
  id: (a, b) => alphabetically(a.id, b.id),
  name: (a, b) => alphabetically(a.name, b.name),
} satisfies Record<string, (a: Row, b: Row) => number>;

/** By values, a row without one comes last. */
export function sorted(rows: readonly Row[], by: keyof typeof ORDERS, way: 'increasing' | 'decreasing'): Row[] {
  const isLast = ({ value }: Row): number => Number(by === 'values' && Number.isNaN(value));
  const sign = way === 'increasing' ? 1 : -1;
  return rows.toSorted((a, b) => isLast(a) - isLast(b) || sign * ORDERS[by](a, b) || 0);
}

export function checkShares(rows: readonly Row[], port: string, criterion?: string): void {
  const on = criterion === undefined ? '' : ` on ${quote(criterion)}`;
  const negative = rows.find(({ value }) => value < 0);
  if (negative)
    refuse(port, `the value of ${quote(negative.id)}${on} is ${negative.value}; a pie chart needs 0 or more.`);
  const total = sum(rows.map(({ value }) => value));
  if (total === 0 || total === Infinity)
    refuse(port, `the values${on} sum to ${total}, so they have no shares of a pie.`);
}
