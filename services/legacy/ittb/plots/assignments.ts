import { numbersFor } from '../../../../src/methods/common/problem.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { Assignment } from '../../../../src/model/fragment.js';
import { parameter } from '../../../../src/model/parameter.js';
import { plot } from '../../../../src/engine/answer/pictures.js';
import { contentOf, Input } from '../../../../src/engine/declare.js';
import { items } from '../../diviz.js';
import * as flats from '../../examples.js';
import { alternativesPlot, leftOut, listed } from '../../plots.js';
import { activeAmong, conceptInput, membersInput } from '../../ports.js';
import {
  alphabetically,
  blankAsDefault,
  colourOf,
  colourParameters,
  ittbPlot,
  OPTIONS,
  plot_title,
  unused,
} from './family.js';
import { capitals, colourFields, hues, toggle } from './forms.js';

const PORT = 'alternativesAffectations';

const categories = new Input(
  'categories',
  {
    description: 'The categories, with their ranks; inactive ones are not drawn.',
    required: false,
    alsoReads: ['categoriesValues'],
  },
  ({ fragments }) => ({ members: contentOf(fragments, 'categories'), ranks: contentOf(fragments, 'categoriesValues') }),
).optional();

/** An interval also covers the categories whose ranks lie between those of its ends. */
function categoriesOf(target: Assignment, ranks: ReadonlyMap<string, number>): readonly string[] {
  if (typeof target === 'string') return [target];
  if (!('lower' in target)) return target;
  const [one = NaN, other = NaN] = [ranks.get(target.lower), ranks.get(target.upper)];
  const between = [...ranks].filter(([, rank]) => (rank - one) * (rank - other) < 0).map(([id]) => id);
  return [...new Set([target.lower, ...between, target.upper])];
}

export default ittbPlot.service({
  name: 'plotAlternativesAssignments-ITTB',
  purpose: 'convert',
  summary: 'Draws a box for each category, with its alternatives.',
  description: `An alternative with several categories stands in each. For an interval those are its two ends and, where \`categories\`
has ranks, all between them. ${OPTIONS}`,
  legacy: { parametersPort: 'options' },
  inputs: {
    alternatives: membersInput('alternatives'),
    categories,
    [PORT]: conceptInput('alternativesAssignments', 'The categories of each alternative.'),
  },
  parameters: blankAsDefault({
    plot_title,
    order: parameter
      .choice('The order of the boxes: by id, or by the ranks in categories.', [
        'increasing',
        'decreasing',
        'categories',
      ])
      .default('increasing'),
    ...colourParameters,
    ...unused('categories_shape', 'plots_display', 'unique_plot'),
  }),
  outputs: { alternativesAffectationsPlot: alternativesPlot },
  diviz: {
    forms: {
      options: [
        null,
        { name: 'plot_title' },
        toggle('unique_plot', true),
        { name: 'plots_display', choices: capitals('column', 'line', 'grid'), if: { 3: 'true' } },
        { name: 'order', choices: items('increasing', 'decreasing', 'categories') },
        ...colourFields(6, hues.mixed),
        { name: 'categories_shape', choices: items('rectangle', 'oval', 'diamond'), default: 'oval' },
      ],
    },
  },
  example: { alternatives: flats.alternatives, [PORT]: { harbour: 'visit', centre: 'maybe', suburb: 'maybe' } },
  async solve({ alternatives, categories, [PORT]: { content, concept } }, settings) {
    const ranked = [...(categories?.ranks.keys() ?? [])];
    const numbers = numbersFor(ranked, categories?.ranks ?? new Map(), 'categoriesValues', 'rank');
    const ranks = new Map(ranked.map((id, k) => [id, numbers[k]]));
    const boxes = new Map(activeAmong(categories?.members ?? []).map((id): [string, string[]] => [id, []]));
    const known = new Set(categories?.members.map(({ id }) => id));
    for (const id of listed([...content.keys()], alternatives)) {
      for (const category of categoriesOf(content.get(id) ?? [], ranks)) {
        if (!known.has(category) && !boxes.has(category)) boxes.set(category, []);
        boxes.get(category)?.push(id);
      }
    }
    const members = [...new Set([...boxes.values()].flat())];
    if (members.length === 0) refuse(PORT, 'no active alternative has a category.');

    const order = [...boxes.keys()].sort(alphabetically);
    if (settings.order === 'decreasing') order.reverse();
    if (settings.order === 'categories') {
      if (!categories) refuse('categories', 'this input is missing; it is needed for the order categories.');
      const unranked = order.find((id) => !ranks.has(id));
      if (unranked !== undefined) refuse('categoriesValues', `the category ${quote(unranked)} has no rank.`);
      order.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    }
    const groups = order.map((heading) => ({ heading, members: boxes.get(heading) ?? [] }));
    const value = await plot(settings.plot_title || 'Assignments', (charts) =>
      charts.groupBoxes(groups, { kind: 'alternatives', colour: colourOf(settings) }),
    );
    return {
      alternativesAffectationsPlot: { members, value, concept },
      messages: leftOut(alternatives, members, 'an active category'),
    };
  },
});
