import { activeIds, type Member } from '../../../../src/model/fragment.js';
import { Parameter, parameter, type ParameterSet, type Settings } from '../../../../src/model/parameter.js';
import { labelOf } from '../../../../src/model/value.js';
import type { Plot } from '../../../../src/engine/answer/pictures.js';
import { output } from '../../../../src/engine/declare.js';
import { ittb } from '../provider.js';

/** Later versions cannot hold an image. */
export const ittbPlot = ittb.with({ version: '2.2.1', laterFamilies: [] });

export const plotOutput = output('alternativeValue', 'The plot, a PNG in base64 at value/image.').drawn({
  name: 'plot',
  title: 'Plot',
  draw: async ({ value }) => (value as Partial<Plot> | null)?.svg,
});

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

export const styleParameters = {
  use_color: parameter.boolean('Whether to draw in colours instead of greys.').default(false),
  initial_color: colour('The colour of the first alternative.').default('blue'),
  final_color: colour('The colour of the last alternative; those between are blends.').default('cyan'),
  chart_title: parameter.text('The title.').default(''),
  domain_axis: parameter.text('The heading of the alternatives.').default(''),
  range_axis: parameter.text('The heading of the values.').default(''),
};

export function styleOf(settings: Settings<typeof styleParameters>): {
  readonly colours: readonly [string, string];
  readonly idsTitle: string;
  readonly valuesTitle: string;
} {
  const [from, to] = [settings.initial_color, settings.final_color].map((name) => COLOURS.get(name) ?? name);
  return {
    colours: settings.use_color ? [from, to] : ['#444444', '#cccccc'],
    idsTitle: settings.domain_axis,
    valuesTitle: settings.range_axis,
  };
}

/** Those of the ids that the list, if there is one, has as active members. */
export function listed(ids: readonly string[], members: readonly Member[] | undefined): string[] {
  const active = new Set(members ? activeIds(members) : ids);
  return ids.filter((id) => active.has(id));
}

export const INFERRED = `An empty label leaves an option at its default. The defaults, the names of the colours, the XMCDA version of the
answer and the look of the plot are ours: the original's description and its pictures were not available.`;
